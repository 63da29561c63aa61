#include "tui/layout.h"

#include <stdio.h>

#include "base/array.h"

enum { LEAST_COLUMNS = 40, LEAST_ROWS = 12, NARROW = 64, WIDEST_PANEL = 60, GAP = 2 };
/* What a part of the status that is not dispensable must have left. */
enum { LEAST_VERDICT_COLUMNS = 13 };

void layout_follow(Layout *layout, const Page *page)
{
    if (layout->serial != page->serial)
        layout->first_row = 0;
    if (page->kind != PAGE_HELP)
        layout->first_topic = layout->next_topic = 0;
    layout->serial = page->serial;
    layout->kind = page->kind;
}

Rect layout_split(Layout *layout, Frame *frame, int panel_columns)
{
    int rows = frame->rows - 3, columns = frame->columns;
    layout->ascii = frame->ascii;
    if (panel_columns == 0) {
        layout->panel = (Rect){1, 1, columns - 2, rows};
        return (Rect){0};
    }
    if (columns < NARROW) {
        int picture_rows = rows * 3 / 5;
        layout->panel = (Rect){1, 1 + picture_rows, columns - 2, rows - picture_rows};
        return (Rect){0, 1, columns, picture_rows};
    }
    int width = panel_columns + (columns - 80) / 4;
    width = width < WIDEST_PANEL ? width : WIDEST_PANEL;
    layout->panel = (Rect){columns - width - 1, 1, width, rows};
    frame_text_fill(frame, (Rect){columns - width - 3, 1, 1, rows}, PEN(FAINT), "│");
    return (Rect){0, 1, columns - width - 3, rows};
}

void layout_add_target(Layout *layout, Rect rect, Action action, size_t number)
{
    if (action != ACTION_NONE && layout->target_count < COUNT_OF(layout->targets))
        layout->targets[layout->target_count++] = (Target){rect, action, number};
}

const Target *layout_target_at(const Layout *layout, const Event *event)
{
    for (const Target *target = layout->targets; target < layout->targets + layout->target_count;
         target++) {
        bool slides = event->kind == EVENT_DRAG && target->action == ACTION_PICK_STEP;
        if ((event->kind == EVENT_PRESS || slides) &&
            rect_contains(target->rect, event->column, event->row))
            return target;
    }
    return NULL;
}

size_t layout_target_number(const Target *target, const Event *event)
{
    if (target->action != ACTION_PICK_STEP)
        return target->number;
    double share = (double)(event->column - target->rect.column) / (target->rect.columns - 1);
    return (size_t)lround(share * (double)target->number);
}

bool layout_is_too_small(Frame *frame)
{
    if (frame->columns >= LEAST_COLUMNS && frame->rows >= LEAST_ROWS)
        return false;
    TextBlock block = text_block_new(frame, frame->columns);
    text_block_write(&block, BOLD(TEXT), "Window too\u00A0small. ");
    text_block_write(&block, PEN(TEXT), "unitcover needs %dx%d. Nothing is lost.", LEAST_COLUMNS,
                     LEAST_ROWS);
    text_block_show(&block, frame, (Rect){0, 0, frame->columns, frame->rows});
    return true;
}

void layout_draw_title(const Page *page, Frame *frame)
{
    TextStyle plain = {INK_TEXT, TINT_NONE, STYLE_REVERSE}, bold = plain;
    bold.style |= STYLE_BOLD;
    frame_text_fill(frame, (Rect){0, 0, frame->columns, 1}, plain, " ");
    int right_width = frame_text_width(frame, page->progress);
    if (right_width > frame->columns / 2)
        right_width = frame->columns / 2;
    Rect left = {1, 0, frame->columns - right_width - 4, 1};
    if (frame_text_width(frame, page->title) + 11 <= left.columns)
        frame_text_write(frame, &left, plain, "unitcover  ");
    frame_text_write(frame, &left, bold, page->title);
    frame_text_write(frame, &(Rect){frame->columns - right_width - 1, 0, right_width, 1}, plain,
                     page->progress);
}

static void skip(Rect *line, int columns)
{
    line->column += columns;
    line->columns -= columns;
}

static void draw_timeline(Layout *layout, const Page *page, Frame *frame, Rect bar)
{
    /* The words of a replay change in length, and the bar should hold still under the mouse. */
    int start = page->kind == PAGE_GAME ? 25 + 2 * snprintf(NULL, 0, "%zu", page->timeline_of) : 0;
    skip(&bar, start > bar.column ? start - bar.column : 0);
    if (bar.columns < 2)
        return;
    int filled =
        (int)lround((double)page->timeline_at / (double)page->timeline_of * (bar.columns - 1));
    frame_text_fill(frame, bar, PEN(FAINT), "─");
    frame_text_fill(frame, (Rect){bar.column, bar.row, filled, 1}, PEN(ACCENT), "━");
    frame_text_fill(frame, (Rect){bar.column + filled, bar.row, 1, 1}, BOLD(ACCENT), "█");
    layout_add_target(layout, bar, ACTION_PICK_STEP, page->timeline_of);
}

