#include "tui/draw/frame_pixels.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "draw/painter.h"
#include "draw/pixel_device.h"
#include "tui/terminal/frame_image.h"

struct FramePixels {
    PixelDevice *device;
    char *drawn; /* the bytes of all that the last picture was made from */
    size_t length, capacity;
};

/* All screens share the frame's one image. */
static const FramePixels *last_to_draw;

FramePixels *frame_pixels_new(void)
{
    FramePixels *pixels = must_allocate(1, sizeof *pixels);
    pixels->device = pixel_device_new(THEME_DARK);
    return pixels;
}

void frame_pixels_free(FramePixels *pixels)
{
    if (!pixels)
        return;
    if (last_to_draw == pixels)
        last_to_draw = NULL;
    pixel_device_free(pixels->device);
    free(pixels->drawn);
    free(pixels);
}

/* Stores the bytes after those so far, and returns whether they were there already. */
static bool remember(FramePixels *pixels, size_t *offset, const void *bytes, size_t count)
{
    size_t start = *offset;
    *offset += count;
    if (count == 0 ||
        (*offset <= pixels->length && memcmp(pixels->drawn + start, bytes, count) == 0))
        return true;
    MUST_RESERVE(pixels->drawn, pixels->capacity, *offset);
    memcpy(pixels->drawn + start, bytes, count);
    return false;
}

static bool is_unchanged(FramePixels *pixels, const Scene *scene, const Viewport *view, Theme theme)
{
    size_t length = 0;
    bool same = remember(pixels, &length, view, sizeof *view);
    same &= remember(pixels, &length, &theme, sizeof theme);
    same &= remember(pixels, &length, scene->shapes, scene->shape_count * sizeof(Shape));
    same &= remember(pixels, &length, scene->vertices, scene->vertex_count * sizeof(Vertex));
    same &= remember(pixels, &length, scene->gaps, scene->gap_count * sizeof(Gap));
    same &= length == pixels->length && last_to_draw == pixels;
    pixels->length = length;
    last_to_draw = pixels;
    return same;
}

void frame_pixels_draw(FramePixels *pixels, Frame *frame, Rect rect, const Scene *scene,
                       const Viewport *view)
{
    bool kept = frame_image_place(frame, rect);
    if (is_unchanged(pixels, scene, view, frame->theme) && kept)
        return;
    FrameImage *image = &frame->image;
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data((unsigned char *)image->pixels, CAIRO_FORMAT_ARGB32,
                                            image->width, image->height, 4 * image->width);
    cairo_t *context = cairo_create(surface);
    double scale = image->height / view->box.high.y;
    cairo_scale(context, scale, scale);
    /* With 16 shades at an edge, and not 256, a frame is quicker and a fifth smaller. */
    cairo_set_antialias(context, CAIRO_ANTIALIAS_FAST);
    Device *device = pixel_device_base(pixels->device);
    device->theme = frame->theme;
    pixel_device_begin(pixels->device, context, view->box.high.y);
    painter_draw(device, scene, view);
    cairo_destroy(context);
    cairo_surface_destroy(surface);
}
