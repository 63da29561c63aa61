#include "tui/screen_layout.h"

#include <math.h>

#include "base/array.h"

enum { NARROW = 64, WIDEST_PANEL = 60, KEY_GAP = 2 };

ScreenLayout screen_layout_of(Frame *frame, int panel_columns)
{
    int rows = frame->rows - 3, columns = frame->columns;
    ScreenLayout layout = {.status = {1, frame->rows - 2, columns - 2, 1}};
    if (columns < NARROW) {
        int picture_rows = rows * 3 / 5;
        layout.picture = (Rect){0, 1, columns, picture_rows};
        layout.panel = (Rect){1, 1 + picture_rows, columns - 2, rows - picture_rows};
        return layout;
    }
    int width = panel_columns + (columns - 80) / 4;
    width = width < WIDEST_PANEL ? width : WIDEST_PANEL;
    layout.picture = (Rect){0, 1, columns - width - 3, rows};
    layout.panel = (Rect){columns - width - 1, 1, width, rows};
    frame_text_fill(frame, (Rect){layout.picture.columns, 1, 1, rows}, PEN(FAINT), "│");
    return layout;
}

void screen_layout_title(Frame *frame, const char *title, const char *right)
{
    TextStyle plain = {INK_TEXT, TINT_NONE, STYLE_REVERSE}, bold = plain;
    bold.style |= STYLE_BOLD;
    frame_text_fill(frame, (Rect){0, 0, frame->columns, 1}, plain, " ");
    int right_width = frame_text_width(frame, right);
    if (right_width > frame->columns / 2)
        right_width = frame->columns / 2;
    Rect left = {1, 0, frame->columns - right_width - 4, 1};
    if (frame_text_width(frame, title) + 11 <= left.columns)
        frame_text_write(frame, &left, plain, "unitcover  ");
    frame_text_write(frame, &left, bold, title);
    frame_text_write(frame, &(Rect){frame->columns - right_width - 1, 0, right_width, 1}, plain,
                     right);
}

void key_line_add(KeyLine *keys, const char *key, const char *does)
{
    if (keys->count < COUNT_OF(keys->hints))
        keys->hints[keys->count++] = (KeyHint){key, does};
}

static int hint_width(const Frame *frame, KeyHint hint)
{
    return frame_text_width(frame, hint.key) + 1 + frame_text_width(frame, hint.does);
}

static void draw_hint(Frame *frame, Rect *line, KeyHint hint)
{
    frame_text_write(frame, line, BOLD(ACCENT), hint.key);
    frame_text_write(frame, line, PEN(TEXT), " ");
    frame_text_write(frame, line, PEN(TEXT), hint.does);
    line->column += KEY_GAP;
    line->columns -= KEY_GAP;
}

void screen_layout_keys(Frame *frame, const KeyLine *keys, const char *leaving)
{
    KeyHint help = {"?", "help"}, leave = {"q", leaving};
    int fixed = hint_width(frame, help) + KEY_GAP + hint_width(frame, leave);
    Rect line = {1, frame->rows - 1, frame->columns - fixed - 2 - KEY_GAP, 1};
    for (size_t i = 0; i < keys->count; i++)
        if (hint_width(frame, keys->hints[i]) <= line.columns)
            draw_hint(frame, &line, keys->hints[i]);
    line = (Rect){frame->columns - fixed - 1, frame->rows - 1, fixed, 1};
    draw_hint(frame, &line, help);
    draw_hint(frame, &line, leave);
}

void screen_layout_timeline(Frame *frame, Rect bar, size_t done, size_t total)
{
    if (bar.columns < 2)
        return;
    int filled = total ? (int)lround((double)done / (double)total * (bar.columns - 1)) : 0;
    frame_text_fill(frame, bar, PEN(FAINT), "─");
    frame_text_fill(frame, (Rect){bar.column, bar.row, filled, 1}, PEN(ACCENT), "━");
    frame_text_fill(frame, (Rect){bar.column + filled, bar.row, 1, 1}, BOLD(ACCENT), "█");
}

size_t screen_layout_timeline_at(Rect bar, int column, size_t total)
{
    double share = bar.columns > 1 ? (double)(column - bar.column) / (bar.columns - 1) : 0;
    return (size_t)lround(fmin(1, fmax(0, share)) * (double)total);
}

bool screen_layout_timeline_is_hit(Rect bar, const Event *event)
{
    return (event->kind == EVENT_PRESS || event->kind == EVENT_DRAG) &&
           rect_contains(bar, event->column, event->row);
}

int screen_layout_step_of(const Event *event)
{
    switch (event->key) {
    case PRESS_RIGHT:
    case PRESS_DOWN:
    case PRESS_PAGE_DOWN:
    case PRESS_ENTER:
    case 'l':
    case 'j': return 1;
    case PRESS_LEFT:
    case PRESS_UP:
    case PRESS_PAGE_UP:
    case PRESS_BACKSPACE:
    case 'h':
    case 'k': return -1;
    default: return 0;
    }
}
