#include "pointfile/table/column_watch.h"

#include <math.h>

/* These are judgements, and each errs toward taking a column as a coordinate. */
enum {
    FEWEST_TO_NOTE = 3,   /* rows: two rise by chance half of the time */
    FEWEST_TO_REFUSE = 4, /* rows: a file typed to try the program seldom has more than three */
    LARGEST_LABEL = 999,  /* room for a colour, 0 to 255; the least is -1, a cluster of noise */
    MOST_CLASSES = 100,   /* the spread of a label among whole numbers, which is also ... */
    DWARFED_BY = 20,      /* ... this many times less than that of the first column */
};
/* A unit vector printed with two decimals has a squared length within 0.018 of 1. */
#define UNIT_TOLERANCE 0.03

/* A normal has as many columns as its point: 2 of 4, or 3 of 6 or more. It follows the point (0),
 * or ends the row (1). */
static int normal_size(int dim)
{
    return dim == 4 ? 2 : dim >= 6 ? 3 : 0;
}

static int normal_start(int dim, int place)
{
    return place == 0 ? normal_size(dim) : dim - normal_size(dim);
}

static bool has_unit_length(const Coord *vector, int size)
{
    double squared = 0;
    for (int i = 0; i < size; i++)
        squared += coord_to_double(vector[i]) * coord_to_double(vector[i]);
    return fabs(squared - 1) < UNIT_TOLERANCE;
}

void column_watch_add(ColumnWatch *watch, const Coord *point, int dim)
{
    bool first = watch->rows++ == 0, decimals = false, all_decimals = true;
    for (int axis = 0; axis < dim; axis++) {
        bool has = point[axis] % COORD_ONE != 0;
        decimals |= has;
        all_decimals &= watch->axes[axis].decimals |= has;
        if (first || point[axis] < watch->axes[axis].least)
            watch->axes[axis].least = point[axis];
        if (first || point[axis] > watch->axes[axis].most)
            watch->axes[axis].most = point[axis];
    }
    watch->rows_with_decimals += decimals;
    watch->index_falls |= first ? point[0] < 0 : point[0] <= watch->last_index;
    watch->index_jumps |= first ? point[0] > COORD_ONE : point[0] != watch->last_index + COORD_ONE;
    watch->last_index = point[0];
    for (int place = 0; place < 2; place++)
        watch->normal_failed[place] |=
            !has_unit_length(point + normal_start(dim, place), normal_size(dim));
    watch->content = all_decimals && watch->normal_failed[0] && watch->normal_failed[1];
}

typedef struct {
    const char *sign, *meaning; /* what the columns do, and what they may be */
    bool strong;
    bool named[MAX_DIM], left_out[MAX_DIM];
} Finding;

static bool mostly_decimals(const ColumnWatch *watch)
{
    return 2 * watch->rows_with_decimals > watch->rows;
}

static bool find_normal(const ColumnWatch *watch, int dim, Finding *finding)
{
    int place = watch->normal_failed[0], start = normal_start(dim, place), size = normal_size(dim);
    if (watch->normal_failed[place] || watch->rows < 2)
        return false;
    *finding = (Finding){"have length 1 in every row", "a normal", .strong = size == 3};
    for (int axis = size; axis < dim; axis++) {
        finding->named[axis] = axis >= start && axis < start + size;
        finding->left_out[axis] = true;
    }
    return true;
}

/* Among whole numbers, a column that rises is as likely to be a walk along the first axis. */
static bool find_index(const ColumnWatch *watch, int dim, Finding *finding)
{
    if (watch->index_falls || watch->axes[0].decimals || watch->rows < FEWEST_TO_NOTE ||
        (dim < 3 && !mostly_decimals(watch)))
        return false;
    bool strong = watch->index_jumps ? mostly_decimals(watch) && watch->rows >= FEWEST_TO_REFUSE
                                     : watch->rows_with_decimals > 0;
    *finding = (Finding){watch->index_jumps ? "holds rising whole numbers" : "counts the rows",
                         "an index",
                         strong && dim >= 3,
                         {true},
                         {true}};
    finding->left_out[dim - 1] =
        dim > 3 && mostly_decimals(watch) && !watch->axes[dim - 1].decimals;
    return true;
}

