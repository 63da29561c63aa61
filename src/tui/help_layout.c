#include "tui/help_layout.h"

enum { KEY_COLUMNS = 11, LEAST_WIDTH = 37, MOST_WIDTH = 52, GUTTER = 2, ROWS_FOR_KEYS = 18 };

/* Fills one column with whole topics, and returns the row that starts the next; 0 after the last.
 */
static size_t draw_column(const List *keys, Frame *frame, Rect rect, size_t row)
{
    TextBlock block = text_block_new(frame, rect.columns);
    for (size_t next = row; row < keys->count; row = next) {
        int rows = block.rows;
        text_block_gap(&block);
        text_block_heading(&block, keys->rows[row].group);
        do
            text_block_row(&block, &keys->rows[next++], BOLD(TEXT), KEY_COLUMNS, PEN(TEXT));
        while (next < keys->count && !keys->rows[next].group);
        if (block.rows > rect.rows && rows > 0) {
            text_block_cut(&block, rows);
            break;
        }
    }
    text_block_show(&block, frame, rect);
    return row < keys->count ? row : 0;
}

/* Returns the first row below them. A low window needs all its rows for the keys. */
static int draw_rules(const Page *page, Frame *frame)
{
    TextBlock block = text_block_new(frame, frame->columns - 2);
    text_block_paragraph(&block, &page->lead);
    text_block_gap(&block);
    int rows = frame->rows - block.rows >= ROWS_FOR_KEYS ? block.rows : 0;
    text_block_show(&block, frame, (Rect){1, 1, block.width, rows});
    return 1 + rows;
}

void help_layout_draw(Layout *layout, const Page *page, Frame *frame)
{
    int count = frame->columns / (LEAST_WIDTH + GUTTER), width = frame->columns / count - GUTTER;
    size_t next = layout->first_topic < page->lists[LIST_KEYS].count ? layout->first_topic : 0;
    int top = next == 0 ? draw_rules(page, frame) : 1;
    Rect column = {1, top, width < MOST_WIDTH ? width : MOST_WIDTH, frame->rows - top - 1};
    for (int i = 0; i < count && (i == 0 || next > 0); i++) {
        next = draw_column(&page->lists[LIST_KEYS], frame, column, next);
        column.column += column.columns + GUTTER;
    }
    layout->next_topic = next;
    frame_text_write(frame, &(Rect){1, frame->rows - 1, frame->columns - 1, 1}, BOLD(ACCENT),
                     next ? "Space: more   any other key: back" : "any key: back");
}
