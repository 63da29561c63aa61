/* A standalone LaTeX document with one tikzpicture, for pdflatex and its default fonts. */
#include "base/unused.h"
#include "export/device.h"
#include "export/tex_text.h"

/* TeX holds the whole picture in a memory of fixed size; TeX Live's is full at about 40,000. */
#define MOST_PIECES 24000
#define VERTICES_A_LINE 5

static void begin_shape(FILE *out, const Pen *pen)
{
    fprintf(out, "\\%s[%s", pen->width > 0 ? "draw" : "fill", colour_codes[pen->colour].name);
    if (pen->opacity < 1)
        fprintf(out, ", opacity=%.2g", pen->opacity);
    if (pen->width > 0)
        fprintf(out, ", line width=%.2gbp", pen->width);
    if (pen->dash > 0)
        fprintf(out, ", dash pattern=on %gbp off %gbp", pen->dash, pen->gap);
    fputc(']', out);
}

static void draw_arc(void *target, Arc arc, const Pen *pen)
{
    FILE *out = ((const Document *)target)->stream;
    begin_shape(out, pen);
    if (arc.sweep == FULL_TURN) {
        fprintf(out, " (%.2f,%.2f) circle[radius=%.2f];\n", arc.centre.x, arc.centre.y, arc.radius);
        return;
    }
    Vec2 from = arc_point(arc, 0);
    fprintf(out, " (%.2f,%.2f) arc[start angle=%.3f, delta angle=%.3f, radius=%.2f];\n", from.x,
            from.y, arc.start * 180 / M_PI, arc.sweep * 180 / M_PI, arc.radius);
}

static void draw_path(void *target, const Path *path, const Pen *pen)
{
    FILE *out = ((const Document *)target)->stream;
    begin_shape(out, pen);
    for (size_t i = 0; i < path->count; i++) {
        Vertex vertex = path->vertices[i];
        fprintf(out, "%s%s(%.2f,%.2f)%s", i && i % VERTICES_A_LINE == 0 ? "\n  " : " ",
                vertex.starts_ring ? "" : "-- ", vertex.at.x, vertex.at.y,
                path_closes_at(path, i) ? " -- cycle" : "");
    }
    fputs(";\n", out);
}

static void draw_text(const Document *document, Text text, Vec2 at, Colour colour)
{
    static const char *const fonts[] = {[TEXT_TITLE] = "\\large\\bfseries",
                                        [TEXT_CAPTION] = "\\normalsize",
                                        [TEXT_LABEL] = "\\normalsize"};
    fprintf(document->stream, "\\node[text=%s, font=%s] at (%.2f,%.2f) {",
            colour_codes[colour].name, fonts[text.kind], at.x, at.y);
    tex_text_put(document->stream, text);
    fputs("};\n", document->stream);
}

static void begin(const Document *document, const Scene *scene UNUSED)
{
    FILE *out = document->stream;
    fputs("\\documentclass[tikz]{standalone}\n"
          "\\begin{document}\n"
          "\\begin{tikzpicture}[x=1bp, y=1bp, line join=round, even odd rule,\n"
          "  every node/.style={anchor=base, inner sep=0}]\n",
          out);
    for (Colour colour = 0; colour < COLOUR_COUNT; colour++)
        fprintf(out, "\\definecolor{%s}{HTML}{%s}\n", colour_codes[colour].name,
                colour_codes[colour].hex);
    fprintf(out, "\\useasboundingbox (0,0) rectangle (%g,%g);\n", PAGE_WIDTH,
            document->page->height);
}

static void clip(const Document *document)
{
    Box box = document->page->picture;
    fprintf(document->stream, "\\clip (%g,%g) rectangle (%g,%g);\n", box.low.x, box.low.y,
            box.high.x, box.high.y);
}

static void end(const Document *document)
{
    fputs("\\end{tikzpicture}\n\\end{document}\n", document->stream);
}

const Format tikz_format = {".tex",    MOST_PIECES, {draw_arc, draw_path}, begin, clip,
                            draw_text, end};
