#include "tui/frame_text.h"

#include <ctype.h>
#include <stdio.h>
#include <wchar.h>

#include "app/action.h"
#include "base/array.h"
#include "base/text.h"

static const struct {
    uint32_t character;
    const char *plain;
} spellings[] = {
    {U'°', " deg"}, {U'±', "+-"},  {U'²', "^2"}, {U'³', "^3"},    {U'·', "."}, {U'×', "x"},
    {U'á', "a"},    {U'é', "e"},   {U'ó', "o"},  {U'ö', "o"},     {U'ü', "u"}, {U'ε', "e"},
    {U'π', "pi"},   {U'ρ', "rho"}, {U'σ', "s"},  {U'Ω', "Omega"}, {U'–', "-"}, {U'—', "--"},
    {U'‘', "'"},    {U'’', "'"},   {U'“', "\""}, {U'”', "\""},    {U'•', "*"}, {U'…', "..."},
    {U'←', "<-"},   {U'↑', "^"},   {U'→', "->"}, {U'↓', "v"},     {U'−', "-"}, {U'√', "sqrt"},
    {U'≈', "~"},    {U'≠', "!="},  {U'≤', "<="}, {U'≥', ">="},    {U'─', "-"}, {U'━', "="},
    {U'│', "|"},    {U'├', "|"},   {U'└', "`"},  {U'█', "#"},     {U'▶', ">"}, {U'●', "*"},
    {U'○', "o"},    {U'✓', "+"},   {U'✗', "x"},  {U'↗', "/"},
};

static int spell_plainly(uint32_t character, uint32_t *cells)
{
    const char *plain = "?";
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (spellings[i].character == character)
            plain = spellings[i].plain;
    int count = 0;
    for (; plain[count]; count++)
        cells[count] = plain[count] == ' ' ? NO_BREAK_SPACE : (uint32_t)plain[count];
    return count;
}

int frame_text_spell(const char **cursor, bool ascii, uint32_t cells[MOST_CELLS_A_CHARACTER])
{
    uint32_t character = text_decode(cursor);
    cells[0] = text_is_printable(character) ? character : '?';
    if (cells[0] <= NO_BREAK_SPACE)
        return 1;
    if (ascii)
        return spell_plainly(character, cells);
    int width = wcwidth((wchar_t)character);
    cells[1] = CELL_CONTINUED;
    return width < 0 ? 1 : width;
}

int frame_text_width(const Frame *frame, const char *text)
{
    int width = 0;
    uint32_t cells[MOST_CELLS_A_CHARACTER];
    while (*text)
        width += frame_text_spell(&text, frame->ascii, cells);
    return width;
}

void frame_text_cell(Frame *frame, int column, int row, TextStyle pen, uint32_t character)
{
    if (column >= 0 && column < frame->columns && row >= 0 && row < frame->rows)
        frame->cells[row * frame->columns + column] =
            (Cell){character == NO_BREAK_SPACE ? ' ' : character, pen.ink, pen.tint, pen.style};
}

void frame_text_fill(Frame *frame, Rect rect, TextStyle pen, const char *character)
{
    uint32_t cells[MOST_CELLS_A_CHARACTER];
    frame_text_spell(&character, frame->ascii, cells);
    for (int row = rect.row; row < rect.row + rect.rows; row++)
        for (int column = rect.column; column < rect.column + rect.columns; column++)
            frame_text_cell(frame, column, row, pen, cells[0]);
}

static void frame_text_next(Frame *frame, Rect *line, TextStyle pen, uint32_t character)
{
    frame_text_cell(frame, line->column++, line->row, pen, character);
    line->columns--;
}

void frame_text_write(Frame *frame, Rect *line, TextStyle pen, const char *text)
{
    int reserved = frame_text_width(frame, text) > line->columns ? 2 : 0;
    while (*text) {
        uint32_t cells[MOST_CELLS_A_CHARACTER];
        int count = frame_text_spell(&text, frame->ascii, cells);
        if (count > line->columns - reserved)
            break;
        for (int i = 0; i < count; i++)
            frame_text_next(frame, line, pen, cells[i]);
    }
    for (int i = 0; i < reserved && line->columns > 0; i++)
        frame_text_next(frame, line, pen, '.');
}

/* In Unicode's small letters if it has them all, and otherwise after a caret. */
static void write_exponent(const Run *run, bool ascii, char *text, size_t size)
{
    static const uint32_t small[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ⁻ ",
                          plain[] = U"0123456789+-=()abcdefghijklmnoprstuvwxyz− ";
    int length = (int)(run->end - run->start);
    bool has_all = !ascii, is_word = true;
    text[0] = '\0';
    for (const char *at = run->start; at < run->end;) {
        uint32_t character = text_decode(&at);
        size_t i = 0;
        while (plain[i] && plain[i] != character)
            i++;
        char bytes[5] = "";
        text_encode(small[i], bytes);
        text_append(text, size, "%s", bytes);
        has_all &= plain[i] != 0;
        is_word &= character < 0x80 && (isalnum((int)character) || character == '.');
    }
    if (!has_all)
        snprintf(text, size, is_word ? "^%.*s" : "^(%.*s)", length, run->start);
}

TextStyle frame_text_of_run(const Paragraph *paragraph, const Run *run, bool ascii,
                            char text[sizeof paragraph->text])
{
    if (run->action > 0 && run->action < ACTION_COUNT)
        text_copy(text, sizeof paragraph->text, action_keys(run->action, 0).text);
    else if (run->raised)
        write_exponent(run, ascii, text, sizeof paragraph->text);
    else
        snprintf(text, sizeof paragraph->text, "%.*s", (int)(run->end - run->start), run->start);
    bool bold = run->strong != (paragraph->formula && !paragraph->refuted);
    return (TextStyle){(uint8_t)run->ink, TINT_NONE, bold ? STYLE_BOLD : 0};
}

void frame_text_paragraph(Frame *frame, Rect *line, const Paragraph *paragraph)
{
    char text[sizeof paragraph->text];
    for (Run run = {0}; paragraph_next_run(paragraph, &run);) {
        TextStyle style = frame_text_of_run(paragraph, &run, frame->ascii, text);
        frame_text_write(frame, line, style, text);
    }
}
