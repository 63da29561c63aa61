#include "tui/screens/menu_items.h"

#include <stdlib.h>
#include <string.h>

#include "base/assets.h"
#include "base/must_allocate.h"
#include "base/text.h"
#include "match/match.h"
#include "tui/screens/lesson.h"
#include "tui/screens/play.h"
#include "tui/screens/replay.h"

const char *item_list_name(ListId id)
{
    static const char *const names[] = {"Play", "Lessons", "Watch", "Be Alice", "Replay"};
    return names[id];
}

static Item *add(ItemList *list, ItemKind kind, const char *title, const char *name)
{
    list->items = must_reserve(list->items, &list->capacity, list->count + 1, sizeof(Item));
    Item *item = &list->items[list->count++];
    *item = (Item){.kind = kind, .name = name};
    text_copy(item->title, sizeof item->title, title);
    return item;
}

static void add_adversaries(ItemList *list, const char *bob, bool bob_is_free)
{
    for (const AliceType *const *alice = alice_types; *alice; alice++) {
        if (!(*alice)->move)
            continue;
        Item *item = add(list, ITEM_GAME, (*alice)->title, (*alice)->name);
        item->dim = (*alice)->first_dim;
        item->bob = bob;
        item->bob_is_free = bob_is_free;
    }
}

static void add_lessons(ItemList *list)
{
    for (const char *const *name = lesson_names; *name; name++) {
        Lesson *lesson = lesson_built_in(*name, NULL);
        add(list, ITEM_LESSON, lesson ? lesson->title : *name, *name);
        lesson_free(lesson);
    }
}

static void add_free_play(ItemList *list, SpaceKind kind, int dim)
{
    Item *item = add(list, ITEM_GAME, "Free play: ", "human");
    text_append(item->title, sizeof item->title, "%s",
                space_phrase(&(Space){kind, dim, COORD_ONE}).text);
    item->space = space_kind_name(kind);
    item->dim = dim;
    item->bob = "centered";
    item->bob_is_free = true;
}

static void add_for_alice(ItemList *list)
{
    for (size_t i = 0; challenges[i].title; i++)
        add(list, ITEM_CHALLENGE, challenges[i].title, NULL)->challenge = i;
    add_free_play(list, SPACE_EUCLIDEAN, 2);
    add_free_play(list, SPACE_EUCLIDEAN, 1);
    add_free_play(list, SPACE_SQUARE, 2);
    add_free_play(list, SPACE_HEX, 2);
}

static void add_records(ItemList *list)
{
    list->saved = saved_games_list();
    for (size_t i = 0; i < list->saved.count; i++) {
        Item *item = add(list, ITEM_SAVED, basename(list->saved.paths[i]), list->saved.paths[i]);
        *strchrnul(item->title, '.') = '\0';
    }
    for (const Asset *asset = assets; asset->name; asset++) {
        if (strcmp(asset->folder, "games") != 0)
            continue;
        Item *item = add(list, ITEM_SAMPLE, "Sample: ", asset->name);
        text_append(item->title, sizeof item->title, "%s", asset->name);
    }
}

ItemList item_list_new(ListId id)
{
    ItemList list = {0};
    switch (id) {
    case LIST_PLAY: add_adversaries(&list, "human", false); break;
    case LIST_WATCH: add_adversaries(&list, "centered", true); break;
    case LIST_LEARN: add_lessons(&list); break;
    case LIST_ALICE: add_for_alice(&list); break;
    default: add_records(&list);
    }
    return list;
}

void item_list_free(ItemList *list)
{
    saved_games_free(&list->saved);
    free(list->items);
    *list = (ItemList){0};
}

static Pairing pairing_of(const Item *item)
{
    return (Pairing){item->name, item->bob, item->space, item->dim, 0, DEFAULT_SEED};
}

bool item_settings(const Item *item, Settings *settings)
{
    Pairing pairing = pairing_of(item);
    return item->kind == ITEM_GAME && pairing_resolve(&pairing, settings, NULL);
}

bool item_has_dimensions(const Item *item)
{
    const AliceType *alice = item->kind == ITEM_GAME ? alice_find(item->name) : NULL;
    return alice && alice->move && alice->least_dim < alice->most_dim;
}

void item_change_dimension(Item *item, int by)
{
    Settings settings;
    if (!item_has_dimensions(item) || !item_settings(item, &settings))
        return;
    Item changed = *item;
    int dim = settings.space.dim;
    /* One by one up to 16, and by doubling from there. */
    changed.dim = by > 0 ? (dim < 16 ? dim + 1 : dim * 2) : (dim <= 16 ? dim - 1 : dim / 2);
    if (!item_settings(&changed, &settings) && item->bob_is_free)
        changed.bob = "centered";
    if (changed.dim > 0 && item_settings(&changed, &settings))
        *item = changed;
}

void item_change_bob(Item *item)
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
    } while (!item_settings(item, &settings) || (!(*bob)->place && !item->space));
}

bool item_read_record(const Item *item, Record *record, Error *error)
{
    if (item->kind == ITEM_SAVED)
        return record_load(item->name, record, error);
    const Asset *asset = asset_find("games", item->name);
    FILE *stream = must_have(fmemopen((void *)asset->text, asset->size, "r"));
    bool read = record_read(stream, record, error);
    fclose(stream);
    return read;
}

Screen *item_open(const Item *item, App *app, Error *error)
{
    Pairing pairing = pairing_of(item);
    if (item->kind == ITEM_GAME)
        return play_screen_for(app, &pairing, &(PlayOptions){0}, error);
    if (item->kind == ITEM_CHALLENGE)
        return play_screen_for_challenge(app, &challenges[item->challenge], error);
    if (item->kind == ITEM_LESSON)
        return lesson_screen(app, lesson_built_in(item->name, error), error);
    Record record;
    Screen *screen =
        item_read_record(item, &record, error) ? replay_screen(app, &record, true) : NULL;
    if (!screen)
        error_prefix(error, "%s", item->name);
    record_clear(&record);
    return screen;
}
