/* Four disks in the plane (Theorem 2).
 *
 * Where the paper says "by symmetry", Alice adopts a frame: its origin is the centre of D1, its
 * x-axis runs through p1, and its y-axis points away from the centre of D2. */
#include "base/array.h"
#include "base/unused.h"
#include "engine/alice/alice.h"
#include "engine/geometry/plane.h"

extern const AliceType alice_planar;

enum { CENTRED, OFF_CENTRE, AS_IS, MIRRORED, PLAY_Q, PLAY_R };

static const ProofCase cases[] = {
    [CENTRED] = {"p2", "D1 centred: any axis"}, [OFF_CENTRE] = {"p2", "axis through p1"},
    [AS_IS] = {"p3", "D2 on or below axis"},    [MIRRORED] = {"p3", "D2 above: mirror"},
    [PLAY_Q] = {"p4", "D3 misses q: play q"},   [PLAY_R] = {"p4", "D3 covers q: play r"},
};

typedef struct {
    const Space *space;
    const Coord *origin;
    Vec2 x, y;
    bool centred, mirrored;
    double e;
} Frame;

/* A centre typed as being on the axis is off it by rounding, which should not turn the frame. */
#define ON_AXIS 1e-8

static Vec2 from_origin(const Frame *frame, const Coord *point)
{
    double offset[2];
    space_offset(frame->space, frame->origin, point, offset);
    return (Vec2){offset[0], offset[1]};
}

static Frame adopt_frame(const Position *position)
{
    Frame frame = {.space = position->space,
                   .origin = position_ball(position, 0),
                   .e = alice_epsilon(&alice_planar, position)};
    Vec2 first = from_origin(&frame, position_point(position, 0));
    frame.centred = vec2_length(first) == 0;
    frame.x = frame.centred ? (Vec2){1, 0} : vec2_scale(first, 1 / vec2_length(first));
    frame.y = vec2_left(frame.x);
    frame.mirrored = position->ball_count > 1 &&
                     vec2_dot(from_origin(&frame, position_ball(position, 1)), frame.y) > ON_AXIS;
    if (frame.mirrored)
        frame.y = vec2_scale(frame.y, -1);
    return frame;
}

static Coord *locate(const Frame *frame, Vec2 at, Coord *out)
{
    Vec2 offset = vec2_add(vec2_scale(frame->x, at.x), vec2_scale(frame->y, at.y));
    space_shift(frame->space, frame->origin, (double[]){offset.x, offset.y}, out);
    return out;
}

static Vec2 second(double e)
{
    return (Vec2){1 + e * e, 0};
}

static Vec2 candidate_q(double e)
{
    return (Vec2){-1 + e, sqrt(2 * e)};
}

static Vec2 candidate_r(double e)
{
    return (Vec2){1 + e, 1 + e};
}

/* Judged on q as it would be played, after rounding. */
static bool third_disk_covers_q(const Position *position, const Frame *frame)
{
    Coord q[2];
    return space_covers(frame->space, position_ball(position, 2),
                        locate(frame, candidate_q(frame->e), q));
}

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel,
                 UNUSED Error *error)
{
    if (position->point_count == 0)
        return true;
    Frame frame = adopt_frame(position);
    double e = frame.e;
    if (position->point_count == 1) {
        plan->proof_case = frame.centred ? CENTRED : OFF_CENTRE;
        locate(&frame, second(e), plan->point);
    } else if (position->point_count == 2) {
        plan->proof_case = frame.mirrored ? MIRRORED : AS_IS;
        locate(&frame, (Vec2){0, 1 + e}, plan->point);
    } else if (position->point_count == 3) {
        plan->proof_case = third_disk_covers_q(position, &frame) ? PLAY_R : PLAY_Q;
        locate(&frame, plan->proof_case == PLAY_R ? candidate_r(e) : candidate_q(e), plan->point);
    } else {
        /* For r the paper's centre (1/2, 1/2) would hold only up to e = 0.207. */
        plan->done = true;
        locate(&frame,
               third_disk_covers_q(position, &frame) ? vec2_scale(candidate_r(e), 0.5)
                                                     : vec2_mix(candidate_q(e), second(e), 0.5),
               plan->point);
    }
    return true;
}

static void annotate(Explanation *explanation, const Frame *frame, AnnotationKind kind,
                     const char *label, Vec2 at, Vec2 to)
{
    Coord start[2], end[2];
    annotations_add(&explanation->annotations, frame->space, kind, label, locate(frame, at, start),
                    locate(frame, to, end));
}

static void explain_third(const Frame *frame, Explanation *explanation)
{
    Vec2 q = candidate_q(frame->e), r = candidate_r(frame->e);
    explanation_say(explanation,
                    frame->mirrored
                        ? "The centre of D2 is off her axis, so she mirrors her plan: p3 is on the "
                          "other side, beyond D1."
                        : "p3 is beyond D1, and the centre of D2 is not on this side of her axis.");
    explanation_say_next(explanation, "Her candidates are q and r, %s apart: no disk covers both.",
                         length_phrase(vec2_distance(q, r)).text);
    annotate(explanation, frame, ANNOTATION_CANDIDATE, "q", q, q);
    annotate(explanation, frame, ANNOTATION_CANDIDATE, "r", r, r);
}

static void explain_fourth(const Position *position, const Frame *frame, Explanation *explanation)
{
    bool played_r = third_disk_covers_q(position, frame);
    Vec2 other = played_r ? candidate_q(frame->e) : candidate_r(frame->e);
    explanation_say(explanation, played_r ? "D3 covers q, so it cannot reach r. She plays r as p4."
                                          : "D3 misses q, and so do D1 and D2. She plays q as p4.");
    annotate(explanation, frame, ANNOTATION_CANDIDATE, played_r ? "q" : "r", other, other);
}

static void explain(const Position *position, Explanation *explanation)
{
    if (position->point_count == 1) {
        explanation_say(explanation,
                        "Alice opens at the origin. Her next point depends on where D1 goes.");
        return;
    }
    Frame frame = adopt_frame(position);
    annotate(explanation, &frame, ANNOTATION_ARROW, "x", (Vec2){0, 0}, (Vec2){1.7, 0});
    if (position->point_count == 2) {
        explanation_say(explanation, frame.centred
                                         ? "p2 is just past the rim of D1. D1 is centred on p1, "
                                           "so she may take any direction."
                                         : "p2 is just past the rim of D1, on the axis from its "
                                           "centre through p1.");
        return;
    }
    annotate(explanation, &frame, ANNOTATION_ARROW, frame.mirrored ? "y, mirrored" : "y",
             (Vec2){0, 0}, (Vec2){0, 1.8});
    if (position->point_count == 3)
        explain_third(&frame, explanation);
    else
        explain_fourth(position, &frame, explanation);
}

/* The paper takes 0.01 or less, which hides p2 within 0.0001 of D1. The same points work up to
 * 0.41, and at 0.35 each clears D1 and D2 by 0.059 or more. (D3 can miss q by any amount.) */
static EpsilonRange epsilon(UNUSED int dim)
{
    return (EpsilonRange){COORD_ONE / 1000, COORD_ONE * 35 / 100, COORD_ONE * 41 / 100};
}

const AliceType alice_planar = {
    .name = "planar",
    .title = "Four disks in the plane",
    .summary = "forces 4 disks in the plane",
    .credit = "the paper's Theorem 2",
    .least_dim = 2,
    .most_dim = 2,
    .cases = cases,
    .case_count = COUNT_OF(cases),
    .target = 4,
    .forces_target = true,
    .epsilon = epsilon,
    .move = move,
    .explain = explain,
};
