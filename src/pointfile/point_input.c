#include "pointfile/point_input.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"

enum { MOST_FIRST_MIB = 16 };

void point_input_clear(PointInput *input)
{
    source_free(input->source);
    for (size_t i = 0; i < input->kept_count; i++)
        free(input->kept[i].text);
    free(input->kept);
    free(input->clean);
    if (input->windows_1252)
        iconv_close(input->windows_1252);
}

Field point_input_extension(const PointInput *input)
{
    const char *dot = input->options->path ? strrchr(input->options->path, '.') : NULL;
    return field_of(dot ? dot + 1 : "");
}

Error *point_input_fault(PointInput *input)
{
    return input->failed ? NULL : &input->fault;
}

bool point_input_fail(PointInput *input, size_t line)
{
    if (line)
        error_prefix(point_input_fault(input), "line %zu", line);
    input->failed = input->ended = true;
    return false;
}

static bool fail_without_memory(PointInput *input)
{
    error_no_memory(point_input_fault(input));
    return point_input_fail(input, 0);
}

Error *point_input_new_note(PointInput *input)
{
    Notes *notes = input->notes;
    return input->failed || notes->count == MAX_NOTES ? NULL : &notes->items[notes->count++];
}

static uint32_t next_character(PointInput *input, const char **cursor)
{
    char byte = **cursor, decoded[5] = "", *in = &byte, *out = decoded;
    const char *start = *cursor;
    uint32_t character = text_decode(cursor);
    if (character != TEXT_INVALID || *cursor != start + 1)
        return character;
    if (!input->windows_1252)
        input->windows_1252 = source_open_decoder("WINDOWS-1252");
    if (input->windows_1252)
        iconv(input->windows_1252, &in, &(size_t){1}, &out, &(size_t){4});
    return *decoded ? text_decode(&(const char *){decoded}) : TEXT_INVALID;
}

/* 0 for a character of no width. Curly quotes become single ones, which need not be closed. */
static uint32_t as_typed(uint32_t character)
{
    static const struct {
        uint32_t first, last;
        unsigned char typed;
    } ranges[] = {
        {0x00A0, 0x00A0, ' '}, {0x2000, 0x200A, ' '},  {0x200B, 0x200F, 0},
        {0x2010, 0x2013, '-'}, {0x2018, 0x2019, '\''}, {0x201C, 0x201E, '\''},
        {0x202F, 0x202F, ' '}, {0x2212, 0x2212, '-'},  {0x3000, 0x3000, ' '},
        {0xFE63, 0xFE63, '-'}, {0xFEFF, 0xFEFF, 0},
    };
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (character >= ranges[i].first && character <= ranges[i].last)
            return ranges[i].typed;
    bool full_width = character >= 0xFF01 && character <= 0xFF5E;
    return full_width ? character - 0xFF01 + '!' : character;
}

/* A typeset space before three digits may be inside a number, which must not fall in two. */
static bool may_group_thousands(char before, const char *after)
{
    return before >= '0' && before <= '9' && strspn(after, "0123456789") == 3;
}

static void retype(PointInput *input, const char *from)
{
    char *to = input->clean, last = '\0';
    while (*from) {
        if ((unsigned char)*from < 0x80) {
            last = *to++ = *from++;
            continue;
        }
        uint32_t character = next_character(input, &from), typed = as_typed(character);
        if (typed == ' ' && may_group_thousands(last, from))
            typed = character;
        if (typed) {
            to += text_encode(typed, to);
            last = to[-1];
        }
    }
    *to = '\0';
}

bool point_input_clean(PointInput *input)
{
    const Line *raw = &input->raw;
    if (input->text)
        return true;
    if (memchr(raw->text, '\0', raw->length))
        return REFUSE(input, "a zero byte, so this is not text in UTF-8, UTF-16 or Windows-1252");
    /* A byte grows to three at most. After that room comes a copy that ends with NUL. */
    size_t room = 3 * raw->length + 1;
    if (!ARRAY_RESERVE(input->clean, input->clean_capacity, room + raw->length + 1))
        return fail_without_memory(input);
    char *copy = memcpy(input->clean + room, raw->text, raw->length);
    copy[raw->length] = '\0';
    retype(input, copy);
    input->text = input->clean;
    return true;
}

/* DOS ends a file with 0x1A. */
bool point_input_is_empty(const char *line)
{
    return line[strspn(line, " \t\f,;\"[]\x1A")] == '\0';
}

