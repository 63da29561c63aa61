#include "app/screens/menu_items.h"

#include <stdlib.h>
#include <string.h>

#include "app/screens/lesson_screen.h"
#include "app/screens/play_screen.h"
#include "app/screens/puzzle_screen.h"
#include "app/screens/quiz_screen.h"
#include "app/screens/replay_screen.h"
#include "base/assets.h"
#include "base/must_allocate.h"
#include "base/text.h"

const MenuTabWords menu_tabs[TAB_COUNT] = {
    {"Play", "play as Bob"}, {"Lessons", "start"},          {"Puzzles", "start"}, {"Quiz", "start"},
    {"Watch", "watch"},      {"Be Alice", "play as Alice"}, {"Replay", "replay"},
};

static MenuItem *add(MenuList *list, MenuItemKind kind, const char *title, const char *name)
{
    MUST_RESERVE(list->items, list->capacity, list->count + 1);
    MenuItem *item = &list->items[list->count++];
    *item = (MenuItem){.kind = kind, .name = name};
    text_copy(item->title, sizeof item->title, title);
    return item;
}

static void add_adversaries(MenuList *list, const char *bob, bool bob_is_free)
{
    for (const AliceType *const *alice = alice_types; *alice; alice++) {
        if (!(*alice)->move)
            continue;
        MenuItem *item = add(list, ITEM_GAME, (*alice)->title, (*alice)->name);
        item->dim = (*alice)->first_dim;
        item->bob = bob;
        item->bob_is_free = bob_is_free;
    }
}

static MenuItem *add_lesson(MenuList *list, MenuItemKind kind, const char *name)
{
    Lesson *lesson = lesson_built_in(name, NULL);
    MenuItem *item = add(list, kind, lesson ? lesson->title : name, name);
    lesson_free(lesson);
    return item;
}

static void add_lessons(MenuList *list, const Host *host)
{
    for (const char *const *name = lesson_names; *name; name++) {
        MenuItem *item = add_lesson(list, ITEM_LESSON, *name);
        item->finished = finished_lessons_find(host, *name, &item->score);
    }
}

static void add_puzzles(MenuList *list, const Host *host)
{
    for (size_t i = 0; puzzle_name(i); i++) {
        Lesson *lesson = puzzle_built_in(puzzle_name(i), NULL);
        add(list, ITEM_PUZZLE, lesson->title, lesson->name)->finished =
            puzzle_screen_was_won(host, lesson->name);
        lesson_free(lesson);
    }
}

static void add_quizzes(MenuList *list)
{
    add(list, ITEM_PRACTICE, "Practise all the lessons", NULL);
    for (const char *const *name = lesson_names; *name; name++)
        if (quiz_add_lesson(&(QuizTerms){0}, *name, NULL))
            add_lesson(list, ITEM_PRACTICE, *name);
    add(list, ITEM_MARKED_QUIZ, "A marked quiz, with your student ID", NULL);
}

static void add_free_play(MenuList *list, SpaceKind kind, int dim)
{
    Phrase space = space_phrase(&(Space){kind, dim, COORD_ONE});
    MenuItem *item = add(list, ITEM_GAME, text_phrase("Free play: %s", space.text).text, "human");
    item->space = space_kind_name(kind);
    item->dim = dim;
    item->bob = "centered";
    item->bob_is_free = true;
}

static void add_for_alice(MenuList *list)
{
    add_free_play(list, SPACE_EUCLIDEAN, 2);
    add_free_play(list, SPACE_EUCLIDEAN, 1);
    for (SpaceKind kind = SPACE_EUCLIDEAN + 1; space_kind_names[kind]; kind++)
        add_free_play(list, kind, kind == SPACE_MAX ? 2 : space_lattice_dim(kind));
}

/* A strategy shows her first point by herself, so until Bob answers it nobody has moved. */
static void add_saved(MenuList *list, const Host *host, const char *path)
{
    RecordSummary game;
    if (!saved_games_peek(host, path, &game, NULL)) {
        add(list, ITEM_SAVED, strrchr(path, '/') + 1, path);
        return;
    }
    const Settings *settings = &game.settings;
    const AliceType *alice = alice_find(settings->alice);
    if (game.points == 0 || (game.balls == 0 && alice && alice->move))
        return;
    Phrase result = !game.finished ? (Phrase){"unfinished"}
                    : game.partial
                        ? (Phrase){"finished"}
                        : text_phrase("%zu %s%s", game.balls, space_ball_noun(&settings->space),
                                      text_plural(game.balls));
    add(list, ITEM_SAVED,
        text_phrase("%.15s vs %.15s, d=%d: %s", settings->alice,
                    settings->bob[0] ? settings->bob : "Bob", settings->space.dim, result.text)
            .text,
        path);
}

