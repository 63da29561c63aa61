/* SVG 1.1 with presentation attributes only, which every editor and converter understands. */
#include <stdint.h>

#include "base/text.h"
#include "export/device.h"

#define FONTS "'Latin Modern Roman', 'Times New Roman', Times, 'Liberation Serif', serif"

static double down(const Document *document, double y)
{
    return document->page->height - y;
}

static void put_character(FILE *out, uint32_t character)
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
        put_character(out, glyph.character);
    fprintf(out, "</%s>\n", name);
}

static void end_shape(FILE *out, const Pen *pen)
{
    const char *part = pen->width > 0 ? "stroke" : "fill";
    fprintf(out, " %s=\"#%s\"", part, colour_codes[pen->colour].hex);
    if (pen->opacity < 1)
        fprintf(out, " %s-opacity=\"%.2g\"", part, pen->opacity);
    if (pen->width > 0)
        fprintf(out, " stroke-width=\"%.2g\"", pen->width);
    if (pen->dash > 0)
        fprintf(out, " stroke-dasharray=\"%g %g\"", pen->dash, pen->gap);
    fputs("/>\n", out);
}

static void draw_arc(void *target, Arc arc, const Pen *pen)
{
    const Document *document = target;
    FILE *out = document->stream;
    if (arc.sweep == FULL_TURN) {
        fprintf(out, "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\"", arc.centre.x,
                down(document, arc.centre.y), fmax(arc.radius, 0.01));
    } else {
        /* In thirds: SVG finds the centre from the ends, and does so badly near a half turn. */
        fputs("<path d=\"M", out);
        for (int third = 0; third <= 3; third++) {
            Vec2 at = arc_point(arc, arc.sweep * third / 3);
            if (third)
                fprintf(out, "A%.2f %.2f 0 0 0 ", arc.radius, arc.radius);
            fprintf(out, "%.2f %.2f", at.x, down(document, at.y));
        }
        fputc('"', out);
    }
    end_shape(out, pen);
}

static void draw_path(void *target, const Path *path, const Pen *pen)
{
    const Document *document = target;
    FILE *out = document->stream;
    fputs("<path d=\"", out);
    for (size_t i = 0; i < path->count; i++) {
        Vertex vertex = path->vertices[i];
        fprintf(out, "%c%.2f %.2f%s", vertex.starts_ring ? 'M' : 'L', vertex.at.x,
                down(document, vertex.at.y), path_closes_at(path, i) ? "Z" : "");
    }
    fputc('"', out);
    end_shape(out, pen);
}

static void draw_text(const Document *document, Text text, Vec2 at, Colour colour)
{
    FILE *out = document->stream;
    fprintf(out, "<text x=\"%.2f\" y=\"%.2f\" font-size=\"%g\" fill=\"#%s\"%s>", at.x,
            down(document, at.y), text.size, colour_codes[colour].hex,
            text.kind == TEXT_TITLE ? " font-weight=\"bold\"" : "");
    /* An index moves the baseline down, and the glyph after it moves it back: not every browser
     * knows baseline-shift. */
    double drop = 0.2 * text.size;
    bool lowered = false;
    Glyph glyph;
    for (const char *cursor = text.start; typeset_next(text, &cursor, &glyph);) {
        if (lowered)
            fprintf(out, "<tspan dy=\"%g\">", -drop);
        if (glyph.variable)
            fprintf(out, "<tspan font-style=\"italic\">%c</tspan>", (int)glyph.character);
        else
            put_character(out, glyph.character);
        if (lowered)
            fputs("</tspan>", out);
        lowered = glyph.index_length > 0;
        if (lowered)
            fprintf(out, "<tspan dy=\"%g\" font-size=\"%g\">%.*s</tspan>", drop,
                    text.size * INDEX_SCALE, glyph.index_length, glyph.index);
    }
    fputs("</text>\n", out);
}

static void begin(const Document *document, const Scene *scene)
{
    FILE *out = document->stream;
    double height = document->page->height;
    fprintf(
        out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%gpt\" height=\"%gpt\" "
        "viewBox=\"0 0 %g %g\" xml:space=\"preserve\" font-family=\"" FONTS "\" "
        "text-anchor=\"middle\" fill=\"none\" fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n",
        PAGE_WIDTH, height, PAGE_WIDTH, height);
    put_literal_element(out, "title", scene->title);
    put_literal_element(out, "desc", scene->caption);
    fprintf(out, "<rect width=\"%g\" height=\"%g\" fill=\"#FFFFFF\"/>\n", PAGE_WIDTH, height);
}

static void clip(const Document *document)
{
    Box box = document->page->picture;
    fprintf(document->stream,
            "<clipPath id=\"picture\"><rect x=\"%g\" y=\"%g\" width=\"%g\" height=\"%g\"/>"
            "</clipPath>\n<g clip-path=\"url(#picture)\">\n",
            box.low.x, down(document, box.high.y), box.high.x - box.low.x, box.high.y - box.low.y);
}

static void end(const Document *document)
{
    fputs("</g>\n</svg>\n", document->stream);
}

const Format svg_format = {".svg", SIZE_MAX, {draw_arc, draw_path}, begin, clip, draw_text, end};
