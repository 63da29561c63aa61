#include "picture/space/alice_frame.h"

#include <math.h>
#include <stdlib.h>

#include "base/must_allocate.h"

/* Rounding leaves a point about 1e-9 off the span that it was meant to lie in. */
#define NEW_DIRECTION 1e-6
/* Far more than the relative error of a sum of MAX_DIM products. */
#define DOUBT 1e-9

void alice_frame_free(AliceFrame *frame)
{
    free(frame->points);
    free(frame->balls);
    free(frame->ball_offsets);
    free(frame->axes.rows);
    free(frame->clearances);
    *frame = (AliceFrame){0};
}

static void start(AliceFrame *frame, const Space *space)
{
    size_t dim = space->dim;
    alice_frame_free(frame);
    frame->space = *space;
    frame->points = must_allocate(ALICE_FRAME_MOST_POINTS * dim, sizeof(Coord));
    frame->balls = must_allocate(ALICE_FRAME_MOST_POINTS * dim, sizeof(Coord));
    frame->ball_offsets = must_allocate(ALICE_FRAME_MOST_POINTS * dim, sizeof(double));
    frame->axes = (Basis){space->dim, 0, must_allocate((dim + 1) * dim, sizeof(double))};
    frame->clearances = must_allocate(ALICE_FRAME_MOST_POINTS, sizeof *frame->clearances);
}

/* Brings the copies of one kind of move up to date, and returns how many of the first were so. */
static size_t copy_moves(const Position *position, const Coord *(*move)(const Position *, size_t),
                         size_t count, Coord *copies, size_t copy_count)
{
    const Space *space = position->space;
    size_t kept = 0;
    while (kept < count && kept < copy_count &&
           space_same_point(space, move(position, kept), copies + kept * space->dim))
        kept++;
    for (size_t i = kept; i < count; i++)
        space_copy_point(space, move(position, i), copies + i * space->dim);
    return kept;
}

/* Fills a point's row from ball `first` on. A dot product is several times quicker than the
 * referee's exact test, which is needed only near a rim. */
static void measure_point(AliceFrame *frame, size_t i, size_t first)
{
    const Space *space = &frame->space;
    size_t dim = space->dim;
    double offset[MAX_DIM], radius = coord_to_double(space->radius);
    if (first == frame->ball_count)
        return;
    space_offset(space, frame->points, frame->points + i * dim, offset);
    double square = vector_dot(offset, offset, space->dim);
    for (size_t b = first; b < frame->ball_count; b++) {
        double both = square + frame->ball_squares[b];
        double apart = both - 2 * vector_dot(offset, frame->ball_offsets + b * dim, space->dim);
        bool doubtful =
            fmin(apart, fabs(apart - radius * radius)) < DOUBT * (both + radius * radius);
        frame->clearances[i][b] = (float)(doubtful ? space_clearance(space, frame->balls + b * dim,
                                                                     frame->points + i * dim)
                                                   : sqrt(apart) - radius);
    }
}

void alice_frame_update(AliceFrame *frame, const Position *position)
{
    const Space *space = position->space;
    if (!frame->points || frame->space.dim != space->dim || frame->space.radius != space->radius)
        start(frame, space);
    size_t points = copy_moves(position, position_point, position->point_count, frame->points,
                               frame->point_count),
           balls = copy_moves(position, position_ball, position->ball_count, frame->balls,
                              frame->ball_count);
    frame->point_count = position->point_count;
    frame->ball_count = position->ball_count;
    frame->axes.count = points ? frame->axes_after[points - 1] : 0;
    for (size_t i = points; i < frame->point_count; i++) {
        double offset[MAX_DIM];
        space_offset(space, frame->points, position_point(position, i), offset);
        if (frame->axes.count < space->dim)
            basis_extend(&frame->axes, offset, NEW_DIRECTION);
        frame->axes_after[i] = frame->axes.count;
    }
    for (size_t b = points ? balls : 0; b < frame->ball_count; b++) {
        double *offset = frame->ball_offsets + b * space->dim;
        space_offset(space, frame->points, position_ball(position, b), offset);
        frame->ball_squares[b] = vector_dot(offset, offset, space->dim);
    }
    for (size_t i = 0; i < frame->point_count; i++)
        measure_point(frame, i, i < points ? balls : 0);
}

void alice_frame_place(const AliceFrame *frame, const Coord *point, Coord *place)
{
    int dim = frame->space.dim, used = frame->axes.count;
    double offset[MAX_DIM];
    space_offset(&frame->space, frame->points, point, offset);
    double rest = vector_dot(offset, offset, dim);
    for (int axis = 0; axis < dim; axis++) {
        double value = axis < used    ? vector_dot(offset, basis_row(&frame->axes, axis), dim)
                       : axis == used ? -sqrt(fmax(rest, 0))
                                      : 0;
        rest -= value * value;
        place[axis] = coord_round(coord_from_double(value), coord_from_double(NEW_DIRECTION));
    }
}

double alice_frame_coordinate(const AliceFrame *frame, const Coord *point, int axis)
{
    double offset[MAX_DIM];
    space_offset(&frame->space, frame->points, point, offset);
    return axis < frame->axes.count
               ? vector_dot(offset, basis_row(&frame->axes, axis), frame->space.dim)
               : -basis_remove_from(&frame->axes, offset);
}
