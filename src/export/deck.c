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

/* The first pass: until the views are chosen, a page's focus is all that it has. */
static void plan_page(Deck *deck, GameView *view)
{
    Box focus = game_view_compose(view, box_empty())->focus;
    if (!view->slide || !slide_chooses_view(view->slide))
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

/* The writers of pages know emphasis, but neither colours nor exponents. */
static void add_plainly(Passage *text, const Paragraph *paragraph)
{
    Paragraph plain = *paragraph;
    plain.text[0] = '\0';
    bool strong = paragraph->tone == TONE_HEADING;
    for (Run run = {0}; paragraph_next_run(paragraph, &run); strong = run.strong)
        text_append(plain.text, sizeof plain.text, "%s%s%.*s", run.strong != strong ? "\001" : "",
                    run.raised ? "^" : "", (int)(run.end - run.start), run.start);
    *passage_add(text, TONE_PLAIN, "%s", plain.text) = plain;
}

/* Paper has no lists to click on, so they become paragraphs. It has no actions either. */
static void keep(DeckPage *kept, GameView *view, Page *page)
{
    Passage text = {0};
    game_lists_write(view, page);
    for (size_t i = 0; i < page->text.count; i++) {
        const Paragraph *paragraph = &page->text.paragraphs[i];
        if (!strchr(paragraph->text, RUN_ACTION))
            add_plainly(&text, paragraph);
        if (i + 1 == page->options_at)
            add_rows(&text, &page->lists[LIST_OPTIONS], TONE_PLAIN, ". ");
    }
    add_rows(&text, &page->lists[LIST_CASES], TONE_QUIET, " ");
    if (view->slide)
        add_rows(&text, &page->lists[LIST_INVARIANTS], TONE_QUIET, ": ");
    for (size_t i = 0; !view->slide && i < page->notes.count; i++)
        passage_add(&text, TONE_QUIET, "%s", page->notes.paragraphs[i].text);
    kept->scene = view->scene;
    view->scene = (Scene){0};
    kept->part_count = text.count;
    kept->parts = must_allocate(text.count, sizeof(Paragraph));
    memcpy(kept->parts, text.paragraphs, text.count * sizeof(Paragraph));
    page_free(page);
}

static void fill_lesson_page(DeckPage *kept, LessonSession *session)
{
    Page page = {0};
    complete_scene(kept, session->view);
    game_text_slide(session->view, &page);
    keep(kept, session->view, &page);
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
    SessionContext context = {.host = &(Host){0}};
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

static void fill_game_page(DeckPage *kept, ReplaySession *replay)
{
    Page page = {0};
    complete_scene(kept, replay->view);
    if (replay->step > position_moves(replay->game))
        passage_add(&page.text, TONE_HEADING, "The end");
    else
        passage_add(&page.text, TONE_HEADING, "Move %zu", replay->step);
    replay_session_text(replay, &page);
    keep(kept, replay->view, &page);
}

void deck_of_game(Deck *deck, Record *record)
{
    *deck = (Deck){0};
    SessionContext context = {.host = &(Host){0}};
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
