#include "tui/terminal/frame_image.h"

#include <stdlib.h>

#include "base/must_allocate.h"

bool frame_image_place(Frame *frame, Rect rect)
{
    FrameImage *image = &frame->image;
    int width = (int)(rect.columns * frame->cell_width),
        height = (int)(rect.rows * frame->cell_height);
    bool kept = image->pixels && image->width == width && image->height == height;
    if (!kept) {
        free(image->pixels);
        image->pixels = must_allocate((size_t)width * height, sizeof *image->pixels);
    }
    *image = (FrameImage){rect, width, height, image->pixels};
    for (int row = rect.row; row < rect.row + rect.rows; row++)
        for (int column = rect.column; column < rect.column + rect.columns; column++)
            frame->cells[row * frame->columns + column] = (Cell){.character = CELL_IMAGE};
    return kept;
}
