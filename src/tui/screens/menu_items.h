/* What the menu offers. The lists follow from the tables of players, lessons and challenges. */
#pragma once

#include "record/reader.h"
#include "tui/app.h"
#include "tui/game/saved_games.h"

typedef enum { LIST_PLAY, LIST_LEARN, LIST_WATCH, LIST_ALICE, LIST_REPLAY, LIST_COUNT } ListId;

typedef enum { ITEM_GAME, ITEM_CHALLENGE, ITEM_LESSON, ITEM_SAVED, ITEM_SAMPLE } ItemKind;

typedef struct {
    ItemKind kind;
    char title[120];
    const char *name;  /* an Alice, a lesson, a sample or a path */
    size_t challenge;  /* its row */
    const char *space; /* the rest is for games */
    int dim;
    const char *bob;
    bool bob_is_free;
} Item;

typedef struct {
    Item *items;
    size_t count, capacity;
    SavedGames saved;
} ItemList;

const char *item_list_name(ListId id);
ItemList item_list_new(ListId id);
void item_list_free(ItemList *list);

/* Both do nothing where the item leaves no such choice. */
bool item_has_dimensions(const Item *item);
void item_change_dimension(Item *item, int by);
void item_change_bob(Item *item);

/* False unless the item is a game that can be played. */
bool item_settings(const Item *item, Settings *settings);
/* For a saved game or a sample. The record needs record_clear() either way. */
bool item_read_record(const Item *item, Record *record, Error *error);
Screen *item_open(const Item *item, App *app, Error *error);
