#include "picture/draw/pixel_device.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "picture/draw/pixel_text.h"

struct PixelDevice {
    Device device;
    cairo_t *context;
    double height;
    PixelText *text;
    /* Gradients are slow, and the globe stays in place as it turns. */
    cairo_surface_t *shading;
    Arc shaded; /* in pixels */
};

static void set_ink(const PixelDevice *pixels, Ink ink, double opacity)
{
    int rgb = ink_rgb(pixels->device.theme, ink);
    cairo_set_source_rgba(pixels->context, (rgb >> 16) / 255.0, (rgb >> 8 & 0xFF) / 255.0,
                          (rgb & 0xFF) / 255.0, opacity);
}

static void finish_shape(const PixelDevice *pixels, const Pen *pen)
{
    set_ink(pixels, pen->ink, pen->opacity);
    if (pen->width == 0) {
        cairo_fill(pixels->context);
        return;
    }
    cairo_set_line_width(pixels->context, pen->width);
    cairo_set_dash(pixels->context, (double[]){pen->dash, pen->gap}, pen->dash > 0 ? 2 : 0, 0);
    cairo_stroke(pixels->context);
}

static void draw_path(Device *device, const Path *path, const Pen *pen)
{
    const PixelDevice *pixels = (PixelDevice *)device;
    for (size_t i = 0; i < path->count; i++) {
        Vec2 at = path->vertices[i].at;
        if (path->vertices[i].starts_ring)
            cairo_move_to(pixels->context, at.x, pixels->height - at.y);
        else if (path_closes_at(path, i))
            cairo_close_path(pixels->context);
        else
            cairo_line_to(pixels->context, at.x, pixels->height - at.y);
    }
    finish_shape(pixels, pen);
}

static void draw_arc(Device *device, Arc arc, const Pen *pen)
{
    const PixelDevice *pixels = (PixelDevice *)device;
    cairo_arc_negative(pixels->context, arc.centre.x, pixels->height - arc.centre.y, arc.radius,
                       -arc.start, -arc.start - arc.sweep);
    if (arc.sweep == FULL_TURN)
        cairo_close_path(pixels->context);
    finish_shape(pixels, pen);
}

/* With y downward. */
static void fill_with_shading(cairo_t *context, Vec2 centre, double radius)
{
    Vec2 light = {centre.x + SHADING_LIGHT.x * radius, centre.y - SHADING_LIGHT.y * radius};
    cairo_pattern_t *gradient =
        cairo_pattern_create_radial(light.x, light.y, 0, light.x, light.y, SHADING_REACH * radius);
    for (size_t i = 0; i < SHADING_STOPS; i++) {
        ShadingStop stop = shading_stop(i);
        cairo_pattern_add_color_stop_rgba(gradient, stop.place, stop.white, stop.white, stop.white,
                                          stop.opacity);
    }
    cairo_set_source(context, gradient);
    cairo_arc(context, centre.x, centre.y, radius, 0, FULL_TURN);
    cairo_fill(context);
    cairo_pattern_destroy(gradient);
}

static void update_shading(PixelDevice *pixels, cairo_surface_t *target, Arc sphere)
{
    int width = cairo_image_surface_get_width(target),
        height = cairo_image_surface_get_height(target);
    if (pixels->shading && cairo_image_surface_get_width(pixels->shading) == width &&
        cairo_image_surface_get_height(pixels->shading) == height &&
        vec2_distance(sphere.centre, pixels->shaded.centre) +
                fabs(sphere.radius - pixels->shaded.radius) <
            1e-3)
        return;
    cairo_surface_destroy(pixels->shading);
    pixels->shading = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    pixels->shaded = sphere;
    cairo_t *context = cairo_create(pixels->shading);
    fill_with_shading(context, sphere.centre, sphere.radius);
    cairo_destroy(context);
}

static void shade(Device *device, Vec2 centre, double radius)
{
    PixelDevice *pixels = (PixelDevice *)device;
    cairo_t *context = pixels->context;
    centre.y = pixels->height - centre.y;
    if (cairo_surface_get_type(cairo_get_target(context)) != CAIRO_SURFACE_TYPE_IMAGE) {
        fill_with_shading(context, centre, radius);
        return;
    }
    cairo_user_to_device(context, &centre.x, &centre.y);
    cairo_user_to_device_distance(context, &radius, &(double){0});
    update_shading(pixels, cairo_get_target(context), (Arc){.centre = centre, .radius = radius});
    cairo_save(context);
    cairo_identity_matrix(context);
    cairo_set_source_surface(context, pixels->shading, 0, 0);
    cairo_rectangle(context, floor(centre.x - radius), floor(centre.y - radius),
                    ceil(2 * radius) + 1, ceil(2 * radius) + 1);
    cairo_fill(context);
    cairo_restore(context);
}

static double measure(Device *device, Text text)
{
    return pixel_text_measure(((PixelDevice *)device)->text, text);
}

static void draw_text(Device *device, Text text, Vec2 at, Lettering lettering)
{
    const PixelDevice *pixels = (PixelDevice *)device;
    pixel_text_draw(pixels->text, pixels->context, text, (Vec2){at.x, pixels->height - at.y},
                    lettering, device->theme);
}

static void clip(Device *device, const Box *box)
{
    const PixelDevice *pixels = (PixelDevice *)device;
    if (!box) {
        cairo_restore(pixels->context);
        return;
    }
    cairo_save(pixels->context);
    cairo_rectangle(pixels->context, box->low.x, pixels->height - box->high.y, box_size(*box).x,
                    box_size(*box).y);
    cairo_clip(pixels->context);
}

PixelDevice *pixel_device_new(Theme theme)
{
    PixelDevice *pixels = must_allocate(1, sizeof *pixels);
    pixels->device = (Device){.theme = theme,
                              .path = draw_path,
                              .shade = shade,
                              .measure = measure,
                              .text = draw_text,
                              .arc = draw_arc,
                              .clip = clip};
    pixels->text = pixel_text_new();
    return pixels;
}

void pixel_device_free(PixelDevice *pixels)
{
    if (!pixels)
        return;
    pixel_text_free(pixels->text);
    cairo_surface_destroy(pixels->shading);
    free(pixels);
}

Device *pixel_device_base(PixelDevice *pixels)
{
    return &pixels->device;
}

void pixel_device_begin(PixelDevice *pixels, cairo_t *context, double height)
{
    pixels->context = context;
    pixels->height = height;
    cairo_set_fill_rule(context, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_set_line_join(context, CAIRO_LINE_JOIN_ROUND);
    set_ink(pixels, INK_PAPER, 1);
    cairo_paint(context);
}
