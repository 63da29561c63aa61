#include "tui/draw/frame_pixels.h"

#include <stdatomic.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/thread.h"
#include "picture/draw/painter.h"
#include "picture/draw/pixel_device.h"
#include "tui/terminal/frame_image.h"

/* Filling pixels is most of the work, so threads share it: each draws the whole scene, but keeps
 * only one band of rows. */
enum { MOST_BANDS = 2 };

/* All screens share the frame's one image, and so these too. They last until the program ends,
 * since loading a device's fonts is slow. */
static PixelDevice *devices[MOST_BANDS];
static int band_count;
static struct {
    char *bytes; /* of all that the last picture was made from */
    size_t length, capacity;
} drawn;

static void make_devices(void)
{
    band_count = (int)thread_capacity(MOST_BANDS);
    for (int band = 0; band < band_count; band++)
        devices[band] = pixel_device_new(THEME_DARK);
}

/* Stores the bytes after those so far, and returns whether they were there already. */
static bool remember(size_t *offset, const void *bytes, size_t count)
{
    size_t start = *offset;
    *offset += count;
    if (count == 0 || (*offset <= drawn.length && memcmp(drawn.bytes + start, bytes, count) == 0))
        return true;
    MUST_RESERVE(drawn.bytes, drawn.capacity, *offset);
    memcpy(drawn.bytes + start, bytes, count);
    return false;
}

static bool is_unchanged(const Scene *scene, const Viewport *view, Theme theme)
{
    size_t length = 0;
    bool same = remember(&length, view, sizeof *view);
    same &= remember(&length, &theme, sizeof theme);
    same &= remember(&length, scene->shapes, scene->shape_count * sizeof(Shape));
    same &= remember(&length, scene->vertices, scene->vertex_count * sizeof(Vertex));
    same &= remember(&length, scene->gaps, scene->gap_count * sizeof(Gap));
    same &= length == drawn.length;
    drawn.length = length;
    return same;
}

typedef struct {
    const Frame *frame;
    const Scene *scene;
    const Viewport *view;
    atomic_int next_band;
} BandQueue;

static void draw_band(const BandQueue *queue, int band)
{
    const FrameImage *image = &queue->frame->image;
    int top = image->height * band / band_count, bottom = image->height * (band + 1) / band_count;
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (unsigned char *)(image->pixels + (size_t)top * image->width), CAIRO_FORMAT_ARGB32,
        image->width, bottom - top, 4 * image->width);
    cairo_t *context = cairo_create(surface);
    double height = queue->view->box.high.y, scale = image->height / height;
    cairo_translate(context, 0, -top);
    cairo_scale(context, scale, scale);
    /* With 16 shades at an edge, and not 256, a frame is quicker and a fifth smaller. */
    cairo_set_antialias(context, CAIRO_ANTIALIAS_FAST);
    Device *device = pixel_device_base(devices[band]);
    device->theme = queue->frame->theme;
    pixel_device_begin(devices[band], context, height);
    painter_draw(device, queue->scene, queue->view);
    cairo_destroy(context);
    cairo_surface_destroy(surface);
}

static void draw_bands(void *context)
{
    BandQueue *queue = context;
    for (int band; (band = queue->next_band++) < band_count;)
        draw_band(queue, band);
}

void frame_pixels_draw(Frame *frame, Rect rect, const Scene *scene, const Viewport *view)
{
    bool kept = frame_image_place(frame, rect);
    if (is_unchanged(scene, view, frame->theme) && kept)
        return;
    if (band_count == 0)
        make_devices();
    BandQueue queue = {frame, scene, view, 0};
    ThreadGroup others;
    thread_group_start(&others, band_count, draw_bands, &queue);
    draw_bands(&queue);
    thread_group_join(&others);
}
