#include "export/tex_text.h"

#include <inttypes.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"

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

void tex_text_put(FILE *out, Text text)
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
