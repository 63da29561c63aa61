#include "tui/game/paged_text.h"

#include <string.h>

/* `*option` becomes that of the part which holds `row`. */
static TextBlock compose_without(const PagedText *text, size_t dropped, int row, size_t *option)
{
    TextBlock block = text_block_new(&(Frame){.ascii = text->ascii}, text->rect.columns);
    for (size_t i = 0; i < text->passage.count; i++) {
        const Paragraph *part = &text->passage.paragraphs[i];
        int first = block.rows + !part->attached;
        if (i > dropped || !part->dispensable)
            side_panel_part(&block, part);
        if (row >= first && row < block.rows)
            *option = part->option;
    }
    text_block_gap(&block);
    side_panel_cases(&block, text->view);
    if (text->view->slide->shows & SHOW_TABLE)
        side_panel_invariants(&block, text->view);
    text_block_trim(&block);
    return block;
}

/* A verdict or a hint must be in sight, so the question gives way to it, from its start. */
static TextBlock compose_finding(const PagedText *text, int row, size_t *option)
{
    for (size_t dropped = 0;; dropped++) {
        *option = 0;
        TextBlock block = compose_without(text, dropped, row, option);
        if (block.rows <= text->rect.rows || dropped + 1 >= text->passage.count ||
            !text->passage.paragraphs[dropped + 1].dispensable)
            return block;
        text_block_free(&block);
    }
}

static TextBlock compose(const PagedText *text)
{
    return compose_finding(text, -1, &(size_t){0});
}

size_t paged_text_option_at(const PagedText *text, const Event *event)
{
    size_t option = 0;
    if (event->kind != EVENT_PRESS || !rect_contains(text->rect, event->column, event->row))
        return 0;
    TextBlock block = compose_finding(text, event->row - text->rect.row + text->first_row, &option);
    text_block_free(&block);
    return option;
}

/* It is measured afresh, as a clicker can be quicker than the frames. */
bool paged_text_has_more(const PagedText *text)
{
    if (text->rect.columns <= 0)
        return false;
    TextBlock block = compose(text);
    bool more = block.rows - text->first_row > text->rect.rows;
    text_block_free(&block);
    return more;
}

bool paged_text_turn(PagedText *text, int direction)
{
    if (direction > 0 ? !paged_text_has_more(text) : text->first_row == 0)
        return false;
    text->first_row = direction > 0 ? text->first_row + text->rect.rows - 1 : 0;
    return true;
}

static bool speaks_of_distance(const Passage *passage)
{
    for (size_t i = 0; i < passage->count; i++)
        if (passage->paragraphs[i].formula && strchr(passage->paragraphs[i].text, '|'))
            return true;
    return false;
}

void paged_text_draw(PagedText *text, Frame *frame, Rect rect, const char *note)
{
    text->rect = rect;
    text->ascii = frame->ascii;
    TextBlock block = compose(text);
    if (text->first_row >= block.rows)
        text->first_row = 0;
    int rows = block.rows - text->first_row;
    bool more = rows > rect.rows;
    text_block_draw(&block, frame, (Rect){rect.column, rect.row, rect.columns, rect.rows - more},
                    text->first_row);
    if (more)
        frame_text_write(frame, &(Rect){rect.column, rect.row + rect.rows - 1, rect.columns, 1},
                         BOLD(ACCENT), "PgDn for more text");
    side_panel_legend(text->view, frame, rect, rows + 1,
                      speaks_of_distance(&text->passage) ? "|a b| is the distance from a to b."
                                                         : note);
    text_block_free(&block);
}
