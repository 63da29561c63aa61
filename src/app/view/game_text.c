#include "app/view/game_text.h"

#include <string.h>

#include "base/text.h"
#include "engine/game/game.h"
#include "picture/scene/open_shapes.h"

void game_text_position(const GameView *view, Passage *passage)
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
    Paragraph *next = passage_add(passage, TONE_CONSTRUCTION, "%s", game->explanation.next_options);
    next->attached = true;
    next->dispensable = view->overlays.cases || view->overlays.map; /* the cases say it too */
}

static void write_options(const GameView *view, Page *page)
{
    const Question *question = &view->attempt->question;
    page->lists[LIST_OPTIONS].pick = ACTION_PICK_OPTION;
    for (size_t i = 0; i < question->option_count; i++) {
        Row *row =
            page_add_row(page, LIST_OPTIONS, text_phrase("%zu", i + 1).text, question->options[i]);
        row->chosen = i == view->option;
        row->wrong = row->chosen && view->attempt->outcome == ATTEMPT_WRONG;
    }
}

void game_text_slide(const GameView *view, Page *page)
{
    const Passage *text = &view->slide->text;
    size_t task = view->attempt ? view->slide->task_paragraphs : 0;
    passage_add(&page->text, TONE_HEADING, "%s", view->title);
    page->options_at = page->text.count + task;
    for (size_t i = 0; i < text->count; i++) {
        const Paragraph *paragraph = &text->paragraphs[i];
        Paragraph *copy = passage_add(&page->text, TONE_PLAIN, "%s", paragraph->text);
        *copy = *paragraph;
        if (paragraph->tone != TONE_GOOD)
            paragraph_colour_names(copy, &view->scene);
        copy->attached = i > 0 && i != task && paragraph->formula && paragraph[-1].formula;
        /* A verdict or a hint must be in sight, so the question gives way to it. */
        copy->dispensable = i < task && task < text->count;
        if (paragraph->formula && strchr(paragraph->text, '|'))
            page->footnote = "|a b| is the distance from a to b.";
    }
    if (view->attempt && !attempt_is_solved(view->attempt))
        write_options(view, page);
}

const char *game_text_view_name(const GameView *view)
{
    if (view->slide && view->slide->picture.chart != CHART_NONE)
        return "";
    return view->composer.position.space->kind == SPACE_HEX
               ? "skewed coordinates: (steps →, steps ↗)"
               : view->choice.projection.name;
}

static bool shows_table(const GameView *view)
{
    return view->choice.projection.kind == PROJECTION_STAIRCASE;
}

Phrase game_text_place(const GameView *view, const Coord *place)
{
    Coord in_frame[MAX_DIM];
    if (shows_table(view))
        alice_frame_place(&view->composer.frame, place, in_frame);
    return narration_place(view->composer.position.space, shows_table(view) ? in_frame : place);
}

static Phrase aim_phrase(const GameView *view)
{
    const Aim *aim = &view->aim;
    const Space *space = aim->position->space;
    const char *noun = aim_is_ball(aim) ? "centre" : "point";
    if (space->dim <= AIM_MOST_LISTED_DIM || shows_table(view))
        return text_phrase("%s %s", noun, game_text_place(view, aim->at).text);
    Projected image = projection_of_point(aim->projection, aim->at);
    Coord flat[2] = {coord_from_double(image.at.x), coord_from_double(image.at.y)};
    Phrase place = narration_place(&(Space){.dim = 2}, flat);
    if (projection_shows(aim->projection, image))
        return text_phrase("%s %s in section", noun, place.text);
    return text_phrase("%s %s, %s off it", noun, place.text, length_phrase(image.off).text);
}

static Tone judge_aim(const GameView *view, Phrase *verdict)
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
    for (size_t i = 0; i < game->explanation.annotations.count; i++) {
        Annotation part = annotations_get(&game->explanation.annotations, i);
        if (part.kind == ANNOTATION_CANDIDATE && part.label[0] &&
            space_covers(position->space, at, part.at))
            text_list(verdict->text, sizeof verdict->text, part.label);
    }
    if (game->shows_open && !game->any_open)
        text_list(verdict->text, sizeof verdict->text, "leaves nothing open");
    return TONE_GOOD;
}

void game_text_aim(const GameView *view, Page *page)
{
    Phrase verdict;
    /* Where room is short, the verdict matters more than the numbers. */
    passage_add(&page->status, TONE_PLAIN, "%s", aim_phrase(view).text)->dispensable = true;
    if (view->aim.kind != AIM_MOVE &&
        !(view->attempt && question_is_for_bob(&view->attempt->question)))
        return;
    Tone tone = judge_aim(view, &verdict);
    passage_add(&page->status, tone, STRONG("%s"), verdict.text);
}

void game_text_idea(const Idea *idea, Page *page)
{
    if (idea->lesson)
        passage_add(&page->text, TONE_CONSTRUCTION, "Lesson %s, step %zu: " STRONG("%s."),
                    idea->lesson, idea->step, idea->title.text);
}

void game_text_move(const GameView *view, Page *page)
{
    const Position *position = &view->composer.position;
    passage_add(&page->status, TONE_PLAIN, STRONG("%s p%zu:"),
                position->pending ? "Bob, cover" : "Alice, show",
                position->point_count + !position->pending);
    game_text_aim(view, page);
}

void game_text_autoplay(const Autoplay *autoplay, Page *page)
{
    paragraph_append(passage_add(&page->status, TONE_PLAIN, STRONG("%s"),
                                 autoplay->running ? "playing" : "paused"),
                     INK_QUIET, " %g/s", autoplay->speed);
}