void layout_draw_status(Layout *layout, const Page *page, Frame *frame)
{
    Rect line = {1, frame->rows - 2, frame->columns - 2, 1};
    for (size_t i = 0; i < page->status.count; i++) {
        const Paragraph *part = &page->status.paragraphs[i];
        if (part->dispensable &&
            frame_text_width(frame, part->text) + LEAST_VERDICT_COLUMNS > line.columns)
            continue;
        frame_text_paragraph(frame, &line, part);
        skip(&line, GAP);
    }
    if (page->timeline_of > 0)
        draw_timeline(layout, page, frame, line);
}

void layout_draw_notice(const Page *page, Frame *frame)
{
    TextBlock block = text_block_new(frame, frame->columns - 2);
    if (page->notice.text[0] && page->notice.tone == TONE_BAD)
        text_block_write(&block, BOLD(BAD), "✗ ");
    text_block_paragraph(&block, &page->notice);
    text_block_cut(&block, frame->rows - 2);
    int row = frame->rows - 1 - block.rows;
    frame_text_fill(frame, (Rect){0, row, frame->columns, block.rows}, PEN(TEXT), " ");
    text_block_show(&block, frame, (Rect){1, row, block.width, block.rows});
}

static int offer_width(const Frame *frame, const Offer *offer)
{
    return frame_text_width(frame, action_keys(offer->action, offer->ways).text) + 1 +
           frame_text_width(frame, offer->label);
}

static void draw_offer(Frame *frame, Rect *line, const Offer *offer)
{
    frame_text_write(frame, line, BOLD(ACCENT), action_keys(offer->action, offer->ways).text);
    frame_text_write(frame, line, PEN(TEXT), " ");
    frame_text_write(frame, line, PEN(TEXT), offer->label);
    skip(line, GAP);
}

/* The first that fit, and always those for help and for leaving. */
void layout_draw_keys(const Layout *layout, const Page *page, Frame *frame)
{
    const Offer *help = offers_find(&page->offers, ACTION_HELP);
    const Offer *leave = offers_find(&page->offers, ACTION_LEAVE);
    int fixed = offer_width(frame, help) + GAP + offer_width(frame, leave);
    Rect line = {1, frame->rows - 1, frame->columns - fixed - 2 - GAP, 1};
    for (size_t i = 0; i < page->offers.count; i++) {
        Offer offer = page->offers.items[i];
        if (layout->has_more_text && offer.action == ACTION_NEXT)
            offer = (Offer){ACTION_NEXT, action_table[ACTION_NEXT].label, .listed = true};
        if (offer.listed && offer_width(frame, &offer) <= line.columns)
            draw_offer(frame, &line, &offer);
    }
    line = (Rect){frame->columns - fixed - 1, frame->rows - 1, fixed, 1};
    draw_offer(frame, &line, help);
    draw_offer(frame, &line, leave);
}

/* The end of the text, as much as fits. */
static const char *tail(const Frame *frame, const char *text, int columns)
{
    for (int width = frame_text_width(frame, text); width > columns && *text;) {
        uint32_t cells[MOST_CELLS_A_CHARACTER];
        width -= frame_text_spell(&text, frame->ascii, cells);
    }
    return text;
}

void layout_draw_prompt(const Page *page, Frame *frame)
{
    const Prompt *prompt = page->prompt;
    Rect line = {1, frame->rows - 1, frame->columns - 2, 1};
    const char *keys = "  Enter accepts, Esc cancels";
    frame_text_fill(frame, (Rect){0, line.row, frame->columns, 1}, PEN(TEXT), " ");
    frame_text_write(frame, &line, BOLD(ACCENT), prompt->label);
    frame_text_write(frame, &line, PEN(TEXT), " ");
    frame_text_write(frame, &line,
                     (TextStyle){INK_TEXT, TINT_NONE, prompt->untouched ? STYLE_UNDERLINE : 0},
                     tail(frame, prompt->text, line.columns - 1));
    frame_text_write(frame, &line, (TextStyle){INK_TEXT, TINT_NONE, STYLE_REVERSE}, " ");
    if (frame_text_width(frame, keys) <= line.columns)
        frame_text_write(frame, &line, PEN(QUIET), keys);
}
