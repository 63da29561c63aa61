#include "tui/game/panel.h"

#include <string.h>

#include "base/text.h"
#include "scene/game_shapes.h"
#include "scene/narration.h"
#include "tui/draw/look.h"

/* A space at which no row is broken. */
#define TIE "\u00A0"

enum { ROOMY_ROWS = 25 };

void panel_score(TextBlock *page, Board *board)
{
    const Optimum *optimum = board_optimum(board);
    size_t balls = board->composer.position.ball_count;
    text_block_write(page, PEN(TEXT), "Bob" TIE);
    text_block_write(page, BOLD(BALL), "%zu", balls);
    text_block_write(page, PEN(TEXT), "   OPT" TIE);
    text_block_write(page, BOLD(WITNESS), "%s", optimum ? optimum_phrase(optimum).text : "…");
    if (optimum && balls > 0 && balls >= optimum->lower) {
        text_block_write(page, PEN(TEXT), "   ratio" TIE);
        text_block_write(page, BOLD(TEXT), "%s", optimum_ratio_phrase(optimum, balls).text);
    }
    text_block_gap(page);
}

void panel_reasons(TextBlock *page, const Board *board, int rows)
{
    text_block_say(page, board->composer.position.pending ? BOLD(PENDING) : BOLD(TEXT),
                   narration_last_move(&board->composer.position).text);
    text_block_say(page, PEN(TEXT), board->composer.explanation.why);
    /* The cases say much the same, so a low window can do with those. */
    if (rows >= ROOMY_ROWS || (!board->overlays.cases && !board->overlays.map))
        text_block_say(page, PEN(WORKING), board->composer.explanation.next_options);
    text_block_gap(page);
}

void panel_verdict(TextBlock *page, const Board *board)
{
    text_block_say(page, BOLD(TEXT),
                   narration_verdict(&board->composer.position, board->composer.result).text);
    text_block_gap(page);
}

static void write_case(TextBlock *page, Board *board, size_t row)
{
    const AliceType *alice = board->composer.alice;
    bool on_path = case_set_has(board_path(board), row),
         mapped = case_set_has(board->composer.mapped, row);
    bool seen = case_set_has(*app_cases_seen(board->app, alice->name), row);
    bool aimed = board->answer && board->answer->proof_case == (int)row;
    size_t rank = case_rank(alice, row);
    bool last = row + 1 == alice->case_count || case_rank(alice, row + 1) == 0;
    text_block_write(page, BOLD(TEXT), "%s", rank == 0 ? alice->cases[row].step : "");
    text_block_tab(page, (int)strlen(alice->cases[row].step) + 1);
    text_block_write(page, PEN(FAINT), "%s", last ? "└" : "├");
    text_block_write(page,
                     (TextStyle){INK_TEXT, mapped ? TINT_CASE + rank % CASE_TINTS : TINT_NONE, 0},
                     "%s", case_label(alice, row).text);
    text_block_write(page, aimed ? BOLD(GHOST) : PEN(GOOD), "%s", aimed ? "▶" : seen ? "✓" : " ");
    TextStyle pen = aimed ? BOLD(GHOST) : mapped ? PEN(TEXT) : PEN(QUIET);
    text_block_tab(page, page->column + 1);
    text_block_say(page, on_path ? (TextStyle){INK_TEXT, TINT_NONE, STYLE_REVERSE} : pen,
                   alice->cases[row].label);
}

void panel_cases(TextBlock *page, Board *board)
{
    if (!board->composer.alice || !board->composer.alice->case_count ||
        (!board->overlays.cases && !board->overlays.map))
        return;
    text_block_heading(page,
                       page->ascii ? "Cases (+ seen, > aimed at)" : "Cases (✓ seen, ▶ aimed at)");
    for (size_t row = 0; row < board->composer.alice->case_count; row++)
        write_case(page, board, row);
    text_block_gap(page);
}

static void write_row(TextBlock *page, const char *name, const char *value)
{
    text_block_write(page, PEN(QUIET), "%s ", name);
    text_block_tab(page, 21);
    text_block_say(page, PEN(TEXT), value);
}

void panel_invariants(TextBlock *page, const Board *board)
{
    const Position *position = &board->composer.position;
    if (position->space->dim < 3 || board->composer.explanation.invariant_count == 0)
        return;
    text_block_heading(page, "Invariants");
    for (size_t i = 0; i < board->composer.explanation.invariant_count; i++)
        write_row(page, board->composer.explanation.invariants[i].name,
                  board->composer.explanation.invariants[i].value.text);
    Position before = position_before_point(position, position->point_count - 1);
    if (before.ball_count > 0)
        write_row(page, "cleared the balls by",
                  length_phrase(position_clearance(&before, position->last_point, NULL)).text);
    text_block_gap(page);
}

