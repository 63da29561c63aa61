#include "tui/side_panel.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"

/* A lower panel leaves out what is dispensable. */
enum { ROOMY_ROWS = 25 };
enum { MOVE_COLUMNS = 4, INVARIANT_COLUMNS = 21 };

static void write_case(TextBlock *block, const Row *row, int indent, bool last)
{
    text_block_write(block, BOLD(TEXT), "%s", row->group ? row->group : "");
    text_block_tab(block, indent);
    text_block_write(block, PEN(FAINT), "%s", last ? "└" : "├");
    text_block_write(
        block, (TextStyle){INK_TEXT, (uint8_t)(row->tinted ? tint_of(row->ink, 1) : TINT_NONE), 0},
        "%s", row->name);
    text_block_write(block, row->aimed ? BOLD(PREVIEW) : PEN(GOOD), "%s",
                     row->aimed    ? "▶"
                     : row->ticked ? "✓"
                                   : " ");
    TextStyle style = row->aimed ? BOLD(PREVIEW) : row->tinted ? PEN(TEXT) : PEN(QUIET);
    text_block_tab(block, block->column + 1);
    text_block_say(block, row->chosen ? (TextStyle){INK_TEXT, TINT_NONE, STYLE_REVERSE} : style,
                   row->text);
}

static void write_cases(TextBlock *block, const List *cases)
{
    if (cases->count > 0)
        text_block_heading(block, text_phrase("%s (✓ seen, ▶ aimed at)", cases->heading).text);
    int indent = 0;
    for (const Row *row = cases->rows; row && row < cases->rows + cases->count; row++) {
        indent = row->group ? (int)strlen(row->group) + 1 : indent;
        write_case(block, row, indent, row + 1 == cases->rows + cases->count || row[1].group);
    }
    text_block_gap(block);
}

static void write_invariants(TextBlock *block, const List *invariants)
{
    if (invariants->count > 0)
        text_block_heading(block, invariants->heading);
    for (size_t i = 0; i < invariants->count; i++)
        text_block_row(block, &invariants->rows[i], PEN(QUIET), INVARIANT_COLUMNS, PEN(TEXT));
    text_block_gap(block);
}

static void write_moves(TextBlock *block, const List *moves, int room)
{
    if (room < 2 || moves->count == 0)
        return;
    text_block_heading(block, moves->heading);
    for (size_t i = moves->count < (size_t)room ? 0 : moves->count + 1 - room; i < moves->count;
         i++) {
        const Row *row = &moves->rows[i];
        int rows = block->rows;
        text_block_write(block, (TextStyle){(uint8_t)row->ink, 0, STYLE_BOLD}, "%s ", row->name);
        text_block_tab(block, MOVE_COLUMNS);
        text_block_write(block, PEN(TEXT), "%s", row->text);
        if (row->remark && block->column + (int)strlen(row->remark) < block->width)
            text_block_write(block, PEN(QUIET), " %s", row->remark);
        if (block->rows > rows + 1)
            text_block_cut_short(block, rows + 1);
        text_block_end(block);
    }
}

/* The notes, the legend and the footnote, at the bottom of the panel, as far as that leaves
 * `rows_taken` alone. Returns their height. */
static int draw_legend(const Page *page, Frame *frame, Rect rect, int rows_taken)
{
    TextBlock block = text_block_new(frame, rect.columns);
    text_block_passage(&block, &page->notes);
    text_block_trim(&block);
    for (size_t i = 0; i < page->lists[LIST_LEGEND].count; i++) {
        const Row *row = &page->lists[LIST_LEGEND].rows[i];
        char marker[5] = "";
        text_encode(frame->ascii ? (uint32_t)row->symbol.ascii : row->symbol.unicode, marker);
        text_block_write(&block, (TextStyle){(uint8_t)row->ink, TINT_NONE, STYLE_BOLD},
                         "%s%s\u00A0", block.column ? "  " : "", marker);
        text_block_write(&block, PEN(QUIET), "%s", row->text);
    }
    text_block_end(&block);
    if (rows_taken + block.rows < rect.rows)
        text_block_say(&block, PEN(QUIET), page->footnote);
    int rows = rows_taken + block.rows > rect.rows ? 0 : block.rows;
    text_block_show(&block, frame,
                    (Rect){rect.column, rect.row + rect.rows - rows, rect.columns, rows});
    return rows;
}

void side_panel_draw_game(Layout *layout, const Page *page, Frame *frame)
{
    Rect rect = layout->panel;
    TextBlock block = text_block_new(frame, rect.columns);
    text_block_paragraph(&block, &page->lead);
    for (size_t i = 0; i < page->text.count; i++)
        if (rect.rows >= ROOMY_ROWS || !page->text.paragraphs[i].dispensable)
            text_block_paragraph(&block, &page->text.paragraphs[i]);
    text_block_gap(&block);
    write_cases(&block, &page->lists[LIST_CASES]);
    int rows = block.rows;
    write_invariants(&block, &page->lists[LIST_INVARIANTS]);
    if (block.rows > rect.rows + 1)
        text_block_cut(&block, rows);
    int legend_rows = draw_legend(page, frame, rect, block.rows);
    write_moves(&block, &page->lists[LIST_MOVES], rect.rows - block.rows - legend_rows - 1);
    text_block_show(&block, frame, rect);
}

