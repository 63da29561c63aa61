#include "tui/game/status_line.h"

#include "app/session/game_text.h"
#include "tui/game/side_panel.h"

void status_line_aim(Frame *frame, Rect *line, const GameView *view)
{
    Phrase place = text_phrase("%s  ", game_text_aim(view).text), verdict;
    /* In a narrow window the verdict matters more than the numbers. */
    if (frame_text_width(frame, place.text) + 11 <= line->columns)
        frame_text_write(frame, line, PEN(TEXT), place.text);
    if (view->aim.kind != AIM_MOVE &&
        !(view->attempt && question_is_for_bob(&view->attempt->question)))
        return;
    TextStyle style = side_panel_style(game_text_judge_aim(view, &verdict));
    style.style = STYLE_BOLD;
    frame_text_write(frame, line, style, verdict.text);
}

void status_line_autoplay(Frame *frame, Rect *line, const Autoplay *autoplay)
{
    frame_text_write(frame, line, BOLD(TEXT), autoplay->running ? "playing" : "paused ");
    frame_text_write(frame, line, PEN(QUIET), text_phrase(" %g/s  ", autoplay->speed).text);
}

void status_line_aim_keys(KeyLine *keys, const Aim *aim)
{
    if (aim->kind != AIM_NONE && aim->position->space->dim == 3)
        key_line_add(keys, "z Z", "depth");
    if (aim->kind != AIM_NONE && aim_is_ball(aim) && space_is_lattice(aim->position->space))
        key_line_add(keys, "s", "snap");
}

void status_line_view_keys(KeyLine *keys, const GameView *view)
{
    const AliceType *alice =
        view->composer.result || view->overlays_locked ? NULL : view->composer.alice;
    int dim = view->composer.position.space->dim;
    ProjectionKind kind = view->choice.projection.kind;
    if (kind == PROJECTION_SECTION)
        key_line_add(keys, "Tab", "section");
    if (kind == PROJECTION_SPACE)
        key_line_add(keys, "[ ]", "turn");
    if (dim >= 3)
        key_line_add(keys, "v",
                     kind != PROJECTION_SECTION ? "section"
                     : dim == 3                 ? "3D"
                                                : "staircase");
    if (alice && !alice->fixed_against)
        key_line_add(keys, "g", "her answer");
    if (alice && proof_cases_can_be_mapped(alice, view->composer.position.space))
        key_line_add(keys, "m", "case map");
    if (alice && alice->case_count)
        key_line_add(keys, "c", "cases");
    if (!view->composer.result && !alice && !view->overlays_locked)
        key_line_add(keys, "o", "OPT");
    key_line_add(keys, "+ -", "zoom");
    key_line_add(keys, "e", "export");
}
