/* The input of qhull, which rbox writes: the dimension, the number of points, then coordinates with
 * line breaks anywhere. On any line, the first word that is no number begins a comment. */
#include "pointfile/formats/point_format.h"

typedef struct {
    const Fields *words; /* of the present line */
    size_t next_word, line_numbers;
} Qhull;

static size_t leading_numbers(const Fields *words)
{
    size_t count = 0;
    while (count < words->width && notation_resembles_number(words->items[count]))
        count++;
    return count;
}

static bool read_lone_count(const Fields *words, size_t *count)
{
    return leading_numbers(words) == 1 && notation_read_count(words->items[0], count);
}

/* Two lone counts might also be points on a line, unless a longer row follows. */
static bool recognises(PointInput *input)
{
    size_t count;
    return read_lone_count(first_lines_words(&input->top, 0), &count) &&
           read_lone_count(first_lines_words(&input->top, 1), &count) &&
           (leading_numbers(first_lines_words(&input->top, 2)) > 1 ||
            FIELD_IS(fields_at(first_lines_words(&input->top, 0), 1), "rbox"));
}

/* qhull takes the two counts in either order. The length of the first row tells which is which. */
static bool open_points(PointInput *input, void *state, Error *error)
{
    Qhull *qhull = state;
    size_t counts[2] = {0}, lines[2];
    for (int i = 0; i < 2; i++) {
        if (!point_input_next_line(input, &qhull->words, error))
            return false;
        read_lone_count(qhull->words, &counts[i]);
        lines[i] = input->line;
    }
    size_t width = leading_numbers(first_lines_words(&input->top, 2));
    bool swapped = width != counts[0] && (width == counts[1] || counts[1] < counts[0]);
    size_t dim = counts[swapped];
    if (dim == 0 || dim > MAX_DIM)
        return FAIL(error, "line %zu: the dimension must be from 1 to %d", lines[swapped], MAX_DIM);
    input->layout.count = counts[!swapped];
    input->layout.count_line = lines[!swapped];
    point_input_set_layout(input, dim, NULL);
    return point_input_set_columns(input, 0, dim, error);
}

static ReadResult next_point(PointInput *input, void *state, Coord *point, Error *error)
{
    Qhull *qhull = state;
    Coord row[MAX_DIM];
    for (size_t column = 0; column < input->layout.width; column++) {
        while (qhull->next_word == qhull->line_numbers) {
            if (!point_input_next_line(input, &qhull->words, error))
                return READ_FAILED;
            if (!input->text && column > 0)
                return READ_FAIL(error, "line %zu: the last point has %zu of its %zu coordinates",
                                 input->line, column, input->layout.width);
            if (!input->text)
                return READ_END;
            qhull->next_word = 0;
            qhull->line_numbers = leading_numbers(qhull->words);
        }
        if (!notation_read(&input->rows.notation, qhull->words->items[qhull->next_word++],
                           input->line, &row[column], error)) {
            error_prefix(error, "line %zu", input->line);
            return READ_FAILED;
        }
    }
    for (int axis = 0; axis < input->columns.dim; axis++)
        point[axis] = row[input->columns.of_axis[axis]];
    input->row_count++;
    return READ_POINT;
}

const PointFormat qhull_format = {"qhull's input: a dimension, a count and the points",
                                  sizeof(Qhull), recognises, open_points, next_point};