static void write_options(TextBlock *block, Layout *layout, const List *options)
{
    Rect panel = layout->panel;
    for (size_t i = 0; i < options->count; i++) {
        const Row *row = &options->rows[i];
        TextStyle style = row->wrong ? PEN(BAD) : row->chosen ? BOLD(ACCENT) : PEN(TEXT);
        if (i == 0)
            text_block_gap(block);
        int first = block->rows, shown = first - layout->first_row;
        text_block_write(block, style, "%s %s  ",
                         row->wrong    ? "✗"
                         : row->chosen ? "▶"
                                       : " ",
                         row->name);
        text_block_tab(block, block->column);
        text_block_say(block, style, row->text);
        if (shown >= 0 && shown < panel.rows)
            layout_add_target(
                layout, (Rect){panel.column, panel.row + shown, panel.columns, block->rows - first},
                options->pick, i);
    }
}

/* Without the dispensable paragraphs among the first `dropped`. */
static TextBlock compose_without(Layout *layout, const Page *page, size_t dropped)
{
    TextBlock block = text_block_new(&(Frame){.ascii = layout->ascii}, layout->panel.columns);
    layout->target_count = 0;
    for (size_t i = 0; i < page->text.count; i++) {
        if (i >= dropped || !page->text.paragraphs[i].dispensable)
            text_block_paragraph(&block, &page->text.paragraphs[i]);
        if (i + 1 == page->options_at)
            write_options(&block, layout, &page->lists[LIST_OPTIONS]);
    }
    text_block_gap(&block);
    write_cases(&block, &page->lists[LIST_CASES]);
    write_invariants(&block, &page->lists[LIST_INVARIANTS]);
    text_block_trim(&block);
    return block;
}

/* Leaves out as little as it must, from the start of the text. */
static TextBlock compose_slide(Layout *layout, const Page *page)
{
    for (size_t dropped = 1;; dropped++) {
        TextBlock block = compose_without(layout, page, dropped);
        layout->has_more_text = block.rows - layout->first_row > layout->panel.rows;
        if (block.rows <= layout->panel.rows || dropped >= page->text.count ||
            !page->text.paragraphs[dropped].dispensable)
            return block;
        text_block_free(&block);
    }
}

bool side_panel_turn(Layout *layout, const Page *page, bool forward)
{
    if (page->kind != PAGE_SLIDE || layout->panel.columns <= 0)
        return false;
    TextBlock block = compose_slide(layout, page);
    text_block_free(&block);
    if (forward ? !layout->has_more_text : layout->first_row == 0)
        return false;
    layout->first_row = forward ? layout->first_row + layout->panel.rows - 1 : 0;
    return true;
}

/* `starts` gets the first row of each claim, and then the end. */
static TextBlock compose_map(Layout *layout, const List *map, bool whole, int *starts)
{
    TextBlock block = text_block_new(&(Frame){.ascii = layout->ascii}, layout->panel.columns);
    if (whole && map->heading) {
        text_block_write(&block, BOLD(QUIET), "Goal: ");
        text_block_say(&block, PEN(QUIET), map->heading);
    }
    for (size_t i = 0; i < map->count; i++) {
        const Row *row = &map->rows[i];
        TextStyle style = row->chosen ? PEN(ACCENT) : PEN(QUIET);
        starts[i] = block.rows;
        if (!whole && !row->chosen)
            continue;
        if (whole)
            text_block_write(&block, style, "%s %s. ",
                             row->chosen   ? "▶"
                             : row->ticked ? "✓"
                                           : " ",
                             row->name);
        else
            text_block_write(&block, style, "%s/%zu ", row->name, map->count);
        text_block_tab(&block, block.column);
        text_block_say(&block, style, row->text);
    }
    starts[map->count] = block.rows;
    return block;
}

/* At the bottom, in the rows that the text leaves: all of it, or else the present claim, or else
 * nothing. Returns its height. */
static int draw_map(Layout *layout, const List *map, Frame *frame, int room)
{
    int *starts = must_allocate(map->count + 1, sizeof *starts);
    TextBlock block = compose_map(layout, map, true, starts);
    if (block.rows > room) {
        text_block_free(&block);
        block = compose_map(layout, map, false, starts);
    }
    int rows = block.rows > room ? 0 : block.rows;
    Rect rect = {layout->panel.column, layout->panel.row + layout->panel.rows - rows,
                 layout->panel.columns, rows};
    for (size_t i = 0; rows > 0 && i < map->count; i++)
        if (starts[i + 1] > starts[i])
            layout_add_target(
                layout,
                (Rect){rect.column, rect.row + starts[i], rect.columns, starts[i + 1] - starts[i]},
                map->pick, i);
    text_block_show(&block, frame, rect);
    free(starts);
    return rows;
}

void side_panel_draw_slide(Layout *layout, const Page *page, Frame *frame)
{
    Rect rect = layout->panel;
    TextBlock block = compose_slide(layout, page);
    if (layout->first_row >= block.rows) { /* the window has grown */
        layout->first_row = 0;
        text_block_free(&block);
        block = compose_slide(layout, page);
    }
    text_block_draw(&block, frame,
                    (Rect){rect.column, rect.row, rect.columns, rect.rows - layout->has_more_text},
                    layout->first_row);
    if (layout->has_more_text)
        frame_text_write(frame, &(Rect){rect.column, rect.row + rect.rows - 1, rect.columns, 1},
                         BOLD(ACCENT), "PgDn for more text");
    int taken = block.rows - layout->first_row + 1;
    int map_rows = draw_map(layout, &page->lists[LIST_OUTLINE], frame, rect.rows - taken);
    rect.rows -= map_rows + (map_rows > 0);
    draw_legend(page, frame, rect, taken);
    text_block_free(&block);
}
