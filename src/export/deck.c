/* Pages are visited twice. The first visit takes the text and the picture. The lattice and the
 * tiles fill the view, which depends on the neighbouring pages; so they need a second. */
#include "export/deck.h"

#include <stdlib.h>
#include <string.h>

#include "app/session/lesson_session.h"
#include "app/session/replay_session.h"
#include "app/view/game_lists.h"
#include "app/view/game_text.h"
#include "base/must_allocate.h"
#include "base/text.h"
#include "export/figure_page.h"

#define LABEL_ROOM 16.0
/* To keep the scale of its neighbours, a picture may be this many times smaller than it could be.
 */
#define MOST_SHRINKING 1.45

const char deck_credit[] = "Made with unitcover, after \"Online Unit Covering in Euclidean Space\" "
                           "by Adrian Dumitrescu, Anirban Ghosh and Csaba D. Tóth.";

static Viewport fit(Box focus)
{
    return viewport_fit((Box){{0, 0}, DECK_PICTURE}, focus, LABEL_ROOM);
}

/* Neighbouring pages share a view for as long as none of them becomes too small. */
static void choose_views(Deck *deck)
{
    for (size_t first = 0, end; first < deck->count; first = end) {
        Box shared = deck->pages[first].scene.focus;
        double largest = fit(shared).scale;
        for (end = first + 1; end < deck->count && !deck->pages[first].only_text; end++) {
            if (deck->pages[end].only_text)
                continue;
            Box focus = deck->pages[end].scene.focus;
            largest = fmax(largest, fit(focus).scale);
            if (deck->pages[end].projection != deck->pages[first].projection ||
                fit(box_union(shared, focus)).scale * MOST_SHRINKING < largest)
                break;
            shared = box_union(shared, focus);
        }
        for (size_t i = first; i < end; i++)
            deck->pages[i].view = fit(shared);
    }
}

static void add_rows(Passage *text, const List *list, Tone tone, const char *between)
{
    bool attached = false;
    for (size_t i = 0; i < list->count; i++) {
        const Row *row = &list->rows[i];
        if (row->has_tick && !row->tinted) /* a case that the picture does not show */
            continue;
        passage_add(text, tone, "%s%s%s", row->name, between, row->text)->attached = attached;
        attached = true;
    }
}

/* Paper has no lists to click on, so they become paragraphs. It has no actions either. */
static void keep_text(DeckPage *kept, GameView *view, Page *page)
{
    Passage text = {0};
    game_lists_write(view, page);
    for (size_t i = 0; i < page->text.count; i++) {
        const Paragraph *paragraph = &page->text.paragraphs[i];
        if (!strchr(paragraph->text, RUN_ACTION))
            *passage_add(&text, TONE_PLAIN, "%s", paragraph->text) = *paragraph;
        if (i + 1 == page->options_at)
            add_rows(&text, &page->lists[LIST_OPTIONS], TONE_PLAIN, ". ");
    }
    add_rows(&text, &page->lists[LIST_CASES], TONE_QUIET, " ");
    if (view->slide)
        add_rows(&text, &page->lists[LIST_INVARIANTS], TONE_QUIET, ": ");
    for (size_t i = 0; !view->slide && i < page->notes.count; i++)
        passage_add(&text, TONE_QUIET, "%s", page->notes.paragraphs[i].text);
    kept->part_count = text.count;
    kept->parts = must_allocate(text.count, sizeof(Paragraph));
    memcpy(kept->parts, text.paragraphs, text.count * sizeof(Paragraph));
    page_free(page);
}

static void keep_scene(DeckPage *page, GameView *view)
{
    scene_free(&page->scene);
    page->scene = view->scene;
    view->scene = (Scene){0};
}

/* What a reader can do, where a class would answer or place a ball. */
static const char *in_place_of_input(const GameView *view)
{
    if (!view->attempt || attempt_is_solved(view->attempt))
        return view->slide->preview_kind == PREVIEW_TURN ? "One choice of Bob's is drawn dashed."
                                                         : "";
    return question_is_aimed(&view->attempt->question)
               ? "Point to the place. The next page shows one answer."
               : "The answer is on the next page.";
}

