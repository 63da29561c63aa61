#include "export/svg_device.h"

#include "base/text.h"
#include "base/unused.h"

#define FONTS "Helvetica, Arial, 'Liberation Sans', sans-serif"

static double down(const SvgDevice *svg, double y)
{
    return svg->size.y - y;
}

void svg_device_put_character(FILE *out, uint32_t character)
{
    char bytes[4];
    switch (character) {
    case '<': fputs("&lt;", out); break;
    case '>': fputs("&gt;", out); break;
    case '&': fputs("&amp;", out); break;
    default: fwrite(bytes, 1, text_encode(character, bytes), out);
    }
}

static void put_literal_element(FILE *out, const char *name, const char *string)
{
    Text text = typeset_text(string, TEXT_TITLE, 0);
    Glyph glyph;
    fprintf(out, "<%s>", name);
    for (const char *cursor = text.start; typeset_next(text, &cursor, &glyph);)
        svg_device_put_character(out, glyph.character);
    fprintf(out, "</%s>\n", name);
}

static void end_shape(const SvgDevice *svg, const Pen *pen)
{
    FILE *out = svg->out;
    const char *part = pen->width > 0 ? "stroke" : "fill";
    fprintf(out, " %s=\"#%06X\"", part, ink_rgb(svg->device.theme, pen->ink));
    if (pen->opacity < 1)
        fprintf(out, " %s-opacity=\"%.2g\"", part, pen->opacity);
    if (pen->width > 0)
        fprintf(out, " stroke-width=\"%.2g\"", pen->width);
    if (pen->dash > 0)
        fprintf(out, " stroke-dasharray=\"%g %g\"", pen->dash, pen->gap);
    fputs("/>\n", out);
}

static void draw_arc(Device *device, Arc arc, const Pen *pen)
{
    const SvgDevice *svg = (SvgDevice *)device;
    FILE *out = svg->out;
    if (arc.sweep == FULL_TURN) {
        fprintf(out, "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\"", arc.centre.x,
                down(svg, arc.centre.y), fmax(arc.radius, 0.01));
    } else {
        /* In thirds: SVG finds the centre from the ends, and does so badly near a half turn. */
        fputs("<path d=\"M", out);
        for (int third = 0; third <= 3; third++) {
            Vec2 at = arc_point(arc, arc.sweep * third / 3);
            if (third)
                fprintf(out, "A%.2f %.2f 0 0 0 ", arc.radius, arc.radius);
            fprintf(out, "%.2f %.2f", at.x, down(svg, at.y));
        }
        fputc('"', out);
    }
    end_shape(svg, pen);
}

static void draw_path(Device *device, const Path *path, const Pen *pen)
{
    const SvgDevice *svg = (SvgDevice *)device;
    FILE *out = svg->out;
    fputs("<path d=\"", out);
    for (size_t i = 0; i < path->count; i++) {
        Vertex vertex = path->vertices[i];
        if (path_closes_at(path, i))
            fputc('Z', out);
        else
            fprintf(out, "%c%.2f %.2f", vertex.starts_ring ? 'M' : 'L', vertex.at.x,
                    down(svg, vertex.at.y));
    }
    fputc('"', out);
    end_shape(svg, pen);
}

static void shade(Device *device, Vec2 centre, double radius)
{
    SvgDevice *svg = (SvgDevice *)device;
    fprintf(svg->out, "<radialGradient id=\"shading-%d\" cx=\"%g\" cy=\"%g\" r=\"%g\">",
            ++svg->gradients, (1 + SHADING_LIGHT.x) / 2, (1 - SHADING_LIGHT.y) / 2,
            SHADING_REACH / 2);
    for (size_t i = 0; i < SHADING_STOPS; i++) {
        ShadingStop stop = shading_stop(i);
        fprintf(svg->out, "<stop offset=\"%g\" stop-color=\"%s\" stop-opacity=\"%g\"/>", stop.place,
                stop.white > 0 ? "white" : "black", stop.opacity);
    }
    fprintf(svg->out,
            "</radialGradient>\n<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\" "
            "fill=\"url(#shading-%d)\"/>\n",
            centre.x, down(svg, centre.y), radius, svg->gradients);
}

