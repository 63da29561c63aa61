/* All that a screen says, in words and lists. A front end only lays it out. */
#pragma once

#include "app/action.h"
#include "picture/draw/device.h"
#include "picture/draw/passage.h"

#define PAGE_LINK_SIZE 2048

typedef enum {
    PAGE_MENU,
    PAGE_GAME,  /* a picture, with as much beside it as there is room for */
    PAGE_SLIDE, /* a picture, and a text of which every word must be read */
    PAGE_TEXT,
    PAGE_HELP,
} PageKind;

typedef enum {
    LIST_TABS,
    LIST_ITEMS,
    LIST_OUTLINE, /* the map of a lesson's proof: under its goal, its claims */
    LIST_OPTIONS,
    LIST_CASES,
    LIST_INVARIANTS,
    LIST_MOVES, /* the latest ones */
    LIST_LEGEND,
    LIST_KEYS,
    LIST_COUNT,
} ListKind;

typedef struct {
    const char *group; /* optional: a heading, on the first of the rows under it */
    char name[48];     /* stands before the text */
    char text[200];
    const char *remark; /* optional: after the text */
    Ink ink;            /* of the name and the symbol */
    Symbol symbol;      /* in a legend */
    bool tinted;        /* the picture has an area for it, in this ink */
    bool chosen, wrong;
    bool has_tick, ticked; /* a lesson is finished; a case has been seen */
    bool aimed;            /* the move being aimed would lead to it */
} Row;

typedef struct {
    const char *heading; /* optional */
    Action pick;         /* what a click on a row sends, with the row's number; or ACTION_NONE */
    Row *rows;
    size_t count, capacity;
} List;

/* An action that is on. */
typedef struct {
    Action action;
    const char *label;
    bool listed; /* it is of use here, so the key row should have it if there is room */
    bool is_switch, is_on;
    bool refused; /* it does nothing here, or only says why not */
    size_t ways;  /* if it has fewer ways than keys; otherwise 0 */
} Offer;

typedef struct {
    Offer items[ACTION_COUNT]; /* the most useful first */
    size_t count;
} Offers;

typedef struct {
    const char *label; /* NULL if nothing is asked */
    char text[16384];  /* room for a pasted centre of 512 coordinates */
    bool untouched;    /* the text is only a suggestion, which typing replaces */
} Prompt;

typedef struct {
    PageKind kind;
    size_t serial; /* changes whenever the text starts anew */
    char title[200], progress[300];
    Paragraph lead; /* above all else: the score, or the rules */
    Passage text;
    size_t options_at; /* so many paragraphs come before the options */
    List lists[LIST_COUNT];
    bool has_picture, picture_is_diagram;
    const char *view_name; /* what the picture shows, if that needs saying */
    Paragraph view_note;   /* that the person has moved the view */
    Passage notes;         /* what the picture leaves out */
    const char *footnote;
    Passage status;                  /* one line: what to do now, and what that would do */
    size_t timeline_at, timeline_of; /* from 0; there is none if both are 0 */
    Offers offers;
    Paragraph notice; /* about the last input; with TONE_BAD, a refusal */
    const Prompt *prompt;
    char link[PAGE_LINK_SIZE]; /* as in link.h */
    Phrase file;               /* the name of what app_print_file() gives; empty if nothing */
} Page;

/* Also readies a zeroed Page. It keeps its memory for the next one. */
void page_reset(Page *page, PageKind kind);
void page_free(Page *page);
/* The row is valid until the next one is added. */
Row *page_add_row(Page *page, ListKind list, const char *name, const char *text);
/* Adds "key=value" to the page's link, which has its start. */
void page_link(Page *page, const char *key, const char *format, ...) PRINTF_LIKE(3);

/* Both return the offer, or the one that was there already. `label` may be NULL for the usual. */
Offer *offers_list(Offers *offers, Action action, const char *label);
/* It works, and is listed only if `listed`. */
Offer *offers_allow(Offers *offers, Action action, bool listed);
void offers_switch(Offers *offers, Action action, bool listed, bool is_on);
const Offer *offers_find(const Offers *offers, Action action);
