#include "tui/terminal/image_output.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "config.h"
#include "tui/terminal/rgb_packer.h"
#include "tui/terminal/sixel.h"

#if HAVE_PIXELS
#include <glib.h>
#endif

/* A terminal that knows these shows all that is between them at once. */
#define BEGIN_UPDATE ESC "[?2026h"
#define END_UPDATE ESC "[?2026l"
#define CLEAR ESC "[m" ESC "[2J" END_UPDATE
/* Mode 80, DECSDM. Another program may have left it on, and not every terminal can say so. */
#define SIXEL_AT_CORNER ESC "[?80h"
#define SIXEL_AT_CURSOR ESC "[?80l"
/* They make 4096 characters of base64, the most that one of kitty's commands may hold. */
#define CHUNK_BYTES 3072

/* How an image lies on the screen. */
typedef struct {
    Graphics graphics;
    FrameImage image; /* its pixels are not kept here */
    Rect *parts;
    size_t count, capacity;
} Arrangement;

struct ImageOutput {
    Arrangement shown, planned;
    uint32_t *pixels; /* those that are shown */
    size_t pixel_capacity;
    RgbPacker *packer; /* made when first needed */
    bool forgotten, resets_corner;
    bool moved, changed; /* of the plan: the arrangement differs; anything differs */
    int turn;            /* 0 or 1: which of the two sets of kitty ids is shown */
};

ImageOutput *image_output_new(void)
{
    return must_allocate(1, sizeof(ImageOutput));
}

void image_output_free(ImageOutput *output)
{
    free(output->shown.parts);
    free(output->planned.parts);
    free(output->pixels);
#if HAVE_PIXELS
    if (output->packer)
        rgb_packer_free(output->packer);
#endif
    free(output);
}

void image_output_forget(ImageOutput *output)
{
    output->forgotten = true;
}

/* Adds one row of cells to the part right above it, or starts a part. */
static void add_run(Arrangement *plan, Rect run, int most_rows)
{
    for (size_t i = 0; i < plan->count; i++) {
        Rect *part = &plan->parts[i];
        if (part->column == run.column && part->columns == run.columns &&
            part->row + part->rows == run.row && part->rows < most_rows) {
            part->rows++;
            return;
        }
    }
    MUST_RESERVE(plan->parts, plan->capacity, plan->count + 1);
    plan->parts[plan->count++] = run;
}

/* If possible they make full bands of sixels, so that no gap opens above the next part. */
static int most_rows_of_a_part(const PixelMode *mode)
{
    int most = (int)(mode->most_height / mode->cell_height);
    return most >= SIXEL_BAND ? most - most % SIXEL_BAND : most;
}

static void cut_into_parts(Arrangement *plan, const Frame *frame, const PixelMode *mode)
{
    Rect rect = frame->image.rect;
    int right = rect.column + rect.columns, bottom = rect.row + rect.rows;
    if (mode->graphics == GRAPHICS_SIXEL && bottom == frame->rows)
        bottom--; /* an image on the last row scrolls the screen */
    for (int row = rect.row; row < bottom; row++) {
        const Cell *cells = &frame->cells[(size_t)row * frame->columns];
        for (int column = rect.column; column < right;) {
            Rect run = {column, row, 0, 1};
            while (column + run.columns < right &&
                   cells[column + run.columns].character == CELL_IMAGE &&
                   run.columns < (int)(mode->most_width / mode->cell_width))
                run.columns++;
            if (run.columns > 0)
                add_run(plan, run, most_rows_of_a_part(mode));
            column += run.columns > 0 ? run.columns : 1;
        }
    }
}

static bool same_arrangement(const Arrangement *a, const Arrangement *b)
{
    if (a->count == 0 || a->count != b->count)
        return a->count == b->count;
    return a->graphics == b->graphics && a->image.width == b->image.width &&
           a->image.height == b->image.height &&
           memcmp(&a->image.rect, &b->image.rect, sizeof(Rect)) == 0 &&
           memcmp(a->parts, b->parts, a->count * sizeof(Rect)) == 0;
}

static size_t pixel_count(const FrameImage *image)
{
    return (size_t)image->width * image->height;
}

bool image_output_plan(ImageOutput *output, const Frame *frame, const PixelMode *mode)
{
    Arrangement *plan = &output->planned;
    output->resets_corner = mode->resets_corner;
    plan->graphics = mode->graphics;
    plan->image = frame->image;
    plan->image.pixels = NULL;
    plan->count = 0;
    if (mode->graphics != GRAPHICS_CELLS)
        cut_into_parts(plan, frame, mode);
    output->moved = !same_arrangement(plan, &output->shown);
    output->changed =
        output->moved ||
        (plan->count > 0 &&
         (output->forgotten || memcmp(frame->image.pixels, output->pixels,
                                      pixel_count(&plan->image) * sizeof(uint32_t)) != 0));
    return output->changed && plan->count > 0;
}

