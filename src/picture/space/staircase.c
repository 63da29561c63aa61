#include "picture/space/staircase.h"

#include <stdlib.h>

#include "picture/scene/diagram.h"

/* As in a printed matrix, the middle rows and columns of a large table are left out. */
enum { MOST_ROWS = 12, FIRST_ROWS = 3, MOST_COLUMNS = 5, LEFT_OUT = -1 };
/* The layout, in the rows and columns of a diagram. */
enum { TOP = 3, TABLE_LEFT = 4, ENTRY_WIDTH = 5, COVERED_WIDTH = 3, SPOTS = 64 };
#define PLOT_LEFT 30.5
/* Dots keep this far from the line, so that the side they are on is never in doubt. */
#define CLEAR_OF_LINE 1.1
#define READS_AS_ZERO 0.005

typedef struct {
    bool is_ball;
    int index; /* or LEFT_OUT */
} Row;

typedef struct {
    Scene *scene;
    const AliceFrame *frame;
    const Position *position;
    const Coord *one_ball;
    int imagined;
    Row rows[MOST_ROWS];
    int columns[MOST_COLUMNS]; /* axes, or LEFT_OUT */
    int row_count, column_count;
    size_t first_left_out, end_left_out; /* among the points */
    double entry_width, radius, widest;
} Staircase;

bool staircase_can_show(const Position *position)
{
    return position->space->dim > 3 && position->point_count > 0 &&
           position->point_count < ALICE_FRAME_MOST_POINTS;
}

static void choose_rows(Staircase *stairs)
{
    const Position *position = stairs->position;
    size_t moves = position_moves(position), points = 0, balls = 0;
    size_t resume = moves > MOST_ROWS ? moves - (MOST_ROWS - FIRST_ROWS - 1) : 0;
    for (size_t move = 0; move < moves; move++) {
        bool no_real_point_left = points + (stairs->imagined == 2) >= position->point_count;
        bool is_ball =
            balls < (no_real_point_left ? position->ball_count : position->balls_before[points]);
        if (resume && move == FIRST_ROWS) {
            stairs->rows[stairs->row_count++] = (Row){false, LEFT_OUT};
            stairs->first_left_out = points;
        }
        if (move == resume)
            stairs->end_left_out = points;
        if (move < FIRST_ROWS || move >= resume)
            stairs->rows[stairs->row_count++] = (Row){is_ball, (int)(is_ball ? balls : points)};
        ++*(is_ball ? &balls : &points);
    }
}

static void choose_columns(Staircase *stairs)
{
    int dim = stairs->position->space->dim, used = stairs->frame->axes.count;
    int end = used + 1 < MOST_COLUMNS ? MOST_COLUMNS : used + 1;
    end = end < dim ? end : dim;
    stairs->column_count = end < MOST_COLUMNS ? end : MOST_COLUMNS;
    for (int i = 0; i < stairs->column_count; i++)
        stairs->columns[i] = i ? end - stairs->column_count + i : 0;
    if (end > MOST_COLUMNS)
        stairs->columns[1] = LEFT_OUT;
    stairs->entry_width = (double)(ENTRY_WIDTH * MOST_COLUMNS) / stairs->column_count;
}

/* Whole numbers are the top left corners of the entries. */
static Vec2 table_place(const Staircase *stairs, double column, double row)
{
    return diagram_place(TABLE_LEFT + column * stairs->entry_width, TOP - 0.5 + row);
}

/* In four characters, where that is possible. */
static Phrase entry_phrase(double value)
{
    double size = fabs(value);
    if (value > 1 + 1e-7 && value < 1.005) /* as her poles are in high dimensions */
        return (Phrase){">1"};
    if (size < 0.995)
        return text_phrase("%s.%02ld", value < 0 ? "−" : "0", lround(size * 100));
    int decimals = (size < 9.95) + (value > 0 && size < 99.5);
    return text_phrase(size < 1e4 ? "%s%.*f" : "%s%.*e", value < 0 ? "−" : "", decimals, size);
}

static Role role_of(const Staircase *stairs, Row row)
{
    const Position *position = stairs->position;
    if (row.is_ball)
        return ROLE_BALL;
    return position->pending && (size_t)row.index + 1 == position->point_count ? ROLE_PENDING
                                                                               : ROLE_POINT;
}

