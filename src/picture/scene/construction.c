#include "picture/scene/construction.h"

#include "engine/geometry/vector.h"
#include "picture/scene/candidates.h"
#include "picture/space/cap.h"
#include "picture/space/globe_construction.h"

#define NEGLIGIBLE 1e-6
/* Room around a mark for its label. */
#define MARGIN 0.2

static void unit_toward(const Space *space, const Coord *from, const Coord *to, double *unit)
{
    space_offset(space, from, to, unit);
    vector_normalise(unit, space->dim);
}

/* How many directions of a flat picture are at right angles to the poles that the mark avoids. If
 * it is one, that is `free`. */
static int free_directions(const Projection *projection, const Position *position, const Mark *mark,
                           Vec2 *free)
{
    int count = projection->kind == PROJECTION_LINE ? 1 : 2;
    *free = (Vec2){1, 0};
    for (size_t i = 1; i <= mark->orthogonal_to && count > 0; i++) {
        double pole[MAX_DIM];
        unit_toward(position->space, mark->at, position_point(position, i), pole);
        Vec2 shadow = projection_of_vector(projection, pole).at;
        if (count == 1 && fabs(vec2_dot(shadow, *free)) > NEGLIGIBLE) {
            count = 0;
        } else if (count == 2 && vec2_length(shadow) > NEGLIGIBLE) {
            *free = vec2_left(vec2_scale(shadow, 1 / vec2_length(shadow)));
            count = 1;
        }
    }
    return count;
}

static void draw_half_circle(const SceneBuilder *builder, const Mark *mark, double radius)
{
    Projected centre = projection_of_point(builder->projection, mark->at),
              pole = projection_of_point(builder->projection, mark->to);
    Vec2 toward = vec2_sub(pole.at, centre.at);
    if (!projection_shows(builder->projection, centre) || vec2_length(toward) < NEGLIGIBLE)
        return;
    Shape *arc =
        scene_add_round(builder->scene, SHAPE_ARC, ROLE_FREE, centre.at, radius, mark->label);
    arc->start = atan2(toward.y, toward.x) - M_PI / 2;
    arc->sweep = M_PI;
    arc->heavy = true;
}

/* With more balls than this, their arcs would only hide each other. */
enum { MOST_ARCS = 24 };

void construction_draw_circle(const SceneBuilder *builder, const Position *position,
                              const Coord *centre, double radius, const char *label)
{
    const Projection *projection = builder->projection;
    const Shape *drawn = scene_builder_sphere(builder, ROLE_CONSTRUCTION, centre, radius, label);
    if (!drawn || position->ball_count > MOST_ARCS)
        return;
    Shape circle = *drawn;
    double whole = coord_to_double(position->space->radius);
    for (size_t i = 0; i < position->ball_count; i++) {
        Projected ball = projection_of_point(projection, position_ball(position, i));
        Vec2 toward = vec2_sub(ball.at, circle.at);
        if (ball.off >= whole)
            continue;
        Cap cap = cap_of_ball(circle.radius, (Sphere){{toward.x, toward.y, 0},
                                                      sqrt(whole * whole - ball.off * ball.off)});
        if (!(cap.cosine < 1))
            continue;
        Shape *arc =
            scene_add_round(builder->scene, SHAPE_ARC, ROLE_BALL, circle.at, circle.radius, "");
        arc->shade = i;
        arc->heavy = true;
        arc->sweep = 2 * acos(fmax(-1, cap.cosine));
        arc->start = atan2(toward.y, toward.x) - arc->sweep / 2;
    }
}

static void draw_flat_sphere(const SceneBuilder *builder, const Position *position,
                             const Mark *mark, double radius)
{
    const Projection *projection = builder->projection;
    Vec2 free;
    int count = free_directions(projection, position, mark, &free);
    if (count == 2 && mark->kind == MARK_HEMISPHERE) {
        draw_half_circle(builder, mark, radius);
    } else if (count == 2) {
        construction_draw_circle(builder, position, mark->at, radius, mark->label);
    } else if (count == 1 && mark->kind == MARK_SPHERE) {
        double direction[MAX_DIM];
        for (int i = 0; i < projection->space.dim; i++)
            direction[i] = free.x * projection->x[i] + free.y * projection->y[i];
        candidates_draw_pair(builder, position, mark->at, direction, radius);
    }
}

static void draw_round(const SceneBuilder *builder, const Position *position, const Mark *mark)
{
    double radius = space_distance(position->space, mark->at, mark->to);
    if (builder->projection->kind == PROJECTION_SPACE) {
        globe_construction_draw(builder, position, mark);
        return;
    }
    if (mark->kind != MARK_CIRCLE)
        draw_flat_sphere(builder, position, mark, radius);
    scene_builder_focus(builder, mark->at, radius + MARGIN);
}

void construction_draw_mark(const SceneBuilder *builder, const Position *position, const Mark *mark)
{
    switch (mark->kind) {
    case MARK_CANDIDATE: candidates_draw(builder, position, mark->at, mark->label); break;
    case MARK_SPOT:
        if (scene_builder_dot(builder, ROLE_CONSTRUCTION, mark->at, mark->label))
            scene_builder_focus(builder, mark->at, MARGIN);
        break;
    case MARK_ARROW:
    case MARK_SEGMENT:
        if (scene_builder_line(builder, mark->kind == MARK_ARROW ? SHAPE_ARROW : SHAPE_PATH,
                               ROLE_CONSTRUCTION, mark->at, mark->to, mark->label))
            scene_builder_focus(builder, mark->to, MARGIN);
        break;
    case MARK_SPHERE:
    case MARK_HEMISPHERE:
    case MARK_CIRCLE: draw_round(builder, position, mark); break;
    }
}

static void draw_edges(const SceneBuilder *builder, const Position *position, double length)
{
    for (size_t i = 0; i < position->point_count; i++) {
        for (size_t j = 0; j < i; j++) {
            const Coord *a = position_point(position, i), *b = position_point(position, j);
            if (fabs(space_distance(position->space, a, b) - length) < NEGLIGIBLE)
                scene_builder_line(builder, SHAPE_PATH, ROLE_CONSTRUCTION, a, b, "");
        }
    }
}

void construction_draw(const SceneBuilder *builder, const Position *position,
                       const Explanation *explanation, bool pending)
{
    for (size_t i = 0; i < explanation->mark_count; i++) {
        const Mark *mark = &explanation->marks[i];
        /* When a lesson has taken another globe, her first sphere would only cut across it. */
        bool of_first_sphere =
            mark->kind == MARK_HEMISPHERE || (mark->kind == MARK_SPHERE && !mark->label[0]);
        if (of_first_sphere && builder->projection->globe_radius > 0 &&
            !projection_globe_is(builder->projection, mark->at, mark->to))
            continue;
        /* Once Bob has answered, that half is no longer free. */
        if (pending || mark->kind != MARK_HEMISPHERE)
            construction_draw_mark(builder, position, mark);
        if (mark->kind == MARK_HEMISPHERE)
            globe_construction_draw_poles(builder, position, mark);
    }
    /* The edges of a solid lie inside its globe. */
    if (explanation->edge_length > 0 && builder->projection->globe_radius == 0)
        draw_edges(builder, position, explanation->edge_length);
}
