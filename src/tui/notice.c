#include "tui/notice.h"

#include "tui/draw/chrome.h"
#include "tui/draw/page.h"

void notice_draw(const Notice *notice, Frame *frame)
{
    if (!notice->text.message[0])
        return;
    Page page = page_new(frame, frame->columns - 2);
    if (notice->is_warning)
        page_write(&page, BOLD(BAD), "✗ %s", notice->text.message);
    else
        page_say(&page, BOLD(GOOD), notice->text.message);
    page_cut(&page, frame->rows - 2);
    int row = frame->rows - 1 - page.rows;
    paint_fill(frame, (Rect){0, row, frame->columns, page.rows}, PEN(TEXT), " ");
    page_draw(&page, frame, (Rect){1, row, page.width, page.rows}, 0);
    page_free(&page);
}

bool notice_too_small(Frame *frame)
{
    if (frame->columns >= LEAST_COLUMNS && frame->rows >= LEAST_ROWS)
        return false;
    Page page = page_new(frame, frame->columns);
    page_write(&page, BOLD(TEXT), "Window too\u00A0small. ");
    page_write(&page, PEN(TEXT), "unitcover needs %dx%d. Nothing is lost.", LEAST_COLUMNS,
               LEAST_ROWS);
    page_draw(&page, frame, (Rect){0, 0, frame->columns, frame->rows}, 0);
    page_free(&page);
    return true;
}
