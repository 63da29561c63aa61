#include "pointfile/head.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "pointfile/number.h"
#include "pointfile/plain.h"

const Cells *head_split(Head *head, size_t line, char separator)
{
    cells_split(&head->cells, head->lines[line].text, separator);
    return &head->cells;
}

/* How well a separator suits a line shows in how many digits end up in numbers. */
typedef struct {
    Shape shape;
    size_t digits;
} Trial;

static Trial try_separator(Head *head, size_t line, char separator)
{
    const Cells *cells = head_split(head, line, separator);
    Trial trial = {.shape = {.separator = separator, .width = cells->width}};
    for (size_t column = 0; column < cells->width; column++) {
        Cell cell = cells->items[column];
        if (!cell_is_number(cell)) {
            trial.shape.words += cell.length > 0;
            continue;
        }
        trial.shape.numbers++;
        trial.shape.pattern = trial.shape.pattern * 1000003 + column + 1;
        for (size_t i = 0; i < cell.length; i++)
            trial.digits += cell.text[i] >= '0' && cell.text[i] <= '9';
    }
    return trial;
}

/* Names hold blanks, as in "Gate 12,5,7". So blanks win over another separator only by making
 * numbers of everything, as in "1,5 2,5". */
static Shape find_shape(Head *head, size_t line)
{
    Trial best = {0};
    for (const char *separator = ";\t,|"; *separator; separator++) {
        Trial trial = try_separator(head, line, *separator);
        if (head->cells.count > 1 && (!best.shape.separator || trial.digits > best.digits))
            best = trial;
    }
    Trial blanks = try_separator(head, line, BLANKS);
    bool convincing = best.digits == 0 || blanks.shape.words == 0;
    bool wins = !best.shape.separator || (convincing && blanks.digits > best.digits);
    return wins ? blanks.shape : best.shape;
}

static bool keep(Head *head, const char *text, size_t number, Error *error)
{
    HeadLine *lines = array_reserve(head->lines, &head->capacity, head->count + 1, sizeof *lines);
    if (!lines)
        return FAIL_NO_MEMORY(error);
    head->lines = lines;
    char *copy = strdup(text);
    if (!copy)
        return FAIL_NO_MEMORY(error);
    size_t last = head->count++;
    lines[last] = (HeadLine){.text = copy, .number = number, .comment = line_comment(copy)};
    if (!lines[last].comment)
        lines[last].shape = find_shape(head, last);
    return true;
}

static bool read_lines(Head *head, Source *source, PlainLine *plain, Error *error)
{
    size_t counted = 0, bytes = 0;
    while (counted < HEAD_LINES) {
        if (bytes > (size_t)HEAD_MAX_MIB << 20)
            return counted > 0 ||
                   FAIL(error, "no points within the limit of %d MiB of comments", HEAD_MAX_MIB);
        Line line;
        if (!source_next(source, &line, error))
            return false;
        if (!line.text)
            break;
        if (!plain_line_set(plain, &line, error))
            return false;
        if (line_is_empty(plain->text))
            continue;
        if (!keep(head, plain->text, line.number, error))
            return false;
        counted += !head->lines[head->count - 1].comment;
        bytes += sizeof(HeadLine) + line.length;
    }
    return true;
}

bool head_read(Head *head, Source *source, Error *error)
{
    PlainLine plain = {0};
    bool done = read_lines(head, source, &plain, error);
    plain_line_clear(&plain);
    return done;
}

void head_clear(Head *head)
{
    for (size_t i = 0; i < head->count; i++)
        free(head->lines[i].text);
    free(head->lines);
    head->lines = NULL;
    head->count = head->capacity = 0;
}

static bool same_shape(const Shape *a, const Shape *b)
{
    return a->separator == b->separator && a->width == b->width && a->pattern == b->pattern;
}

/* A row of several numbers and nothing else is much the likeliest to be a point. */
static size_t votes_for(const Head *head, size_t line)
{
    const Shape *shape = &head->lines[line].shape;
    size_t votes = 0;
    for (size_t i = line; i < head->count; i++)
        votes += same_shape(shape, &head->lines[i].shape);
    return shape->numbers > 1 && shape->words == 0 ? 4 * votes : votes;
}

/* A tie goes to the later shape, since titles come first. */
size_t head_typical_row(const Head *head, size_t first)
{
    size_t typical = head->count, most = 0;
    for (size_t line = first; line < head->count; line++) {
        size_t votes = head->lines[line].shape.numbers ? votes_for(head, line) : 0;
        if (votes > 0 && votes >= most) {
            typical = line;
            most = votes;
        }
    }
    return typical;
}