void image_output_before_text(ImageOutput *output)
{
    const Arrangement *plan = &output->planned;
    if (output->changed)
        tty_send(output->resets_corner ? BEGIN_UPDATE SIXEL_AT_CURSOR : BEGIN_UPDATE);
    /* Only text removes old sixels, and the new ones may stop short of a part's lower edge. */
    for (size_t i = 0; output->moved && plan->graphics == GRAPHICS_SIXEL && i < plan->count; i++)
        tty_rewrite_row(plan->parts[i].row + plan->parts[i].rows - 1);
}

static void move_cursor(int column, int row)
{
    char command[32];
    snprintf(command, sizeof command, ESC "[%d;%dH", row + 1, column + 1);
    tty_send(command);
}

#if HAVE_PIXELS
static PixelBlock block_of(const Frame *frame, Rect part)
{
    const FrameImage *image = &frame->image;
    size_t x = (size_t)((part.column - image->rect.column) * frame->cell_width);
    size_t y = (size_t)((part.row - image->rect.row) * frame->cell_height);
    /* Products of fractions may round up, and the block must stay within the image. */
    double width = fmin(part.columns * frame->cell_width, (double)(image->width - x));
    double height = fmin(part.rows * frame->cell_height, (double)(image->height - y));
    return (PixelBlock){image->pixels + y * image->width + x, (int)width, (int)height,
                        image->width};
}

static int kitty_id(size_t part, int turn)
{
    return 1 + 2 * (int)part + turn;
}

static size_t send_kitty_part(ImageOutput *output, const Frame *frame, size_t index)
{
    Rect part = output->planned.parts[index];
    PixelBlock block = block_of(frame, part);
    bool same_block = !output->moved && output->planned.count == 1;
    const uint32_t *before =
        same_block ? output->pixels + (block.pixels - frame->image.pixels) : NULL;
    if (!output->packer)
        output->packer = rgb_packer_new();
    size_t size;
    const unsigned char *packed = rgb_packer_pack(output->packer, block, before, &size);
    GString *commands = g_string_sized_new(size * 3 / 2);
    /* It is fitted to its cells (c, r), the cursor stays (C), and the terminal is silent (q). */
    g_string_printf(commands, ESC "_Ga=T,f=24,o=z,i=%d,s=%d,v=%d,c=%d,r=%d,C=1,",
                    kitty_id(index, !output->turn), block.width, block.height, part.columns,
                    part.rows);
    for (size_t done = 0; done < size; done += CHUNK_BYTES) {
        bool more = size - done > CHUNK_BYTES;
        char *text = g_base64_encode(packed + done, more ? CHUNK_BYTES : size - done);
        g_string_append_printf(commands, "%sq=2,m=%d;%s" ESC "\\", done ? ESC "_G" : "", more,
                               text);
        g_free(text);
    }
    tty_send(commands->str);
    size_t sent = commands->len;
    g_string_free(commands, true);
    return sent;
}

static void remove_kitty_image(int id)
{
    char command[48];
    snprintf(command, sizeof command, ESC "_Ga=d,d=I,i=%d,q=2" ESC "\\", id);
    tty_send(command);
}

/* The new kitty images go up before the old ones come down, so there is never none. They need ids
 * of their own: an image with the same id would go at once. */
static size_t replace_parts(ImageOutput *output, const Frame *frame)
{
    size_t sent = 0;
    for (size_t i = 0; i < output->planned.count; i++) {
        Rect part = output->planned.parts[i];
        move_cursor(part.column, part.row);
        if (output->planned.graphics == GRAPHICS_KITTY)
            sent += send_kitty_part(output, frame, i);
        else
            sent += sixel_send(block_of(frame, part));
    }
    for (size_t i = 0; output->shown.graphics == GRAPHICS_KITTY && i < output->shown.count; i++)
        remove_kitty_image(kitty_id(i, output->turn));
    output->turn = !output->turn;
    return sent;
}
#endif

size_t image_output_after_text(ImageOutput *output, const Frame *frame)
{
    size_t sent = 0;
    output->forgotten = false;
    if (!output->changed)
        return sent;
#if HAVE_PIXELS
    sent = replace_parts(output, frame);
#endif
    move_cursor(frame->columns - 1, frame->rows - 1); /* where curses left it */
    tty_send(END_UPDATE);

    Arrangement old = output->shown;
    output->shown = output->planned;
    output->planned = old;
    if (output->shown.count > 0) {
        size_t count = pixel_count(&frame->image);
        MUST_RESERVE(output->pixels, output->pixel_capacity, count);
        memcpy(output->pixels, frame->image.pixels, count * sizeof(uint32_t));
    }
    return sent;
}

const char *image_output_removal(const PixelMode *mode)
{
    switch (mode->graphics) {
    case GRAPHICS_KITTY: return ESC "_Ga=d,d=A,q=2" ESC "\\" END_UPDATE;
    case GRAPHICS_SIXEL: return mode->restores_corner ? CLEAR SIXEL_AT_CORNER : CLEAR;
    default: return "";
    }
}