/* Returns how many columns it takes to hold all that is not 0. */
static int draw_coordinates(const Staircase *stairs, int r)
{
    const Position *position = stairs->position;
    Row row = stairs->rows[r];
    const Coord *at = (row.is_ball ? position_ball : position_point)(position, row.index);
    bool aimed = r >= stairs->row_count - stairs->imagined;
    Phrase name = text_numbered(row.is_ball ? 'c' : 'p', row.index, aimed ? "?" : "");
    diagram_text(stairs->scene, role_of(stairs, row), ALIGN_LEFT, diagram_place(0, TOP + r), "%s",
                 name.text)
        ->shade = row.index;
    int width = 0;
    for (int c = 0; c < stairs->column_count; c++) {
        int axis = stairs->columns[c];
        /* Only a centre reaches beyond the axes in use, and finding how far is slow. */
        double value = axis == LEFT_OUT || axis >= stairs->frame->axes.count + row.is_ball
                           ? 0
                           : alice_frame_coordinate(stairs->frame, at, axis);
        Vec2 middle = table_place(stairs, c + 0.5, r + 0.5);
        if (fabs(value) < READS_AS_ZERO) {
            diagram_text(stairs->scene, ROLE_GRID, ALIGN_CENTRE, middle,
                         axis == LEFT_OUT ? "…" : "0");
            continue;
        }
        diagram_box(stairs->scene, row.is_ball ? ROLE_BALL : ROLE_FREE, table_place(stairs, c, r),
                    table_place(stairs, c + 1, r + 1))
            ->shade = row.index;
        diagram_text(stairs->scene, ROLE_MEASURE, ALIGN_CENTRE, middle, "%s",
                     entry_phrase(value).text);
        width = c + 1;
    }
    return width;
}

static void draw_table(const Staircase *stairs)
{
    Scene *scene = stairs->scene;
    int widths[MOST_ROWS];
    for (int c = 0; c < stairs->column_count; c++) {
        int axis = stairs->columns[c];
        bool more = c + 1 == stairs->column_count && axis + 1 < stairs->position->space->dim;
        diagram_text(scene, ROLE_MEASURE, ALIGN_CENTRE, table_place(stairs, c + 0.5, -0.5), "%s",
                     axis == LEFT_OUT ? "…" : text_numbered('x', axis, more ? "…" : "").text);
    }
    for (int r = 0; r < stairs->row_count; r++) {
        widths[r] = r ? widths[r - 1] : 0;
        if (stairs->rows[r].index == LEFT_OUT) {
            diagram_text(scene, ROLE_GRID, ALIGN_LEFT, diagram_place(0, TOP + r), "…");
            widths[r] += stairs->columns[1] == LEFT_OUT;
            continue;
        }
        int width = draw_coordinates(stairs, r);
        widths[r] = width > widths[r] ? width : widths[r];
    }
    scene_add(scene, SHAPE_PATH, ROLE_FREE, table_place(stairs, 0, 0), "");
    for (int r = 0; r < stairs->row_count; r++) {
        scene_add_vertex(scene, table_place(stairs, widths[r], r), r == 0);
        scene_add_vertex(scene, table_place(stairs, widths[r], r + 1), false);
    }
}

#define LINE_COLUMN (PLOT_LEFT + COVERED_WIDTH + CLEAR_OF_LINE)
#define OUTSIDE_WIDTH (DIAGRAM_COLUMNS - 0.5 - LINE_COLUMN - CLEAR_OF_LINE)

static double plot_column(const Staircase *stairs, double clearance)
{
    if (clearance <= 0)
        return LINE_COLUMN - CLEAR_OF_LINE + COVERED_WIDTH * clearance / stairs->radius;
    return LINE_COLUMN + CLEAR_OF_LINE + OUTSIDE_WIDTH * clearance / stairs->widest;
}

/* Of the dots that fall on one spot, only the last is drawn. */
static void plot_points(const Staircase *stairs, int r, size_t first, size_t end)
{
    const Position *position = stairs->position;
    bool taken[SPOTS + 1] = {false};
    scene_add_line(stairs->scene, SHAPE_PATH, ROLE_GRID, diagram_place(PLOT_LEFT - 0.5, TOP + r),
                   diagram_place(DIAGRAM_COLUMNS, TOP + r), "")
        ->far = true;
    for (size_t i = end; i-- > first;) {
        for (size_t b = position->ball_count; b-- > 0;) {
            double column = plot_column(stairs, stairs->frame->clearances[i][b]);
            int spot = (int)fmax(0, SPOTS * (column - PLOT_LEFT) / (DIAGRAM_COLUMNS - PLOT_LEFT));
            if (!taken[spot])
                scene_add(stairs->scene, SHAPE_DOT, ROLE_SERIES, diagram_place(column, TOP + r), "")
                    ->shade = b;
            taken[spot] = true;
        }
    }
}

