#include "picture/draw/pixel_text.h"

#include <pango/pangocairo.h>
#include <stdlib.h>

#include "base/must_allocate.h"
#include "base/text.h"

#define FONTS "DejaVu Sans,Verdana,sans-serif"
/* All text is laid out at one size and then scaled, so its width is the same on every surface. */
#define LAYOUT_SIZE 64.0
#define MOST_STAMPS 256

struct PixelText {
    PangoLayout *layout;
    /* A halo is slow to draw, and the same labels come in every frame. So on an image each label is
     * drawn once, as a small surface of its own. */
    GHashTable *stamps;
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

PixelText *pixel_text_new(void)
{
    PixelText *setter = must_allocate(1, sizeof *setter);
    setter->layout = new_layout();
    setter->stamps = g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                           (GDestroyNotify)cairo_surface_destroy);
    return setter;
}

void pixel_text_free(PixelText *setter)
{
    g_object_unref(setter->layout);
    g_hash_table_unref(setter->stamps);
    free(setter);
}

static void mark(PangoAttrList *attributes, PangoAttribute *attribute, size_t start, size_t end)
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
            mark(attributes, pango_attr_style_new(PANGO_STYLE_ITALIC), start - 1, start);
        if (!glyph.index_length)
            continue;
        g_string_append_len(string, glyph.index, glyph.index_length);
        mark(attributes,
             pango_attr_size_new_absolute((int)(INDEX_SCALE * LAYOUT_SIZE * PANGO_SCALE)), start,
             end);
        mark(attributes, pango_attr_rise_new((int)(-INDEX_DROP * LAYOUT_SIZE * PANGO_SCALE)), start,
             end);
    }
    pango_layout_set_text(layout, string->str, (int)string->len);
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
    g_string_free(string, true);
}

double pixel_text_measure(PixelText *setter, Text text)
{
    int width;
    lay_out(setter->layout, text);
    pango_layout_get_size(setter->layout, &width, NULL);
    return width * text.size / (LAYOUT_SIZE * PANGO_SCALE);
}

static void set_rgb(cairo_t *context, int rgb, double opacity)
{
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
        set_rgb(context, ink_rgb(theme, INK_PAPER), HALO_OPACITY);
        cairo_set_tolerance(context, 0.3);
        cairo_set_line_join(context, CAIRO_LINE_JOIN_ROUND);
        cairo_set_line_width(context, HALO_WIDTH * LAYOUT_SIZE);
        cairo_set_dash(context, NULL, 0, 0);
        cairo_stroke(context);
    }
    set_rgb(context, ink_rgb(theme, lettering.ink), 1);
    pango_cairo_show_layout_line(context, line);
    cairo_new_path(context);
}

/* The text's size is in pixels. The surface's origin is the text's place. */
static cairo_surface_t *new_stamp(PixelText *setter, Text text, Lettering lettering, Theme theme)
{
    double left = -pixel_text_measure(setter, text) * align_share(lettering.align);
    PangoRectangle inked;
    pango_layout_line_get_pixel_extents(pango_layout_get_line_readonly(setter->layout, 0), &inked,
                                        NULL);
    double scale = text.size / LAYOUT_SIZE, margin = HALO_WIDTH * text.size + 2;
    cairo_surface_t *stamp =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)(inked.width * scale + 2 * margin),
                                   (int)(inked.height * scale + 2 * margin));
    cairo_surface_set_device_offset(stamp, round(margin - left - inked.x * scale),
                                    round(margin - inked.y * scale));
    cairo_t *context = cairo_create(stamp);
    cairo_translate(context, left, 0);
    show(setter->layout, context, text.size, lettering, theme);
    cairo_destroy(context);
    return stamp;
}

static cairo_surface_t *stamp_of(PixelText *setter, Text text, Lettering lettering, Theme theme)
{
    char *key = g_strdup_printf("%d %d %d %d %d %d %.2f %.*s", (int)theme, (int)lettering.ink,
                                (int)lettering.align, lettering.halo, (int)text.kind, text.bold,
                                text.size, (int)(text.end - text.start), text.start);
    cairo_surface_t *stamp = g_hash_table_lookup(setter->stamps, key);
    if (stamp) {
        g_free(key);
        return stamp;
    }
    if (g_hash_table_size(setter->stamps) == MOST_STAMPS)
        g_hash_table_remove_all(setter->stamps);
    stamp = new_stamp(setter, text, lettering, theme);
    g_hash_table_insert(setter->stamps, key, stamp);
    return stamp;
}

void pixel_text_draw(PixelText *setter, cairo_t *context, Text text, Vec2 at, Lettering lettering,
                     Theme theme)
{
    cairo_save(context);
    if (lettering.halo &&
        cairo_surface_get_type(cairo_get_target(context)) == CAIRO_SURFACE_TYPE_IMAGE) {
        cairo_user_to_device(context, &at.x, &at.y);
        cairo_user_to_device_distance(context, &text.size, &(double){0});
        cairo_identity_matrix(context);
        cairo_set_source_surface(context, stamp_of(setter, text, lettering, theme), round(at.x),
                                 round(at.y));
        cairo_paint(context);
    } else {
        cairo_translate(
            context, at.x - pixel_text_measure(setter, text) * align_share(lettering.align), at.y);
        show(setter->layout, context, text.size, lettering, theme);
    }
    cairo_restore(context);
}
