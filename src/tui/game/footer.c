#include "tui/game/footer.h"

#include "base/text.h"
#include "game/game.h"
#include "scene/narration.h"
#include "scene/openings.h"

static void describe_centre(const Board *board, const Coord *ghost, char *text, size_t size)
{
    const Space *space = board->composer.position.space;
    if (space->dim <= AIM_MOST_LISTED_DIM) {
        text_append(text, size, "%s", narration_place(space, ghost).text);
        return;
    }
    Projected image = projection_of_point(board_projection(board), ghost);
    Coord flat[2] = {coord_from_double(image.at.x), coord_from_double(image.at.y)};
    text_append(text, size, "%s", narration_place(&(Space){.dim = 2}, flat).text);
    if (projection_shows(board_projection(board), image))
        text_append(text, size, " in section");
    else
        text_append(text, size, ", %s off it", length_phrase(image.off).text);
}

static void judge_ball(Frame *frame, Rect *line, const Board *board, const Coord *ghost)
{
    const Position *position = &board->composer.position;
    char text[200] = "";
    Error error;
    if (!game_ball_is_legal(position, ghost, &error)) {
        text_append(text, sizeof text, "✗ %s", error.message);
        frame_text_text(frame, line, BOLD(BAD), text);
        return;
    }
    text_append(text, sizeof text, "✓ covers p%zu", position->point_count);
    for (size_t i = 0; i < board->composer.explanation.mark_count; i++) {
        const Mark *mark = &board->composer.explanation.marks[i];
        if (mark->kind == MARK_CANDIDATE && space_covers(position->space, ghost, mark->at))
            text_append(text, sizeof text, ", %s", mark->label);
    }
    if (board->composer.shows_open && !board->composer.any_open)
        text_append(text, sizeof text, ", leaves nothing open");
    frame_text_text(frame, line, BOLD(GOOD), text);
}

static void judge_point(Frame *frame, Rect *line, const Board *board, const Coord *ghost)
{
    const Position *position = &board->composer.position;
    bool raises = openings_would_split(position, ghost);
    TextStyle pen = raises ? BOLD(BAD) : position_covers(position, ghost) ? PEN(QUIET) : BOLD(GOOD);
    frame_text_text(frame, line, pen, narration_whereabouts(position, ghost).text);
    frame_text_text(frame, line, pen, raises ? ", but OPT becomes 2" : "");
}

void footer_aim(Frame *frame, Rect *line, const Aim *aim)
{
    const Board *board = aim->board;
    const Coord *ghost = aim->at;
    const Position *position = &board->composer.position;
    char text[200] = "";
    text_append(text, sizeof text, aim_is_ball(aim) ? "centre " : "point ");
    describe_centre(board, ghost, text, sizeof text);
    text_append(text, sizeof text, "  ");
    /* In a narrow window the verdict matters more than the numbers. */
    if (frame_text_width(frame, text) + 11 <= line->columns)
        frame_text_text(frame, line, PEN(TEXT), text);
    if (position->pending)
        judge_ball(frame, line, board, ghost);
    else if (!aim->free_ball)
        judge_point(frame, line, board, ghost);
}

void footer_view_keys(KeyLine *keys, const Board *board)
{
    const AliceType *alice = board->composer.result ? NULL : board->composer.alice;
    bool solid = board_projection(board)->kind == PROJECTION_SOLID;
    if (board->composer.position.space->dim >= 3 && !solid)
        key_line_add(keys, "Tab", "section");
    if (solid)
        key_line_add(keys, "[ ]", "turn");
    if (board->composer.position.space->dim == 3)
        key_line_add(keys, "v", solid ? "section" : "3D");
    if (alice && !alice->fixed_against)
        key_line_add(keys, "g", "her answer");
    if (alice && cases_can_be_mapped(alice, board->composer.position.space))
        key_line_add(keys, "m", "case map");
    if (alice && alice->case_count)
        key_line_add(keys, "c", "cases");
    if (!board->composer.result && !alice)
        key_line_add(keys, "o", "OPT");
    key_line_add(keys, "+ -", "zoom");
    key_line_add(keys, "e", "export");
}
