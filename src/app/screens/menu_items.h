/* What the menu offers. The lists follow from the tables of players, lessons and puzzles. */
#pragma once

#include "app/screen.h"
#include "app/session/finished_lessons.h"
#include "app/session/saved_games.h"
#include "engine/record/reader.h"

typedef enum {
    TAB_PLAY,
    TAB_LEARN,
    TAB_PUZZLES,
    TAB_QUIZ,
    TAB_WATCH,
    TAB_ALICE,
    TAB_REPLAY,
    TAB_COUNT
} MenuTab;

typedef enum {
    ITEM_GAME,
    ITEM_PUZZLE,
    ITEM_LESSON,
    ITEM_PRACTICE,
    ITEM_MARKED_QUIZ,
    ITEM_SAVED,
    ITEM_SAMPLE
} MenuItemKind;

typedef struct {
    MenuItemKind kind;
    char title[120];
    const char *name; /* an Alice, a lesson, a puzzle, a sample or a path */
    bool finished;    /* a puzzle; or a lesson, with this best score: */
    LessonScore score;
    const char *space; /* the rest is for games */
    int dim;
    const char *bob;
    bool bob_is_free;
} MenuItem;

typedef struct {
    MenuItem *items;
    size_t count, capacity;
    SavedGames saved;
} MenuList;

typedef struct {
    const char *name, *verb; /* what starting one of its items does */
} MenuTabWords;
extern const MenuTabWords menu_tabs[TAB_COUNT];

MenuList menu_list_new(MenuTab tab, const Host *host);
void menu_list_free(MenuList *list);

/* Both do nothing where the item leaves no such choice. */
bool menu_item_has_dimensions(const MenuItem *item);
void menu_item_change_dimension(MenuItem *item, int by);
void menu_item_change_bob(MenuItem *item);

/* False unless the item is a game that can be played. */
bool menu_item_settings(const MenuItem *item, Settings *settings);
/* For a saved game or a sample. The record needs record_clear() either way. */
bool menu_item_read_record(const MenuItem *item, const Host *host, Record *record, Error *error);
/* For any item but the marked quiz, which needs an ID first. */
Screen *menu_item_open(const MenuItem *item, App *app, Error *error);
