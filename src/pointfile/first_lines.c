#include "pointfile/first_lines.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "pointfile/table/notation.h"

const Fields *first_lines_split(FirstLines *top, size_t line, char separator)
{
    fields_split(&top->fields, top->lines[line].text, separator);
    return &top->fields;
}

const Fields *first_lines_words(FirstLines *top, size_t place)
{
    bool exists = place < top->uncommented_count;
    fields_split(&top->fields, exists ? top->lines[top->uncommented[place]].text : "", BLANKS);
    return &top->fields;
}

/* How well a separator suits a line shows in how many digits end up in numbers. */
typedef struct {
    LineForm form;
    size_t digits;
} Trial;

static Trial try_separator(FirstLines *top, size_t line, char separator)
{
    const Fields *fields = first_lines_split(top, line, separator);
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
static LineForm find_form(FirstLines *top, size_t line)
{
    Trial best = {0};
    for (const char *separator = ";\t,|"; *separator; separator++) {
        Trial trial = try_separator(top, line, *separator);
        if (top->fields.count > 1 && (!best.form.separator || trial.digits > best.digits))
            best = trial;
    }
    Trial blanks = try_separator(top, line, BLANKS);
    bool convincing = best.digits == 0 || blanks.form.words == 0;
    bool wins = !best.form.separator || (convincing && blanks.digits > best.digits);
    return wins ? blanks.form : best.form;
}

static bool keep(FirstLines *top, const char *text, size_t number, Error *error)
{
    if (!ARRAY_RESERVE(top->lines, top->capacity, top->count + 1))
        return FAIL_NO_MEMORY(error);
    char *copy = strdup(text);
    if (!copy)
        return FAIL_NO_MEMORY(error);
    size_t last = top->count++;
    top->lines[last] =
        (KeptLine){.text = copy, .number = number, .comment = clean_line_comment(copy)};
    if (!top->lines[last].comment)
        top->lines[last].form = find_form(top, last);
    return true;
}

static bool read_lines(FirstLines *top, Source *source, CleanLine *clean, Error *error)
{
    size_t bytes = 0;
    while (top->uncommented_count < MOST_FIRST_LINES) {
        if (bytes > (size_t)MOST_FIRST_MIB << 20)
            return top->uncommented_count > 0 ||
                   FAIL(error, "no points within the limit of %d MiB of comments", MOST_FIRST_MIB);
        Line line;
        if (!source_next(source, &line, error))
            return false;
        if (!line.text)
            break;
        if (!clean_line_set(clean, &line, error))
            return false;
        if (clean_line_is_empty(clean->text))
            continue;
        if (!keep(top, clean->text, line.number, error))
            return false;
        if (!top->lines[top->count - 1].comment)
            top->uncommented[top->uncommented_count++] = top->count - 1;
        bytes += sizeof(KeptLine) + line.length;
    }
    return true;
}

bool first_lines_read(FirstLines *top, Source *source, Error *error)
{
    CleanLine clean = {0};
    bool done = read_lines(top, source, &clean, error);
    clean_line_clear(&clean);
    return done;
}

void first_lines_clear(FirstLines *top)
{
    for (size_t i = 0; i < top->count; i++)
        free(top->lines[i].text);
    free(top->lines);
    top->lines = NULL;
    top->count = top->capacity = top->uncommented_count = 0;
}

static bool same_form(const LineForm *a, const LineForm *b)
{
    return a->separator == b->separator && a->width == b->width && a->pattern == b->pattern;
}

/* A row of several numbers and nothing else is much the likeliest to be a point. */
static size_t votes_for(const FirstLines *top, size_t line)
{
    const LineForm *form = &top->lines[line].form;
    size_t votes = 0;
    for (size_t i = line; i < top->count; i++)
        votes += same_form(form, &top->lines[i].form);
    return form->numbers > 1 && form->words == 0 ? 4 * votes : votes;
}

/* A tie goes to the later form, since titles come first. */
size_t first_lines_typical_row(const FirstLines *top, size_t first)
{
    size_t typical = top->count, most = 0;
    for (size_t line = first; line < top->count; line++) {
        size_t votes = top->lines[line].form.numbers ? votes_for(top, line) : 0;
        if (votes > 0 && votes >= most) {
            typical = line;
            most = votes;
        }
    }
    return typical;
}

bool first_lines_have_decimals(const FirstLines *top, size_t first)
{
    size_t lines = 0, without = 0;
    for (size_t line = first; line < top->count; line++) {
        lines += !top->lines[line].comment;
        without += !top->lines[line].comment && !strchr(top->lines[line].text, '.');
    }
    return lines >= 2 && 50 * without < lines;
}
