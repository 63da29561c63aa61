/* What the menu offers. The lists follow from the tables of players, lessons and challenges. */
#pragma once

#include "game/game.h"
#include "tui/app.h"
#include "tui/draw/page.h"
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

void item_describe(const Item *item, Page *page);
/* A small finished game that shows what the item is about, or NULL. */
Game *item_preview(const Item *item);
Screen *item_open(const Item *item, App *app, Error *error);