static DeckPage *add_page(Deck *deck, size_t step, GameView *view, Page *text)
{
    Box focus = game_view_compose(view, box_empty())->focus;
    MUST_RESERVE(deck->pages, deck->capacity, deck->count + 1);
    DeckPage *page = &deck->pages[deck->count++];
    *page = (DeckPage){step, .projection = view->choice.projection.kind};
    const Scene *scene = game_view_add_background(view, focus);
    page->only_text = game_view_is_only_text(view);
    if (!view->slide || !slide_chooses_view(view->slide))
        focus = figure_page_crop(scene, focus);
    if (view->slide) {
        game_text_slide(view, text);
        passage_add(&text->text, TONE_QUIET, "%s", in_place_of_input(view));
    }
    keep_text(page, view, text);
    keep_scene(page, view);
    page->scene.focus = focus;
    return page;
}

static bool has_background(const DeckPage *page)
{
    return !page->scene.is_diagram && !page->only_text;
}

static void complete_scene(DeckPage *page, GameView *view)
{
    game_view_compose(view, box_empty());
    game_view_add_background(view, viewport_window(&page->view));
    keep_scene(page, view);
}

static Deck *add_deck(DeckJob *job, const char *title, const char *summary)
{
    MUST_RESERVE(job->decks, job->deck_capacity, job->deck_count + 1);
    Deck *deck = &job->decks[job->deck_count++];
    *deck = (Deck){0};
    text_copy(deck->title, sizeof deck->title, title);
    text_copy(deck->summary, sizeof deck->summary, summary);
    return deck;
}

static bool same_place(const Space *space, const Coord *a, const Coord *b)
{
    return a && b ? space_same_point(space, a, b) : a == b;
}

static bool also_draws(const Slide *slide, const Space *space, const Annotation *a)
{
    for (size_t i = 0; i < slide->picture.drawings.count; i++) {
        Annotation b = annotations_get(&slide->picture.drawings, i);
        if (a->kind == b.kind && a->number == b.number && strcmp(a->label, b.label) == 0 &&
            same_place(space, a->at, b.at) && same_place(space, a->to, b.to) &&
            same_place(space, a->third, b.third))
            return true;
    }
    return false;
}

/* A page has no cursor. What a lesson draws from it shows in that it changes when the cursor moves.
 */
static void drop_what_follows_cursor(LessonSession *session, const double move[LESSON_MOST_DIM])
{
    Slide *slide = &session->state->slide;
    const Space *space = match_position(session->state->match)->space;
    StepInput *input = &session->inputs[session->step];
    input->made = true;
    space_shift(space, session->state->attempt->cursor, move, input->centre);
    LessonState *moved = lesson_state_new(session->lesson, session->step, session->inputs, NULL);
    input->made = false;
    Annotations still = {0};
    for (size_t i = 0; i < slide->picture.drawings.count; i++) {
        Annotation drawing = annotations_get(&slide->picture.drawings, i);
        if (!moved || also_draws(&moved->slide, space, &drawing))
            annotations_put(&still, space, drawing);
    }
    slide->picture.drawings = still;
    slide->picture.is_lit &=
        !moved || same_place(space, slide->picture.lit_by, moved->slide.picture.lit_by);
    lesson_state_free(moved);
}

static bool visit_step(LessonSession *session, size_t step, bool answered, Error *error)
{
    session->inputs[step - 1].revealed = answered;
    if (!lesson_session_go_to(session, step - 1, error))
        return false;
    /* A short move shows what follows it, and a long one what waits for it to pass a rim. */
    if (lesson_session_is_asking(session) &&
        question_is_aimed(&session->state->attempt->question)) {
        drop_what_follows_cursor(session, (double[LESSON_MOST_DIM]){0.37, 0.23, 0.11});
        drop_what_follows_cursor(session, (double[LESSON_MOST_DIM]){-2.6, -1.9, -1.3});
    }
    return true;
}

