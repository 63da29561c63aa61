/* Cairo strokes and fills, and Pango sets the text. */
#include "picture/draw/pixel_device.h"

#include <cairo.h>
#include <pango/pangocairo.h>
#include <stdlib.h>

#include "base/must_allocate.h"
#include "base/text.h"
#include "picture/draw/device.h"

#define FONTS "DejaVu Sans,Verdana,sans-serif"
/* All text is laid out at one size and then scaled, so its width is the same on every surface. */
#define LAYOUT_SIZE 64.0
#define MOST_STAMPS 256

struct PixelDevice {
    Device device;
    cairo_t *context;
    double height;
    PangoLayout *layout;
    /* A halo is slow to draw, and the same labels come in every frame. So on an image each label is
     * drawn once, as a small surface of its own. */
    GHashTable *stamps;
    /* Gradients are slow, and the globe stays in place as it turns. */
    cairo_surface_t *shading;
    Arc shaded; /* in pixels */
};

/* Fontconfig stores offsets in place of pointers, so LeakSanitizer takes what it keeps for lost. */
/* NOLINTBEGIN(*-reserved-identifier,cert-dcl*,*-identifier-naming) */
const char *__lsan_default_suppressions(void), *__lsan_default_options(void);

const char *__lsan_default_suppressions(void)
{
    return "leak:libfontconfig";
}

const char *__lsan_default_options(void)
{
    return "print_suppressions=0";
}
/* NOLINTEND(*-reserved-identifier,cert-dcl*,*-identifier-naming) */

static PangoLayout *new_layout(void)
{
    PangoFontMap *fonts = pango_cairo_font_map_new(); /* two threads cannot share one */
    PangoContext *context = pango_font_map_create_context(fonts);
    g_object_unref(fonts);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    PangoLayout *layout = pango_layout_new(context);
    g_object_unref(context);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family(font, FONTS);
    pango_font_description_set_absolute_size(font, LAYOUT_SIZE * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_single_paragraph_mode(layout, true);
    return layout;
}

static void apply(PangoAttrList *attributes, PangoAttribute *attribute, size_t start, size_t end)
{
    attribute->start_index = (guint)start;
    attribute->end_index = (guint)end;
    pango_attr_list_insert(attributes, attribute);
}

/* Attributes, and never markup, so that a user's text stays text. */
static void lay_out(PangoLayout *layout, Text text)
{
    GString *string = g_string_new("");
    PangoAttrList *attributes = pango_attr_list_new();
    if (text.bold)
        pango_attr_list_insert(attributes, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
    Glyph glyph;
    for (const char *cursor = text.start; typeset_next(text, &cursor, &glyph);) {
        char bytes[4];
        g_string_append_len(string, bytes, (gssize)text_encode(glyph.character, bytes));
        size_t start = string->len, end = start + glyph.index_length;
        if (glyph.variable && text.kind == TEXT_CAPTION)
            apply(attributes, pango_attr_style_new(PANGO_STYLE_ITALIC), start - 1, start);
        if (!glyph.index_length)
            continue;
        g_string_append_len(string, glyph.index, glyph.index_length);
        apply(attributes,
              pango_attr_size_new_absolute((int)(INDEX_SCALE * LAYOUT_SIZE * PANGO_SCALE)), start,
              end);
        apply(attributes, pango_attr_rise_new((int)(-INDEX_DROP * LAYOUT_SIZE * PANGO_SCALE)),
              start, end);
    }
    pango_layout_set_text(layout, string->str, (int)string->len);
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
    g_string_free(string, true);
}

static double measure(Device *device, Text text)
{
    PangoLayout *layout = ((PixelDevice *)device)->layout;
    int width;
    lay_out(layout, text);
    pango_layout_get_size(layout, &width, NULL);
    return width * text.size / (LAYOUT_SIZE * PANGO_SCALE);
}

static void set_ink(cairo_t *context, Theme theme, Ink ink, double opacity)
{
    int rgb = ink_rgb(theme, ink);
    cairo_set_source_rgba(context, (rgb >> 16) / 255.0, (rgb >> 8 & 0xFF) / 255.0,
                          (rgb & 0xFF) / 255.0, opacity);
}

/* Draws what is laid out, from the origin. */
static void show(PangoLayout *layout, cairo_t *context, double size, Lettering lettering,
                 Theme theme)
{
    PangoLayoutLine *line = pango_layout_get_line_readonly(layout, 0);
    cairo_scale(context, size / LAYOUT_SIZE, size / LAYOUT_SIZE);
    if (lettering.halo) {
        pango_cairo_layout_line_path(context, line);
        set_ink(context, theme, INK_PAPER, HALO_OPACITY);
        cairo_set_tolerance(context, 0.3);
        cairo_set_line_join(context, CAIRO_LINE_JOIN_ROUND);
        cairo_set_line_width(context, HALO_WIDTH * LAYOUT_SIZE);
        cairo_set_dash(context, NULL, 0, 0);
        cairo_stroke(context);
    }
    set_ink(context, theme, lettering.ink, 1);
    pango_cairo_show_layout_line(context, line);
    cairo_new_path(context);
}

/* The text's size is in pixels. The surface's origin is the text's place. */
static cairo_surface_t *new_stamp(PixelDevice *pixels, Text text, Lettering lettering, Theme theme)
{
    double left = -measure(&pixels->device, text) * align_share(lettering.align);
    PangoRectangle inked;
    pango_layout_line_get_pixel_extents(pango_layout_get_line_readonly(pixels->layout, 0), &inked,
                                        NULL);
    double scale = text.size / LAYOUT_SIZE, margin = HALO_WIDTH * text.size + 2;
    cairo_surface_t *stamp =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)(inked.width * scale + 2 * margin),
                                   (int)(inked.height * scale + 2 * margin));
    cairo_surface_set_device_offset(stamp, round(margin - left - inked.x * scale),
                                    round(margin - inked.y * scale));
    cairo_t *context = cairo_create(stamp);
    cairo_translate(context, left, 0);
    show(pixels->layout, context, text.size, lettering, theme);
    cairo_destroy(context);
    return stamp;
}