static void draw_distances(Staircase *stairs)
{
    Scene *scene = stairs->scene;
    const Position *position = stairs->position;
    stairs->widest = stairs->radius;
    for (size_t i = 0; i < position->point_count; i++)
        for (size_t b = 0; b < position->ball_count; b++)
            if (stairs->frame->clearances[i][b] > stairs->widest)
                stairs->widest =
                    stairs->radius * ceil(stairs->frame->clearances[i][b] / stairs->radius);
    Vec2 top = diagram_place(LINE_COLUMN, TOP - 0.5),
         bottom = diagram_place(LINE_COLUMN, TOP - 0.5 + stairs->row_count);
    diagram_box(scene, ROLE_BALL, (Vec2){PLOT_LEFT - 0.5, top.y}, bottom);
    scene_add_line(scene, SHAPE_PATH, ROLE_MEASURE, top, bottom, "");
    diagram_text(scene, ROLE_GRID, ALIGN_CENTRE, diagram_place(PLOT_LEFT, TOP - 1), "0");
    diagram_text(scene, ROLE_MEASURE, ALIGN_CENTRE, diagram_place(LINE_COLUMN, TOP - 1), "%.3g",
                 stairs->radius);
    diagram_text(scene, ROLE_GRID, ALIGN_RIGHT, diagram_place(DIAGRAM_COLUMNS, TOP - 1), "%.3g",
                 stairs->radius + stairs->widest);
    for (int r = 0; r < stairs->row_count; r++) {
        Row row = stairs->rows[r];
        if (row.index == LEFT_OUT)
            plot_points(stairs, r, stairs->first_left_out, stairs->end_left_out);
        else if (!row.is_ball)
            plot_points(stairs, r, row.index, row.index + 1);
    }
}

/* The one number that the step is about, which the dots are too coarse to give. */
static void draw_conclusion(const Staircase *stairs)
{
    const Position *position = stairs->position;
    Vec2 at = diagram_place(0, TOP + MOST_ROWS + 1);
    size_t ball;
    if (stairs->one_ball) {
        double worst = -INFINITY;
        for (size_t i = 0; i < position->point_count; i++)
            worst = fmax(worst, space_clearance(position->space, stairs->one_ball,
                                                position_point(position, i)));
        diagram_text(stairs->scene, ROLE_WITNESS, ALIGN_LEFT, at, "one ball covers all, margin %s",
                     length_phrase(fabs(worst)).text);
    } else if (position->ball_count > 0) {
        double clearance = position_clearance(position, position->last_point, &ball);
        /* With as many decimals as it takes to differ from the radius. */
        double step = fmin(0.001, pow(10, floor(log10(fmax(1e-8, fabs(clearance)))) - 1));
        double distance = stairs->radius + round(clearance / step) * step;
        diagram_text(stairs->scene, clearance > 0 ? ROLE_PENDING : ROLE_MEASURE, ALIGN_LEFT, at,
                     "p%zu%s is %s from c%zu%s (%s)", position->point_count,
                     stairs->imagined == 2 ? "?" : "", coord_text(coord_from_double(distance)).text,
                     ball + 1, stairs->imagined && ball + 1 == position->ball_count ? "?" : "",
                     clearance > 0 ? "uncovered" : "covered");
    }
}

void staircase_draw(Scene *scene, AliceFrame *frame, const Position *position, int imagined,
                    const Coord *one_ball)
{
    Staircase stairs = {scene,    frame,    position,
                        one_ball, imagined, .radius = coord_to_double(position->space->radius)};
    alice_frame_update(frame, position);
    choose_rows(&stairs);
    choose_columns(&stairs);
    diagram_start(scene);
    diagram_text(scene, ROLE_FREE, ALIGN_LEFT, diagram_place(0, 0), "%d of %d directions used",
                 frame->axes.count, position->space->dim);
    diagram_text(scene, ROLE_MEASURE, ALIGN_RIGHT, diagram_place(DIAGRAM_COLUMNS, 1),
                 "distance to each centre");
    draw_table(&stairs);
    draw_distances(&stairs);
    draw_conclusion(&stairs);
}

/* The column that a step in this direction changes most, from 1. */
static int column_along(const AliceFrame *frame, const double *direction)
{
    Coord step[MAX_DIM], place[MAX_DIM];
    int most = 0;
    space_shift(&frame->space, frame->points, direction, step);
    alice_frame_place(frame, step, place);
    for (int axis = 1; axis < frame->space.dim; axis++)
        most = llabs(place[axis]) > llabs(place[most]) ? axis : most;
    return most + 1;
}

void staircase_draw_ways(Scene *scene, const AliceFrame *frame, const double *right,
                         const double *up)
{
    diagram_text(scene, ROLE_PREVIEW, ALIGN_LEFT, diagram_place(0, TOP + MOST_ROWS),
                 "aim: ← → change x%d, ↑ ↓ change x%d", column_along(frame, right),
                 column_along(frame, up));
}
