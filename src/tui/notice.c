#include "tui/notice.h"

#include "tui/screen_layout.h"
#include "tui/text_block.h"

void notice_draw(const Notice *notice, Frame *frame)
{
    if (!notice->text.message[0])
        return;
    TextBlock block = text_block_new(frame, frame->columns - 2);
    if (notice->is_warning)
        text_block_write(&block, BOLD(BAD), "✗ %s", notice->text.message);
    else
        text_block_say(&block, BOLD(ACCENT), notice->text.message);
    text_block_cut(&block, frame->rows - 2);
    int row = frame->rows - 1 - block.rows;
    frame_text_fill(frame, (Rect){0, row, frame->columns, block.rows}, PEN(TEXT), " ");
    text_block_draw(&block, frame, (Rect){1, row, block.width, block.rows}, 0);
    text_block_free(&block);
}

bool notice_too_small(Frame *frame)
{
    if (frame->columns >= LEAST_COLUMNS && frame->rows >= LEAST_ROWS)
        return false;
    TextBlock block = text_block_new(frame, frame->columns);
    text_block_write(&block, BOLD(TEXT), "Window too\u00A0small. ");
    text_block_write(&block, PEN(TEXT), "unitcover needs %dx%d. Nothing is lost.", LEAST_COLUMNS,
                     LEAST_ROWS);
    text_block_draw(&block, frame, (Rect){0, 0, frame->columns, frame->rows}, 0);
    text_block_free(&block);
    return true;
}