static cairo_surface_t *stamp_of(PixelDevice *pixels, Text text, Lettering lettering, Theme theme)
{
    char *key = g_strdup_printf("%d %d %d %d %d %d %.2f %.*s", (int)theme, (int)lettering.ink,
                                (int)lettering.align, lettering.halo, (int)text.kind, text.bold,
                                text.size, (int)(text.end - text.start), text.start);
    cairo_surface_t *stamp = g_hash_table_lookup(pixels->stamps, key);
    if (stamp) {
        g_free(key);
        return stamp;
    }
    if (g_hash_table_size(pixels->stamps) == MOST_STAMPS)
        g_hash_table_remove_all(pixels->stamps);
    stamp = new_stamp(pixels, text, lettering, theme);
    g_hash_table_insert(pixels->stamps, key, stamp);
    return stamp;
}

static void draw_text(Device *device, Text text, Vec2 at, Lettering lettering)
{
    PixelDevice *pixels = (PixelDevice *)device;
    cairo_t *context = pixels->context;
    Theme theme = device->theme;
    at.y = pixels->height - at.y;
    cairo_save(context);
    if (lettering.halo &&
        cairo_surface_get_type(cairo_get_target(context)) == CAIRO_SURFACE_TYPE_IMAGE) {
        cairo_user_to_device(context, &at.x, &at.y);
        cairo_user_to_device_distance(context, &text.size, &(double){0});
        cairo_identity_matrix(context);
        cairo_set_source_surface(context, stamp_of(pixels, text, lettering, theme), round(at.x),
                                 round(at.y));
        cairo_paint(context);
    } else {
        cairo_translate(context,
                        at.x - measure(&pixels->device, text) * align_share(lettering.align), at.y);
        show(pixels->layout, context, text.size, lettering, theme);
    }
    cairo_restore(context);
}

static void finish_shape(const PixelDevice *pixels, const Pen *pen)
{
    set_ink(pixels->context, pixels->device.theme, pen->ink, pen->opacity);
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
    pixels->layout = new_layout();
    pixels->stamps = g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                           (GDestroyNotify)cairo_surface_destroy);
    return pixels;
}

void pixel_device_free(PixelDevice *pixels)
{
    if (!pixels)
        return;
    g_object_unref(pixels->layout);
    g_hash_table_unref(pixels->stamps);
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
    set_ink(pixels->context, pixels->device.theme, INK_PAPER, 1);
    cairo_paint(context);
}
