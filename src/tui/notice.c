#include "tui/notice.h"

#include "tui/screen_layout.h"
#include "tui/text_block.h"

void notice_draw(const Notice *notice, Frame *frame)
{
    if (!notice->text.message[0])
        return;
    TextBlock page = text_block_new(frame, frame->columns - 2);
    if (notice->is_warning)
        text_block_write(&page, BOLD(BAD), "✗ %s", notice->text.message);
    else
        text_block_say(&page, BOLD(GOOD), notice->text.message);
    text_block_cut(&page, frame->rows - 2);
    int row = frame->rows - 1 - page.rows;
    frame_text_fill(frame, (Rect){0, row, frame->columns, page.rows}, PEN(TEXT), " ");
    text_block_draw(&page, frame, (Rect){1, row, page.width, page.rows}, 0);
    text_block_free(&page);
}

bool notice_too_small(Frame *frame)
{
    if (frame->columns >= LEAST_COLUMNS && frame->rows >= LEAST_ROWS)
        return false;
    TextBlock page = text_block_new(frame, frame->columns);
    text_block_write(&page, BOLD(TEXT), "Window too\u00A0small. ");
    text_block_write(&page, PEN(TEXT), "unitcover needs %dx%d. Nothing is lost.", LEAST_COLUMNS,
                     LEAST_ROWS);
    text_block_draw(&page, frame, (Rect){0, 0, frame->columns, frame->rows}, 0);
    text_block_free(&page);
    return true;
}