static void add_records(MenuList *list, const Host *host)
{
    list->saved = saved_games_list(host);
    for (size_t i = 0; i < list->saved.count; i++)
        add_saved(list, host, list->saved.paths[i]);
    for (const Asset *asset = assets; asset->name; asset++)
        if (strcmp(asset->folder, "games") == 0)
            add(list, ITEM_SAMPLE, text_phrase("Sample: %s", asset->name).text, asset->name);
}

MenuList menu_list_new(MenuTab tab, const Host *host)
{
    MenuList list = {0};
    switch (tab) {
    case TAB_PLAY: add_adversaries(&list, "human", false); break;
    case TAB_WATCH: add_adversaries(&list, "centered", true); break;
    case TAB_LEARN: add_lessons(&list, host); break;
    case TAB_PUZZLES: add_puzzles(&list, host); break;
    case TAB_QUIZ: add_quizzes(&list); break;
    case TAB_ALICE: add_for_alice(&list); break;
    default: add_records(&list, host);
    }
    return list;
}

void menu_list_free(MenuList *list)
{
    saved_games_free(&list->saved);
    free(list->items);
    *list = (MenuList){0};
}

static Pairing pairing_of(const MenuItem *item)
{
    return (Pairing){item->name, item->bob, item->space, item->dim, 0, DEFAULT_SEED};
}

bool menu_item_settings(const MenuItem *item, Settings *settings)
{
    Pairing pairing = pairing_of(item);
    return item->kind == ITEM_GAME && pairing_resolve(&pairing, settings, NULL);
}

bool menu_item_has_dimensions(const MenuItem *item)
{
    const AliceType *alice = item->kind == ITEM_GAME ? alice_find(item->name) : NULL;
    return alice && alice->move && alice->least_dim < alice->most_dim;
}

void menu_item_change_dimension(MenuItem *item, int by)
{
    Settings settings;
    if (!menu_item_has_dimensions(item) || !menu_item_settings(item, &settings))
        return;
    MenuItem changed = *item;
    int dim = settings.space.dim;
    /* One by one up to 16, and by doubling from there. */
    changed.dim = by > 0 ? (dim < 16 ? dim + 1 : dim * 2) : (dim <= 16 ? dim - 1 : dim / 2);
    if (!menu_item_settings(&changed, &settings) && item->bob_is_free)
        changed.bob = "centered";
    if (changed.dim > 0 && menu_item_settings(&changed, &settings))
        *item = changed;
}

void menu_item_change_bob(MenuItem *item)
{
    Settings settings;
    const BobType *const *bob = bob_types;
    if (!item->bob_is_free)
        return;
    while (strcmp((*bob)->name, item->bob) != 0)
        bob++;
    do { /* a person is Bob only against another; a bot has no command here, so never resolves */
        bob = bob[1] ? bob + 1 : bob_types;
        item->bob = (*bob)->name;
    } while (!menu_item_settings(item, &settings) || (!(*bob)->place && !item->space));
}

bool menu_item_read_record(const MenuItem *item, const Host *host, Record *record, Error *error)
{
    if (item->kind == ITEM_SAVED)
        return saved_games_read(host, item->name, record, error);
    const Asset *asset = asset_find("games", item->name);
    FILE *stream = must_have(fmemopen((void *)asset->text, asset->size, "r"));
    bool read = record_read(stream, record, error);
    fclose(stream);
    return read;
}

Screen *menu_item_open(const MenuItem *item, App *app, Error *error)
{
    Pairing pairing = pairing_of(item);
    SessionContext *context = app_context(app);
    if (item->kind == ITEM_GAME)
        return play_screen_new(app, play_session_for(context, &pairing, &(PlayOptions){0}, error));
    if (item->kind == ITEM_PUZZLE)
        return puzzle_screen_new(app, puzzle_built_in(item->name, error), error);
    if (item->kind == ITEM_LESSON)
        return lesson_screen_new(app, lesson_built_in(item->name, error), error);
    QuizTerms terms = {0};
    if (item->kind == ITEM_PRACTICE)
        return !item->name || quiz_add_lesson(&terms, item->name, error)
                   ? quiz_screen_new(app, quiz_session_new(context, &terms, NULL, error))
                   : NULL;
    Record record;
    Screen *screen = NULL;
    if (menu_item_read_record(item, context->host, &record, error))
        screen =
            replay_screen_new(app, replay_session_new(context, &record, true), play_screen_new);
    record_clear(&record);
    screen_set_origin(screen, item->kind == ITEM_SAMPLE ? "sample" : "_saved", item->name);
    return screen;
}
