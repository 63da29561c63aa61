#include "export/tikz_device.h"

#include <inttypes.h>
#include <string.h>

#include "base/array.h"
#include "base/unused.h"

/* TeX holds the whole picture in a memory of fixed size; TeX Live's is full at about 40,000. */
#define MOST_PIECES 24000
#define VERTICES_A_LINE 5
/* Plain TikZ cannot outline letters. Only on the globe do labels need this in place of that. */
#define HALO ", fill=paper, fill opacity=0.7, text opacity=1, rounded corners=2bp, inner sep=1bp"

static const struct {
    uint32_t character;
    const char *tex;
} spellings[] = {
    {'#', "\\#"},
    {'%', "\\%"},
    {'&', "\\&"},
    {'$', "{\\char36}"},
    {'<', "$<$"},
    {'>', "$>$"},
    {'|', "$|$"},
    {'-', "-{}"},
    {'\'', "'{}"},
    {'`', "\\texttt{\\char18}"},
    {0xA0, "~"},
    {U'–', "--{}"},
    {U'—', "---{}"},
    {U'‘', "{`}"},
    {U'’', "'{}"},
    {U'“', "{``}"},
    {U'”', "''{}"},
    {U'…', "\\dots{}"},
    {U'−', "$-$"},
    {U'±', "$\\pm$"},
    {U'×', "$\\times$"},
    {U'·', "$\\cdot$"},
    {U'÷', "$\\div$"},
    {U'°', "$^\\circ$"},
    {U'′', "$'$"},
    {U'²', "$^2$"},
    {U'³', "$^3$"},
    {U'½', "$\\frac12$"},
    {U'≤', "$\\le$"},
    {U'≥', "$\\ge$"},
    {U'≠', "$\\ne$"},
    {U'≈', "$\\approx$"},
    {U'√', "$\\surd$"},
    {U'∞', "$\\infty$"},
    {U'∈', "$\\in$"},
    {U'∩', "$\\cap$"},
    {U'∪', "$\\cup$"},
    {U'⊥', "$\\perp$"},
    {U'∠', "$\\angle$"},
    {U'•', "$\\bullet$"},
    {U'→', "$\\to$"},
    {U'←', "$\\gets$"},
    {U'⇒', "$\\Rightarrow$"},
    {U'α', "$\\alpha$"},
    {U'β', "$\\beta$"},
    {U'γ', "$\\gamma$"},
    {U'δ', "$\\delta$"},
    {U'ε', "$\\varepsilon$"},
    {U'θ', "$\\theta$"},
    {U'λ', "$\\lambda$"},
    {U'μ', "$\\mu$"},
    {U'π', "$\\pi$"},
    {U'ρ', "$\\rho$"},
    {U'σ', "$\\sigma$"},
    {U'τ', "$\\tau$"},
    {U'φ', "$\\varphi$"},
    {U'ω', "$\\omega$"},
    {U'Δ', "$\\Delta$"},
    {U'Θ', "$\\Theta$"},
    {U'Σ', "$\\Sigma$"},
    {U'Ω', "$\\Omega$"},
};

/* LaTeX reads these from UTF-8 and builds them from a letter and an accent. */
static bool is_accented_letter(uint32_t character, const char *bytes)
{
    return character >= U'À' && character <= U'ž' && !strstr("ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", bytes);
}

static void put_character(FILE *out, uint32_t character)
{
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (spellings[i].character == character) {
            fputs(spellings[i].tex, out);
            return;
        }
    }
    char bytes[5] = "";
    text_encode(character, bytes);
    if (strstr("\\{}_^~\"", bytes)) /* only the typewriter font has these */
        fprintf(out, "{\\normalfont\\ttfamily\\char%" PRIu32 "}", character);
    else if (character < 0x80 || is_accented_letter(character, bytes))
        fputs(bytes, out);
    else
        fprintf(out, "\\resizebox{.75em}{1ex}{[%04" PRIX32 "]}", character);
}

void tikz_device_put_text(FILE *out, Text text)
{
    Glyph glyph;
    for (const char *cursor = text.start; typeset_next(text, &cursor, &glyph);) {
        if (glyph.index_length)
            fprintf(out, "$%c_{%.*s}$", (int)glyph.character, glyph.index_length, glyph.index);
        else if (glyph.variable)
            fprintf(out, "$%c$", (int)glyph.character);
        else
            put_character(out, glyph.character);
    }
}