static bool fill_lesson(Deck *deck, LessonSession *session, DeckJob *job, Error *error)
{
    size_t steps = session->lesson->step_count, last = job->last < steps ? job->last : steps;
    for (size_t step = job->first, answered = false; step <= last; step += !answered) {
        if (!visit_step(session, step, answered, error) ||
            !job->goes_on(job, "planning", step, last, error))
            return false;
        DeckPage *page = add_page(deck, step, session->view, &(Page){0});
        page->answered = answered;
        while (page->claim < deck->claim_count && deck->claims[page->claim].step <= step)
            page->claim++;
        text_append(page->number, sizeof page->number, "Step %zu of %zu%s", step, steps,
                    answered ? ", the answer" : "");
        answered = !answered && lesson_session_is_asking(session);
    }
    choose_views(deck);
    for (DeckPage *page = deck->pages; page < deck->pages + deck->count; page++) {
        if (!visit_step(session, page->step, page->answered, error) ||
            !job->goes_on(job, "drawing", page->step, last, error))
            return false;
        if (has_background(page))
            complete_scene(page, session->view);
    }
    return true;
}

bool deck_add_lesson(DeckJob *job, Lesson *lesson, Error *error)
{
    Deck *deck = add_deck(job, lesson->title, lesson->summary);
    SessionContext context = {.host = &(Host){0}, .on_paper = true};
    LessonSession *session = lesson_session_new(&context, lesson, error);
    if (!session)
        return false;
    deck->claims = must_allocate(lesson->step_count, sizeof *deck->claims);
    deck->goal = text_phrase("%s", lesson->goal);
    for (size_t i = 0; i < lesson->step_count; i++) {
        session->inputs[i].on_paper = true;
        if (lesson->steps[i].claim)
            deck->claims[deck->claim_count++] =
                (DeckClaim){i + 1, text_phrase("%s", lesson->steps[i].claim)};
    }
    bool filled = lesson_session_restart(session, error) && fill_lesson(deck, session, job, error);
    lesson_session_free(session);
    return filled;
}

static GameView *visit_move(ReplaySession *replay, size_t move)
{
    replay_session_go_to(replay, (long)move);
    return replay_session_view(replay);
}

static bool fill_game(Deck *deck, ReplaySession *replay, DeckJob *job, Error *error)
{
    size_t last = job->last < replay->last_step ? job->last : replay->last_step;
    for (size_t move = job->first; move <= last; move++) {
        GameView *view = visit_move(replay, move);
        Page text = {0};
        passage_add(&text.text, TONE_HEADING, "%s",
                    view->composer.result ? "The end" : text_phrase("Move %zu", move).text);
        replay_session_text(replay, &text);
        add_page(deck, move, view, &text);
        if (!job->goes_on(job, "planning", move, last, error))
            return false;
    }
    choose_views(deck);
    for (DeckPage *page = deck->pages; page < deck->pages + deck->count; page++) {
        if (has_background(page))
            complete_scene(page, visit_move(replay, page->step));
        if (!job->goes_on(job, "drawing", page->step, last, error))
            return false;
    }
    return true;
}

bool deck_add_game(DeckJob *job, Record *record, Error *error)
{
    SessionContext context = {.host = &(Host){0}, .on_paper = true};
    ReplaySession *replay = replay_session_new(&context, record, false);
    const Settings *settings = replay->game->settings;
    Deck *deck = add_deck(job, narration_title(settings).text, "");
    text_append(deck->summary, sizeof deck->summary, "Alice: %s. Bob: %s.",
                *settings->alice ? settings->alice : "no name",
                *settings->bob ? settings->bob : "no name");
    bool filled = fill_game(deck, replay, job, error);
    replay_session_free(replay);
    return filled;
}

void deck_free_all(DeckJob *job)
{
    for (Deck *deck = job->decks; job->deck_count > 0; deck++, job->deck_count--) {
        for (size_t i = 0; i < deck->count; i++) {
            scene_free(&deck->pages[i].scene);
            free(deck->pages[i].parts);
        }
        free(deck->pages);
        free(deck->claims);
    }
    free(job->decks);
}
