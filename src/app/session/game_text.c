#include "app/session/game_text.h"

#include "base/text.h"
#include "engine/game/game.h"
#include "picture/scene/open_shapes.h"

void game_text_position(const GameView *view, bool brief, Passage *passage)
{
    const Composer *game = &view->composer;
    if (game->result) {
        passage_add(passage, TONE_PLAIN, STRONG("%s"),
                    narration_verdict(&game->position, game->result).text);
        return;
    }
    passage_add(passage, game->position.pending ? TONE_PENDING : TONE_PLAIN, STRONG("%s"),
                narration_last_move(&game->position).text);
    passage_add(passage, TONE_PLAIN, "%s", game->explanation.why)->attached = true;
    if (!brief || (!view->overlays.cases && !view->overlays.map))
        passage_add(passage, TONE_CONSTRUCTION, "%s", game->explanation.next_options)->attached =
            true;
}

static void write_options(const GameView *view, Passage *passage)
{
    const Question *question = &view->attempt->question;
    bool wrong = view->attempt->outcome == ATTEMPT_WRONG;
    for (size_t i = 0; i < question->option_count; i++) {
        bool chosen = i == view->option;
        const char *mark = !chosen ? " " : wrong ? "✗" : "▶";
        Paragraph *part = passage_add(passage,
                                      !chosen ? TONE_PLAIN
                                      : wrong ? TONE_BAD
                                              : TONE_HEADING,
                                      "%s %zu  %s", mark, i + 1, question->options[i]);
        part->attached = i > 0;
        part->option = i + 1;
    }
}

static void write_paragraphs(const Slide *slide, size_t first, size_t end, Passage *passage)
{
    for (size_t i = first; i < end; i++) {
        const Paragraph *paragraph = &slide->text.paragraphs[i];
        Paragraph *part = passage_add(passage, paragraph->tone, "%s", paragraph->text);
        *part = *paragraph;
        part->attached = i > first && paragraph->formula && paragraph[-1].formula;
        part->dispensable = end < slide->text.count;
    }
}

void game_text_slide(const GameView *view, Passage *passage)
{
    const Slide *slide = view->slide;
    size_t task = view->attempt ? slide->task_paragraphs : 0;
    passage_add(passage, TONE_HEADING, "%s", view->title);
    write_paragraphs(slide, 0, task, passage);
    if (view->attempt && !attempt_is_solved(view->attempt))
        write_options(view, passage);
    write_paragraphs(slide, task, slide->text.count, passage);
}

const char *game_text_view_name(const GameView *view)
{
    if (view->slide && view->slide->picture.chart != CHART_NONE)
        return "";
    return view->composer.position.space->kind == SPACE_HEX
               ? "skewed coordinates: (steps →, steps ↗)"
               : view->choice.projection.name;
}

void game_text_hidden(const GameView *view, Passage *passage)
{
    const Position *position = &view->composer.position;
    const Projection *projection = &view->choice.projection;
    size_t points = position->point_count;
    if (position->ball_count > 0 &&
        composer_hides_balls(&view->composer, &view->overlays, projection))
        passage_add(passage, TONE_QUIET, "What Bob placed is not drawn.");
    if (projection->kind != PROJECTION_SECTION || view->scene.is_diagram)
        return;
    for (size_t i = 0; i < view->scene.shape_count; i++)
        points -= view->scene.shapes[i].role >= ROLE_POINT;
    if (points > 0)
        passage_add(passage, TONE_QUIET, "%zu point%s off this section.", points,
                    points == 1 ? " is" : "s are")
            ->attached = true;
}

Phrase game_text_aim(const GameView *view)
{
    const Aim *aim = &view->aim;
    const Space *space = aim->position->space;
    const char *noun = aim_is_ball(aim) ? "centre" : "point";
    if (space->dim <= AIM_MOST_LISTED_DIM)
        return text_phrase("%s %s", noun, narration_place(space, aim->at).text);
    Projected image = projection_of_point(aim->projection, aim->at);
    Coord flat[2] = {coord_from_double(image.at.x), coord_from_double(image.at.y)};
    Phrase place = narration_place(&(Space){.dim = 2}, flat);
    if (projection_shows(aim->projection, image))
        return text_phrase("%s %s in section", noun, place.text);
    return text_phrase("%s %s, %s off it", noun, place.text, length_phrase(image.off).text);
}

Tone game_text_judge_aim(const GameView *view, Phrase *verdict)
{
    const Composer *game = &view->composer;
    const Position *position = &game->position;
    const Coord *at = view->aim.at;
    Error error;
    if (!position->pending) {
        bool raises = open_shapes_would_split(position, at);
        *verdict = text_phrase("%s%s", narration_whereabouts(position, at).text,
                               raises ? ", but OPT becomes 2" : "");
        return raises ? TONE_BAD : position_covers(position, at) ? TONE_QUIET : TONE_GOOD;
    }
    if (!game_ball_is_legal(position, at, &error)) {
        *verdict = text_phrase("✗ %s", error.message);
        return TONE_BAD;
    }
    *verdict = text_phrase("✓ covers p%zu", position->point_count);
    for (size_t i = 0; i < game->explanation.mark_count; i++) {
        const Mark *mark = &game->explanation.marks[i];
        if (mark->kind == MARK_CANDIDATE && space_covers(position->space, at, mark->at))
            text_list(verdict->text, sizeof verdict->text, mark->label);
    }
    if (game->shows_open && !game->any_open)
        text_list(verdict->text, sizeof verdict->text, "leaves nothing open");
    return TONE_GOOD;
}