static FILE *begin_shape(Device *device, const Pen *pen, size_t pieces)
{
    TikzDevice *tikz = (TikzDevice *)device;
    FILE *out = tikz->out;
    tikz->pieces += pieces;
    fprintf(out, "\\%s[%s", pen->width > 0 ? "draw" : "fill", ink_name(pen->ink));
    if (pen->opacity < 1)
        fprintf(out, ", opacity=%.2g", pen->opacity);
    if (pen->width > 0)
        fprintf(out, ", line width=%.2gbp", pen->width);
    if (pen->dash > 0)
        fprintf(out, ", dash pattern=on %gbp off %gbp", pen->dash, pen->gap);
    fputc(']', out);
    return out;
}

static void draw_arc(Device *device, Arc arc, const Pen *pen)
{
    FILE *out = begin_shape(device, pen, 4);
    if (arc.sweep == FULL_TURN) {
        fprintf(out, " (%.2f,%.2f) circle[radius=%.2f];\n", arc.centre.x, arc.centre.y, arc.radius);
        return;
    }
    Vec2 from = arc_point(arc, 0);
    fprintf(out, " (%.2f,%.2f) arc[start angle=%.3f, delta angle=%.3f, radius=%.2f];\n", from.x,
            from.y, arc.start * 180 / M_PI, arc.sweep * 180 / M_PI, arc.radius);
}

static void draw_path(Device *device, const Path *path, const Pen *pen)
{
    FILE *out = begin_shape(device, pen, path->count);
    for (size_t i = 0; i < path->count; i++) {
        Vertex vertex = path->vertices[i];
        if (path_closes_at(path, i))
            fputs(" -- cycle", out);
        else
            fprintf(out, "%s%s(%.2f,%.2f)", i && i % VERTICES_A_LINE == 0 ? "\n  " : " ",
                    vertex.starts_ring ? "" : "-- ", vertex.at.x, vertex.at.y);
    }
    fputs(";\n", out);
}

static void shade(Device *device, Vec2 centre, double radius)
{
    ((TikzDevice *)device)->shaded = true;
    fprintf(((TikzDevice *)device)->out,
            "\\shade[ball color=white, opacity=0.25] (%.2f,%.2f) circle[radius=%.2f];\n", centre.x,
            centre.y, radius);
}

static double measure(Device *device UNUSED, Text text)
{
    return typeset_width(text);
}

static void draw_text(Device *device, Text text, Vec2 at, Lettering lettering)
{
    static const char *const anchors[] = {", anchor=base west", "", ", anchor=base west",
                                          ", anchor=base east"};
    FILE *out = ((TikzDevice *)device)->out;
    fprintf(out, "\\node[text=%s, font=%s%s%s%s] at (%.2f,%.2f) {", ink_name(lettering.ink),
            text.size >= 12   ? "\\large"
            : text.size >= 10 ? "\\normalsize"
                              : "\\footnotesize",
            text.bold ? "\\bfseries\\boldmath" : "", anchors[lettering.align],
            lettering.halo && ((TikzDevice *)device)->shaded ? HALO : "", at.x, at.y);
    tikz_device_put_text(out, text);
    fputs("};\n", out);
}

static void clip(Device *device, const Box *box)
{
    FILE *out = ((TikzDevice *)device)->out;
    if (box)
        fprintf(out, "\\begin{scope}\n\\clip (%g,%g) rectangle (%g,%g);\n", box->low.x, box->low.y,
                box->high.x, box->high.y);
    else
        fputs("\\end{scope}\n", out);
}

TikzDevice tikz_device_new(void)
{
    return (TikzDevice){.device = {.theme = THEME_LIGHT,
                                   .path = draw_path,
                                   .shade = shade,
                                   .measure = measure,
                                   .text = draw_text,
                                   .arc = draw_arc,
                                   .clip = clip}};
}

void tikz_device_begin(TikzDevice *tikz, FILE *out, Vec2 size)
{
    tikz->out = out;
    fputs("\\documentclass[tikz]{standalone}\n"
          "\\begin{document}\n"
          "\\begin{tikzpicture}[x=1bp, y=1bp, line join=round, even odd rule,\n"
          "  every node/.style={anchor=base, inner sep=0}]\n",
          out);
    for (Ink ink = 0; ink < INK_COUNT; ink++)
        fprintf(out, "\\definecolor{%s}{HTML}{%06X}\n", ink_name(ink), ink_rgb(THEME_LIGHT, ink));
    fprintf(out, "\\useasboundingbox (0,0) rectangle (%g,%g);\n", size.x, size.y);
}

bool tikz_device_end(TikzDevice *tikz, Error *error)
{
    fputs("\\end{tikzpicture}\n\\end{document}\n", tikz->out);
    return tikz->pieces <= MOST_PIECES ||
           FAIL(error,
                "this figure is too crowded for the memory of TeX (about %d circles); "
                "write it as .svg, or draw less of the game",
                MOST_PIECES / 4);
}
