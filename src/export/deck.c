#include "export/deck.h"

#include <stdlib.h>
#include <string.h>

#include "app/session/game_text.h"
#include "app/session/lesson_session.h"
#include "app/session/replay_session.h"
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

static bool asks_for_room(const Slide *slide)
{
    for (size_t i = 0; slide && i < slide->picture.drawing_count; i++)
        if (slide->picture.drawings[i].kind == DRAW_ROOM)
            return true;
    return false;
}

/* The first pass: until the views are chosen, a page's focus is all that it has. */
static void plan_page(Deck *deck, GameView *view)
{
    Box focus = game_view_compose(view, box_empty())->focus;
    if (!asks_for_room(view->slide))
        focus = figure_page_crop(game_view_add_background(view, focus), focus);
    MUST_RESERVE(deck->pages, deck->capacity, deck->count + 1);
    deck->pages[deck->count++] =
        (DeckPage){.scene.focus = focus, .projection = view->choice.projection.kind};
}

/* Neighbouring pages share a view for as long as none of them becomes too small. */
static void choose_views(Deck *deck)
{
    for (size_t first = 0, end; first < deck->count; first = end) {
        Box shared = deck->pages[first].scene.focus;
        double largest = fit(shared).scale;
        for (end = first + 1; end < deck->count; end++) {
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

/* The second pass. The lattice and the tiles are drawn only now, since they fill the view. */
static void complete_scene(const DeckPage *page, GameView *view)
{
    game_view_compose(view, box_empty());
    game_view_add_background(view, viewport_window(&page->view));
}

/* On a screen the case tree says this. */
static void add_cases(Passage *passage, const GameView *view)
{
    const AliceType *alice = view->composer.alice;
    for (size_t row = 0; alice && row < alice->case_count; row++) {
        if (case_set_has(view->composer.mapped, row)) {
            Paragraph *part =
                passage_add(passage, TONE_QUIET, "%s %s", proof_cases_label(alice, row).text,
                            alice->cases[row].label);
            part->attached = (view->composer.mapped & ((1U << row) - 1)) != 0;
        }
    }
}

static void add_invariants(Passage *passage, const GameView *view)
{
    const Explanation *explanation = &view->composer.explanation;
    for (size_t i = 0; i < explanation->invariant_count; i++) {
        const Invariant *row = &explanation->invariants[i];
        passage_add(passage, TONE_QUIET, "%s: %s", row->name, row->value.text)->attached = i > 0;
    }
}

/* A page has no cursor, so only a revealed option stands out. */
static void number_options(Passage *passage, const LessonSession *session)
{
    for (Paragraph *part = passage->paragraphs; part < passage->paragraphs + passage->count;
         part++) {
        if (!part->option)
            continue;
        bool right = part->tone != TONE_PLAIN && !lesson_session_is_asking(session);
        part->tone = right ? TONE_GOOD : TONE_PLAIN;
        part->text[0] = '\0';
        text_append(part->text, sizeof part->text, right ? STRONG("%zu. %s ✓") : "%zu. %s",
                    part->option, session->state->attempt->question.options[part->option - 1]);
    }
}

static void keep(DeckPage *page, GameView *view, const Passage *passage)
{
    page->scene = view->scene;
    view->scene = (Scene){0};
    page->part_count = passage->count;
    page->parts = must_allocate(passage->count, sizeof(Paragraph));
    memcpy(page->parts, passage->paragraphs, passage->count * sizeof(Paragraph));
}

static void fill_lesson_page(DeckPage *page, LessonSession *session)
{
    Passage passage = {0};
    complete_scene(page, session->view);
    lesson_session_text(session, &passage);
    number_options(&passage, session);
    add_cases(&passage, session->view);
    if (session->state->slide.shows & SHOW_TABLE)
        add_invariants(&passage, session->view);
    keep(page, session->view, &passage);
}

static bool fill_lesson(Deck *deck, LessonSession *session, Error *error)
{
    plan_page(deck, session->view);
    while (lesson_session_has_more(session)) {
        if (!lesson_session_go_on(session, error))
            return false;
        plan_page(deck, session->view);
    }
    choose_views(deck);
    for (size_t i = 0; i < deck->count; i++) {
        if (!(i ? lesson_session_go_on(session, error) : lesson_session_restart(session, error)))
            return false;
        fill_lesson_page(&deck->pages[i], session);
    }
    return true;
}

bool deck_of_lesson(Deck *deck, Lesson *lesson, Error *error)
{
    *deck = (Deck){0};
    text_copy(deck->title, sizeof deck->title, lesson->title);
    text_copy(deck->summary, sizeof deck->summary, lesson->summary);
    SessionContext context = {0};
    LessonSession *session = lesson_session_new(&context, lesson, error);
    if (!session)
        return false;
    bool filled = fill_lesson(deck, session, error);
    lesson_session_free(session);
    return filled;
}

static GameView *view_of_page(ReplaySession *replay, size_t page)
{
    replay_session_go_to(replay, (long)page + 1);
    return replay_session_view(replay);
}

static void fill_game_page(DeckPage *page, ReplaySession *replay)
{
    Passage passage = {0};
    complete_scene(page, replay->view);
    if (replay->step > position_moves(replay->game))
        passage_add(&passage, TONE_HEADING, "The end");
    else
        passage_add(&passage, TONE_HEADING, "Move %zu", replay->step);
    replay_session_text(replay, false, &passage);
    game_text_hidden(replay->view, &passage);
    keep(page, replay->view, &passage);
}

void deck_of_game(Deck *deck, Record *record)
{
    *deck = (Deck){0};
    SessionContext context = {0};
    ReplaySession *replay = replay_session_new(&context, record, false);
    const Settings *settings = replay->game->settings;
    text_copy(deck->title, sizeof deck->title, narration_title(settings).text);
    text_append(deck->summary, sizeof deck->summary, "Alice: %s. Bob: %s.",
                *settings->alice ? settings->alice : "no name",
                *settings->bob ? settings->bob : "no name");
    do
        plan_page(deck, view_of_page(replay, deck->count));
    while (deck->count < replay->last_step);
    choose_views(deck);
    for (size_t i = 0; i < deck->count; i++) {
        view_of_page(replay, i);
        fill_game_page(&deck->pages[i], replay);
    }
    replay_session_free(replay);
}

void deck_free(Deck *deck)
{
    for (size_t i = 0; i < deck->count; i++) {
        scene_free(&deck->pages[i].scene);
        free(deck->pages[i].parts);
    }
    free(deck->pages);
    *deck = (Deck){0};
}