static double measure(Device *device UNUSED, Text text)
{
    return typeset_width(text);
}

static void draw_text(Device *device, Text text, Vec2 at, Lettering lettering)
{
    static const char *const anchors[] = {"start", "middle", "start", "end"};
    const SvgDevice *svg = (SvgDevice *)device;
    FILE *out = svg->out;
    fprintf(out, "<text x=\"%.2f\" y=\"%.2f\" text-anchor=\"%s\" font-size=\"%g\" fill=\"#%06X\"%s",
            at.x, down(svg, at.y), anchors[lettering.align], text.size,
            ink_rgb(device->theme, lettering.ink), text.bold ? " font-weight=\"bold\"" : "");
    if (lettering.halo)
        fprintf(
            out,
            " stroke=\"#%06X\" stroke-opacity=\"%g\" stroke-width=\"%g\" paint-order=\"stroke\"",
            ink_rgb(device->theme, INK_PAPER), HALO_OPACITY, HALO_WIDTH * text.size);
    fputc('>', out);
    /* An index moves the baseline down, and the glyph after it moves it back: not every browser
     * knows baseline-shift. */
    double drop = INDEX_DROP * text.size;
    bool lowered = false;
    Glyph glyph;
    for (const char *cursor = text.start; typeset_next(text, &cursor, &glyph);) {
        if (lowered)
            fprintf(out, "<tspan dy=\"%g\">", -drop);
        if (glyph.variable && text.kind == TEXT_CAPTION)
            fprintf(out, "<tspan font-style=\"italic\">%c</tspan>", (int)glyph.character);
        else
            svg_device_put_character(out, glyph.character);
        if (lowered)
            fputs("</tspan>", out);
        lowered = glyph.index_length > 0;
        if (lowered)
            fprintf(out, "<tspan dy=\"%g\" font-size=\"%g\">%.*s</tspan>", drop,
                    text.size * INDEX_SCALE, glyph.index_length, glyph.index);
    }
    fputs("</text>\n", out);
}

/* An inner <svg> clips, and needs no id that another figure on the page could share. */
static void clip(Device *device, const Box *box)
{
    const SvgDevice *svg = (SvgDevice *)device;
    if (!box) {
        fputs("</svg>\n", svg->out);
        return;
    }
    Vec2 corner = {box->low.x, down(svg, box->high.y)}, size = box_size(*box);
    fprintf(svg->out,
            "<svg x=\"%g\" y=\"%g\" width=\"%g\" height=\"%g\" viewBox=\"%g %g %g %g\">\n",
            corner.x, corner.y, size.x, size.y, corner.x, corner.y, size.x, size.y);
}

SvgDevice svg_device_new(Theme theme)
{
    return (SvgDevice){.device = {.theme = theme,
                                  .path = draw_path,
                                  .shade = shade,
                                  .measure = measure,
                                  .text = draw_text,
                                  .arc = draw_arc,
                                  .clip = clip}};
}

void svg_device_begin(SvgDevice *svg, FILE *out, Vec2 size, const Scene *scene)
{
    svg->out = out;
    svg->size = size;
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%gpt\" height=\"%gpt\" "
            "viewBox=\"0 0 %g %g\" xml:space=\"preserve\" font-family=\"" FONTS "\" "
            "fill=\"none\" fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n",
            size.x, size.y, size.x, size.y);
    put_literal_element(out, "title", scene->title);
    put_literal_element(out, "desc", scene->caption);
    fprintf(out, "<rect width=\"%g\" height=\"%g\" fill=\"#%06X\"/>\n", size.x, size.y,
            ink_rgb(svg->device.theme, INK_PAPER));
}

void svg_device_end(SvgDevice *svg)
{
    fputs("</svg>\n", svg->out);
}
