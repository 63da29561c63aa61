#include "scene/marks.h"

#include "geometry/vector.h"
#include "scene/solid.h"

#define NEGLIGIBLE 1e-6
/* Room around a mark for its label. */
#define MARGIN 0.2

static void draw_candidate(const SceneBuilder *builder, const Position *position,
                           const Coord *point, const char *label)
{
    if (position->point_count > 0 && space_same_point(position->space, point, position->last_point))
        return;
    Role role = position_covers(position, point) ? ROLE_RULED_OUT : ROLE_CANDIDATE;
    if (scene_builder_dot(builder, role, point, label))
        scene_builder_focus(builder, point, MARGIN);
}

/* The sphere that spans one dimension is the two ends of a diameter. */
static void draw_pair(const SceneBuilder *builder, const Position *position, const Mark *mark,
                      double *direction, double radius)
{
    Coord end[MAX_DIM];
    vector_scale(direction, radius, position->space->dim);
    for (int side = 0; side < 2; side++) {
        space_shift(position->space, mark->at, direction, end);
        draw_candidate(builder, position, end, "");
        vector_scale(direction, -1, position->space->dim);
    }
}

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
        scene_builder_sphere(builder, ROLE_CONSTRUCTION, mark->at, radius, mark->label);
    } else if (count == 1 && mark->kind == MARK_SPHERE) {
        double direction[MAX_DIM];
        for (int i = 0; i < projection->space.dim; i++)
            direction[i] = free.x * projection->x[i] + free.y * projection->y[i];
        draw_pair(builder, position, mark, direction, radius);
    }
}

static void draw_solid_sphere(const SceneBuilder *builder, const Position *position,
                              const Mark *mark, double radius)
{
    double frame[3][3], pole[3];
    Projected centre = projection_of_point(builder->projection, mark->at);
    unit_toward(position->space, mark->at, mark->to, pole);
    for (size_t i = 0; i < mark->orthogonal_to && i < 3; i++)
        unit_toward(position->space, mark->at, position_point(position, i + 1), frame[i]);
    if (mark->kind == MARK_CIRCLE) {
        solid_ring(builder, ROLE_FREE, centre, pole, radius, mark->label);
    } else if (mark->kind == MARK_HEMISPHERE) {
        if (mark->orthogonal_to == 0)
            solid_dome(builder, ROLE_FREE, centre, pole, radius, mark->label);
        else if (mark->orthogonal_to == 1)
            solid_half_ring(builder, ROLE_FREE, centre, frame[0], pole, radius, mark->label);
    } else if (mark->orthogonal_to == 0) {
        scene_builder_sphere(builder, ROLE_CONSTRUCTION, mark->at, radius, mark->label);
        if (position->point_count == 1) /* later, her own circles make it look round */
            solid_ring(builder, ROLE_CONSTRUCTION, centre, (double[]){0, 0, 1}, radius, "");
    } else if (mark->orthogonal_to == 1) {
        solid_ring(builder, ROLE_CONSTRUCTION, centre, frame[0], radius, mark->label);
    } else if (mark->orthogonal_to == 2) {
        basis_complement(&(Basis){3, 2, (double *)frame}, frame[2]);
        draw_pair(builder, position, mark, frame[2], radius);
    }
}

static void draw_round(const SceneBuilder *builder, const Position *position, const Mark *mark)
{
    double radius = space_distance(position->space, mark->at, mark->to);
    if (builder->projection->kind == PROJECTION_SOLID)
        draw_solid_sphere(builder, position, mark, radius);
    else if (mark->kind != MARK_CIRCLE)
        draw_flat_sphere(builder, position, mark, radius);
    scene_builder_focus(builder, mark->at, radius + MARGIN);
}

void marks_draw_one(const SceneBuilder *builder, const Position *position, const Mark *mark)
{
    switch (mark->kind) {
    case MARK_CANDIDATE: draw_candidate(builder, position, mark->at, mark->label); break;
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

void marks_draw(const SceneBuilder *builder, const Position *position,
                const Explanation *explanation)
{
    for (size_t i = 0; i < explanation->mark_count; i++)
        marks_draw_one(builder, position, &explanation->marks[i]);
    if (explanation->edge_length > 0)
        draw_edges(builder, position, explanation->edge_length);
}