const char *point_input_comment(const char *line)
{
    static const char *const signs[] = {"#", "%", "//", "```"};
    /* A spreadsheet writes these in place of a number, so they begin a damaged row. */
    static const char *const failed_formulas[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",
                                                  "#NUM!", "#NAME?",  "#NULL!",  NULL};
    line += strspn(line, " \t");
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (!text_starts_with(line, signs[i]))
            continue;
        Field first = {.text = line, .length = strcspn(line, " \t,;")};
        return field_is_among(first, failed_formulas) ? NULL : line + strspn(line, signs[i]);
    }
    return NULL;
}

bool point_input_advance(PointInput *input)
{
    if (input->ended)
        return false;
    if (input->next_kept < input->kept_count) {
        input->text = input->kept[input->next_kept].text;
        input->line = input->kept[input->next_kept++].number;
        return true;
    }
    input->text = NULL;
    if (!source_next(input->source, &input->raw, &input->fault))
        return point_input_fail(input, 0);
    input->ended = !input->raw.text;
    if (!input->ended)
        input->line = input->raw.number;
    return !input->ended;
}

bool point_input_next_line(PointInput *input)
{
    bool found = input->held && !input->ended;
    while (!found && point_input_advance(input) && point_input_clean(input))
        found = !point_input_is_empty(input->text) && !point_input_comment(input->text);
    input->held = false;
    fields_split(&input->fields, found ? input->text : "", BLANKS);
    return found;
}

const Fields *point_input_split(PointInput *input, size_t line, char separator)
{
    fields_split(&input->fields, line < input->kept_count ? input->kept[line].text : "", separator);
    return &input->fields;
}

const Fields *point_input_words(PointInput *input, size_t place)
{
    bool exists = place < input->uncommented_count;
    return point_input_split(input, exists ? input->uncommented[place] : SIZE_MAX, BLANKS);
}

/* How well a separator suits a line shows in how many digits end up in numbers. */
typedef struct {
    LineForm form;
    size_t digits;
} Trial;

static Trial try_separator(PointInput *input, size_t line, char separator)
{
    const Fields *fields = point_input_split(input, line, separator);
    Trial trial = {.form = {.separator = separator, .width = fields->width}};
    for (size_t column = 0; column < fields->width; column++) {
        Field field = fields->items[column];
        if (!notation_is_number(field)) {
            trial.form.words += field.length > 0;
            continue;
        }
        trial.form.numbers++;
        trial.form.pattern = trial.form.pattern * 1000003 + column + 1;
        for (size_t i = 0; i < field.length; i++)
            trial.digits += field.text[i] >= '0' && field.text[i] <= '9';
    }
    return trial;
}

/* Names hold blanks, as in "Gate 12,5,7". So blanks win over another separator only by making
 * numbers of everything, as in "1,5 2,5". */
static LineForm find_form(PointInput *input, size_t line)
{
    Trial best = {0};
    for (const char *separator = ";\t,|"; *separator; separator++) {
        Trial trial = try_separator(input, line, *separator);
        if (input->fields.count > 1 && (!best.form.separator || trial.digits > best.digits))
            best = trial;
    }
    Trial blanks = try_separator(input, line, BLANKS);
    bool convincing = best.digits == 0 || blanks.form.words == 0;
    bool wins = !best.form.separator || (convincing && blanks.digits > best.digits);
    return wins ? blanks.form : best.form;
}

static bool keep_line(PointInput *input)
{
    size_t last = input->kept_count;
    char *copy = strdup(input->text);
    if (!copy || !ARRAY_RESERVE(input->kept, input->kept_capacity, last + 1)) {
        free(copy);
        return fail_without_memory(input);
    }
    input->kept[last] = (KeptLine){copy, input->line, .comment = point_input_comment(copy)};
    input->next_kept = ++input->kept_count;
    if (!input->kept[last].comment) {
        input->kept[last].form = find_form(input, last);
        input->uncommented[input->uncommented_count++] = last;
    }
    return true;
}

bool point_input_keep_first_lines(PointInput *input)
{
    size_t bytes = 0, most = (size_t)MOST_FIRST_MIB << 20;
    while (input->uncommented_count < MOST_FIRST_LINES && bytes <= most &&
           point_input_advance(input) && point_input_clean(input))
        if (!point_input_is_empty(input->text) && keep_line(input))
            bytes += sizeof(KeptLine) + input->raw.length;
    if (bytes > most && input->uncommented_count == 0)
        REFUSE_AT(input, 0, "no points within the limit of %d MiB of comments", MOST_FIRST_MIB);
    input->next_kept = 0;
    input->ended = input->failed;
    return !input->failed;
}
