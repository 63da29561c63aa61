#include "tui/menu_layout.h"

enum { LIST_COLUMNS = 42, LEAST_DETAIL_COLUMNS = 28, LEAST_PREVIEW_ROWS = 7 };

/* Returns the first row below it. */
static int draw_goal(const Page *page, Frame *frame)
{
    TextBlock block = text_block_new(frame, frame->columns - 2);
    text_block_paragraph(&block, &page->lead);
    int top = frame->rows < 20 ? 1 : 2, rows = frame->rows < 16 ? 0 : block.rows;
    text_block_show(&block, frame, (Rect){1, top, block.width, rows});
    return top + rows + (top - 1);
}

static void draw_tabs(Layout *layout, const List *tabs, Frame *frame, int row)
{
    Rect line = {1, row, frame->columns - 1, 1};
    int padded_width = 0;
    for (size_t i = 0; i < tabs->count; i++)
        padded_width += frame_text_width(frame, tabs->rows[i].text) + 3;
    const char *padding = padded_width > frame->columns ? "" : " ";
    for (size_t i = 0; i < tabs->count; i++) {
        const Row *tab = &tabs->rows[i];
        int start = line.column;
        frame_text_write(
            frame, &line,
            (TextStyle){INK_ACCENT, TINT_NONE, tab->chosen ? STYLE_BOLD | STYLE_REVERSE : 0},
            text_phrase("%s%s%s", padding, tab->text, padding).text);
        layout_add_target(layout, (Rect){start, row, line.column - start, 1}, tabs->pick, i);
        frame_text_write(frame, &line, PEN(TEXT), " ");
    }
    frame_text_fill(frame, (Rect){1, row + 1, frame->columns - 2, 1}, PEN(FAINT), "─");
}

static void draw_items(Layout *layout, const List *items, Frame *frame, Rect rect)
{
    int count = (int)items->count, chosen = 0;
    while (chosen + 1 < count && !items->rows[chosen].chosen)
        chosen++;
    if (chosen < layout->first_row)
        layout->first_row = chosen;
    if (chosen >= layout->first_row + rect.rows)
        layout->first_row = chosen + 1 - rect.rows;
    for (int i = layout->first_row, end = i + rect.rows; i < count && i < end; i++) {
        const Row *item = &items->rows[i];
        Rect line = {rect.column, rect.row + i - layout->first_row, rect.columns, 1};
        TextStyle pen = {INK_TEXT, TINT_NONE, item->chosen ? STYLE_BOLD | STYLE_REVERSE : 0};
        bool more = i + 1 == end && end < count;
        layout_add_target(layout, line, items->pick, i);
        frame_text_fill(frame, line, pen, " ");
        frame_text_write(frame, &line, pen, item->chosen ? "▶ " : more ? "↓ " : "  ");
        if (item->has_tick)
            frame_text_write(frame, &line, item->chosen ? pen : BOLD(GOOD),
                             item->ticked ? "✓ " : "  ");
        frame_text_write(frame, &line, pen, item->text);
    }
}

/* Returns what it leaves of `rect`. */
static Rect draw_detail(const Page *page, Frame *frame, Rect rect)
{
    const List *outline = &page->lists[LIST_OUTLINE];
    TextBlock block = text_block_new(frame, rect.columns);
    text_block_passage(&block, &page->text);
    for (size_t i = 0; i < outline->count; i++)
        text_block_row(&block, &outline->rows[i], PEN(QUIET), 3, PEN(QUIET));
    text_block_trim(&block);
    if (block.rows > rect.rows)
        text_block_cut_short(&block, rect.rows);
    int rows = block.rows;
    text_block_show(&block, frame, rect);
    return (Rect){rect.column, rect.row + rows, rect.columns, rect.rows - rows};
}

Rect menu_layout_draw(Layout *layout, const Page *page, Frame *frame)
{
    int row = draw_goal(page, frame);
    draw_tabs(layout, &page->lists[LIST_TABS], frame, row);
    Rect body = {1, row + 2, frame->columns - 2, frame->rows - row - 3}, detail;
    if (body.columns >= LIST_COLUMNS + 2 + LEAST_DETAIL_COLUMNS) {
        detail = (Rect){LIST_COLUMNS + 3, body.row, body.columns - LIST_COLUMNS - 2, body.rows};
        body.columns = LIST_COLUMNS;
    } else {
        body.rows -= 3;
        detail = (Rect){1, body.row + body.rows, body.columns, 3};
    }
    draw_items(layout, &page->lists[LIST_ITEMS], frame, body);
    Rect picture = draw_detail(page, frame, detail);
    return picture.rows >= LEAST_PREVIEW_ROWS ? picture : (Rect){0};
}