static Coord spread(const ColumnWatch *watch, int axis)
{
    return watch->axes[axis].most - watch->axes[axis].least;
}

/* Whole numbers beside decimals, or in the last column beside much larger ones. */
static bool find_labels(const ColumnWatch *watch, int dim, Finding *finding)
{
    int last = dim - 1, count = 0;
    bool small = true, varied = false;
    bool dwarfed = dim >= 3 && spread(watch, last) <= MOST_CLASSES * COORD_ONE &&
                   spread(watch, 0) / DWARFED_BY > spread(watch, last) + COORD_ONE;
    *finding = (Finding){0};
    for (int axis = 0; axis < dim; axis++) {
        if (watch->axes[axis].decimals || !(mostly_decimals(watch) || (axis == last && dwarfed)))
            continue;
        finding->named[axis] = finding->left_out[axis] = true;
        count++;
        small &= watch->axes[axis].least >= -COORD_ONE &&
                 watch->axes[axis].most <= LARGEST_LABEL * COORD_ONE;
        varied |= spread(watch, axis) > 0;
    }
    finding->sign = count == 1 ? "holds only whole numbers" : "hold only whole numbers";
    finding->meaning = count == 1 ? "a label" : "labels or a colour";
    finding->strong = mostly_decimals(watch) && finding->named[last] && small && varied &&
                      dim - count >= 2 && watch->rows >= FEWEST_TO_REFUSE;
    return count > 0 && watch->rows >= (size_t)(dim > 2 ? 2 : FEWEST_TO_REFUSE);
}

/* As --columns takes them: "1,3-5". It lists the axes whose mark is `wanted`. */
static Phrase ranges(const Columns *columns, const bool *marks, bool wanted)
{
    Phrase phrase = {""};
    for (int axis = 0; axis < columns->dim; axis++) {
        if (marks[axis] != wanted)
            continue;
        size_t first = columns->of_axis[axis];
        while (axis + 1 < columns->dim && marks[axis + 1] == wanted &&
               columns->of_axis[axis + 1] == columns->of_axis[axis] + 1)
            axis++;
        text_append(phrase.text, sizeof phrase.text, "%s%zu", *phrase.text ? "," : "", first + 1);
        if (columns->of_axis[axis] > first)
            text_append(phrase.text, sizeof phrase.text, "-%zu", columns->of_axis[axis] + 1);
    }
    return phrase;
}

void column_watch_judge(const ColumnWatch *watch, PointInput *input)
{
    const Columns *columns = &input->columns;
    Finding finding;
    int dim = columns->dim, count = 0;
    if (watch->content || watch->rows == 0 || dim == 1 ||
        !(find_normal(watch, dim, &finding) || find_index(watch, dim, &finding) ||
          find_labels(watch, dim, &finding)))
        return;
    for (int axis = 0; axis < dim; axis++)
        count += finding.named[axis];
    Phrase named = ranges(columns, finding.named, true);
    Phrase rest = ranges(columns, finding.left_out, false);
    if (finding.strong && !input->layout.header_line)
        REFUSE_AT(input, input->layout.width_line,
                  "column%s %s %s, so %s may be %s or %s; say which with --columns %s "
                  "or --columns %s",
                  text_plural(count), named.text, finding.sign, count == 1 ? "it" : "they",
                  finding.meaning, count == 1 ? "a coordinate" : "coordinates", rest.text,
                  ranges(columns, (bool[MAX_DIM]){0}, false).text);
    else
        NOTE(input, "column%s %s %s, like %s, but %s; --columns %s leaves %s out",
             text_plural(count), named.text, finding.sign, finding.meaning,
             count == 1 ? "is used as a coordinate" : "are used as coordinates", rest.text,
             count == 1 ? "it" : "them");
}