static void write_legend(TextBlock *page, const Board *board)
{
    static const char *const meanings[ROLE_COUNT] = {
        [ROLE_PENDING] = "uncovered",
        [ROLE_POINT] = "covered",
        [ROLE_ANSWER] = "next",
        [ROLE_CANDIDATE] = "in\u00A0hand",
        [ROLE_RULED_OUT] = "ruled\u00A0out",
        [ROLE_OPEN] = "open",
    };
    bool present[ROLE_COUNT] = {false};
    for (size_t i = 0; i < board->scene.shape_count; i++)
        present[board->scene.shapes[i].role] |= board->scene.shapes[i].kind == SHAPE_DOT;
    for (int role = ROLE_COUNT - 1; role >= 0; role--) {
        if (!present[role] || !meanings[role])
            continue;
        char marker[5] = "";
        text_encode(look_marker((Role)role, false, page->ascii), marker);
        text_block_write(page, look_marker_pen((Role)role), "%s%s" TIE, page->column ? "  " : "",
                         marker);
        text_block_write(page, PEN(QUIET), "%s", meanings[role]);
    }
    text_block_end(page);
}

static void write_move(TextBlock *page, const Position *after)
{
    const Space *space = after->space;
    bool ball = !after->pending && position_point_needed_ball(after, after->point_count - 1);
    int rows = page->rows;
    if (ball)
        text_block_write(page,
                         (TextStyle){INK_BALL + (after->ball_count - 1) % BALL_INKS, 0, STYLE_BOLD},
                         "%c%zu ", space_ball_letter(space), after->ball_count);
    else
        text_block_write(page, BOLD(POINT), "p%zu ", after->point_count);
    text_block_tab(page, 4);
    text_block_write(page, PEN(TEXT), "%s",
                     narration_place(space, ball ? after->last_ball : after->last_point).text);
    if (!ball && !after->pending && page->column + (int)strlen(" covered") <= page->width)
        text_block_write(page, PEN(QUIET), " covered");
    if (page->rows > rows + 1)
        text_block_cut_short(page, rows + 1);
    text_block_end(page);
}

static void write_moves(TextBlock *page, const Position *position, int room)
{
    size_t total = position_moves(position);
    if (room < 2 || total == 0)
        return;
    text_block_heading(page, "Moves");
    size_t shown = total < (size_t)room - 1 ? total : (size_t)room - 1;
    for (size_t moves = total - shown + 1; moves <= total; moves++) {
        Position after = position_rewind(position, moves);
        write_move(page, &after);
    }
}

static void write_hidden(TextBlock *page, const Board *board)
{
    const Position *position = &board->composer.position;
    size_t balls =
        game_shapes_balls_left_out(board_projection(board), position, board->composer.result);
    size_t points = position->point_count;
    if (board_projection(board)->kind == PROJECTION_SECTION)
        for (size_t i = 0; i < board->scene.shape_count; i++)
            points -= board->scene.shapes[i].role >= ROLE_POINT;
    if (position->ball_count > 0 && (board->overlays.no_balls || balls == position->ball_count))
        text_block_write(page, PEN(QUIET), "What Bob placed is not drawn.");
    else if (balls > 0)
        text_block_write(page, PEN(QUIET), "Only the last ball is drawn.");
    text_block_end(page);
    if (board_projection(board)->kind == PROJECTION_SECTION && points > 0)
        text_block_write(page, PEN(QUIET), "%zu point%s off this section.", points,
                         points == 1 ? " is" : "s are");
    text_block_end(page);
}

int panel_foot(const Board *board, Frame *frame, Rect rect, int rows_taken, const char *note)
{
    TextBlock foot = text_block_new(frame, rect.columns);
    write_hidden(&foot, board);
    write_legend(&foot, board);
    if (rows_taken + foot.rows < rect.rows)
        text_block_say(&foot, PEN(QUIET), note);
    if (rows_taken + foot.rows > rect.rows)
        text_block_cut(&foot, 0);
    text_block_draw(&foot, frame,
                    (Rect){rect.column, rect.row + rect.rows - foot.rows, rect.columns, foot.rows},
                    0);
    text_block_free(&foot);
    return foot.rows;
}

void panel_finish(TextBlock *page, Board *board, Frame *frame, Rect rect)
{
    panel_cases(page, board);
    int rows = page->rows;
    if (!board->composer.result)
        panel_invariants(page, board);
    if (page->rows > rect.rows + 1)
        text_block_cut(page, rows);
    int foot_rows = panel_foot(board, frame, rect, page->rows, "");
    write_moves(page, &board->composer.position, rect.rows - page->rows - foot_rows - 1);
    text_block_draw(page, frame, rect, 0);
    text_block_free(page);
}
