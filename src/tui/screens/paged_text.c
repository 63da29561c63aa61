#include "tui/screens/paged_text.h"

#include <string.h>

static TextBlock compose(const PagedText *text)
{
    TextBlock block = text_block_new(&(Frame){.ascii = text->ascii}, text->rect.columns);
    side_panel_passage(&block, &text->passage);
    side_panel_cases(&block, text->view);
    if (text->view->slide->shows & SHOW_TABLE)
        side_panel_invariants(&block, text->view);
    text_block_trim(&block);
    return block;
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
        if (passage->parts[i].formula && strchr(passage->parts[i].text, '|'))
            return true;
    return false;
}

void paged_text_draw(PagedText *text, Frame *frame, Rect rect)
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
        frame_text_text(frame, &(Rect){rect.column, rect.row + rect.rows - 1, rect.columns, 1},
                        BOLD(ACCENT), "PgDn for more of this step");
    side_panel_legend(text->view, frame, rect, rows + 1,
                      speaks_of_distance(&text->passage) ? "|a b| is the distance from a to b."
                                                         : "");
    text_block_free(&block);
}
