/* Where the parts of a page are on the screen, and the rows that every page has: the title bar, the
 * status line and the keys. */
#pragma once

#include "app/page.h"
#include "tui/picture_pane.h"
#include "tui/text_block.h"

/* A place that a click acts on. */
typedef struct {
    Rect rect;
    Action action;
    size_t number; /* of a timeline, its last */
} Target;

/* As last drawn. Starts as all zero. */
typedef struct {
    PageKind kind;
    size_t serial;
    bool ascii;
    PicturePane pane;
    Rect panel;
    Target targets[256];
    size_t target_count;
    int first_row; /* of a text or a list that is longer than its place */
    bool has_more_text;
    size_t first_topic, next_topic; /* rows of the help; the next is 0 on its last screen */
} Layout;

/* Goes back to the top if the page has another text. */
void layout_follow(Layout *layout, const Page *page);
/* The panel is `panel_columns` wide at 80 columns, and grows with the window. In a narrow window it
 * goes under the picture. Draws the rule between them, and returns the picture's place. With 0
 * there is no picture, and the panel takes the whole width. */
Rect layout_split(Layout *layout, Frame *frame, int panel_columns);

void layout_add_target(Layout *layout, Rect rect, Action action, size_t number);
/* NULL if the event is no click on one. */
const Target *layout_target_at(const Layout *layout, const Event *event);
size_t layout_target_number(const Target *target, const Event *event);

/* If the window is too small for any page, says so in it. */
bool layout_is_too_small(Frame *frame);
void layout_draw_title(const Page *page, Frame *frame);
void layout_draw_status(Layout *layout, const Page *page, Frame *frame);
/* Takes as many lines above the bottom one as it needs. */
void layout_draw_notice(const Page *page, Frame *frame);
/* Each of these takes the bottom line. */
void layout_draw_keys(const Layout *layout, const Page *page, Frame *frame);
void layout_draw_prompt(const Page *page, Frame *frame);
