#include "picture/space/globe_construction.h"

#include "base/text.h"
#include "engine/geometry/vector.h"
#include "picture/scene/angles.h"
#include "picture/scene/candidates.h"
#include "picture/space/cap.h"

#define NEGLIGIBLE 1e-6

static Vec3 direction_to(const Projection *projection, Sphere sphere, const Coord *point)
{
    return vec3_unit(vec3_sub(projection_place(projection, point), sphere.centre));
}

/* Draws `reach` radians to either side of t = 0. The label keeps off the middle, where a pole is.
 */
static void draw_arc(Scene *scene, const CurveStyle *style, Ring ring, double reach,
                     const char *label)
{
    curves_add_arc(scene, style, ring, -reach, reach);
    Vec3 left = ring_point(ring, -0.8), right = ring_point(ring, 0.8);
    if (label[0])
        scene_add(scene, SHAPE_TEXT, style->role,
                  vec3_flat(left.z > right.z + NEGLIGIBLE ? left : right), label);
}

/* The two points at right angles to p2 and p3. */
static void draw_last_pair(const SceneBuilder *builder, const Position *position, const Mark *mark,
                           double radius)
{
    double frame[3][3];
    for (int i = 0; i < 2; i++) {
        space_offset(position->space, mark->at, position_point(position, i + 1), frame[i]);
        vector_normalise(frame[i], 3);
    }
    basis_complement(&(Basis){3, 2, (double *)frame}, frame[2]);
    candidates_draw_pair(builder, position, mark->at, frame[2], radius);
}

static void draw_half_sphere(Scene *scene, CurveStyle style, Sphere sphere, Vec3 pole,
                             bool on_globe, const char *label)
{
    if (on_globe) {
        style.heavy = false;
        cap_draw(scene, &style, (Cap){pole, 0}, label);
        return;
    }
    Ring edge = ring_around(sphere.centre, pole, sphere.radius);
    Vec3 top = vec3_scale(pole, sphere.radius);
    curves_add_arc(scene, &style, edge, -M_PI, M_PI);
    style.heavy = false;
    draw_arc(scene, &style, (Ring){sphere.centre, top, edge.u}, M_PI / 2, label);
    draw_arc(scene, &style, (Ring){sphere.centre, top, edge.v}, M_PI / 2, "");
}

void globe_construction_draw(const SceneBuilder *builder, const Position *position,
                             const Mark *mark)
{
    const Projection *projection = builder->projection;
    Scene *scene = builder->scene;
    Sphere sphere = {projection_place(projection, mark->at),
                     space_distance(position->space, mark->at, mark->to)};
    bool on_globe = projection_globe_is(projection, mark->at, mark->to),
         half = mark->kind == MARK_HEMISPHERE;
    CurveStyle style = {ROLE_FREE, .heavy = true,
                        .hider =
                            projection->globe_radius > 0 ? projection_globe(projection) : sphere};
    Vec3 pole = direction_to(projection, sphere, mark->to);
    Vec3 axis =
        mark->orthogonal_to ? direction_to(projection, sphere, position_point(position, 1)) : pole;
    Ring ring = ring_around(sphere.centre, axis, sphere.radius);
    if (projection->globe_radius == 0)
        scene_builder_focus(builder, mark->at, sphere.radius);
    if (mark->kind == MARK_CIRCLE || (!half && mark->orthogonal_to == 1)) {
        draw_arc(scene, &style, ring, M_PI, mark->label);
    } else if (mark->orthogonal_to == 0 && half) {
        draw_half_sphere(scene, style, sphere, pole, on_globe, mark->label);
    } else if (mark->orthogonal_to == 0) {
        if (!on_globe)
            scene_builder_sphere(builder, ROLE_CONSTRUCTION, mark->at, sphere.radius, mark->label);
        else if (mark->label[0])
            scene_add(scene, SHAPE_TEXT, ROLE_MEASURE, vec2_polar(1.1 * sphere.radius, 0.75 * M_PI),
                      mark->label);
    } else if (half) {
        curves_add_arc(scene, &(CurveStyle){ROLE_CONSTRUCTION, .hider = style.hider}, ring, -M_PI,
                       M_PI);
        ring.u = vec3_scale(pole, sphere.radius);
        ring.v = vec3_cross(axis, ring.u);
        if (mark->orthogonal_to == 1)
            draw_arc(scene, &style, ring, M_PI / 2, mark->label);
    }
    if (mark->orthogonal_to == 2)
        draw_last_pair(builder, position, mark, sphere.radius);
}

static void name_pole(const SceneBuilder *builder, const Coord *pole)
{
    Vec2 at = projection_of_point(builder->projection, pole).at;
    for (size_t i = 0; i < builder->scene->shape_count; i++) {
        Shape *dot = &builder->scene->shapes[i];
        if (dot->role == ROLE_PENDING && !dot->far && vec2_distance(dot->at, at) == 0)
            text_append(dot->label, sizeof dot->label, ", the pole");
    }
}

/* A point of the edge of the half, where its right angle with the pole is seen well. */
static void find_edge_point(const Projection *projection, const Mark *half, Coord *point)
{
    double pole[3], side[3];
    space_offset(&projection->space, half->at, half->to, pole);
    double radius = vector_normalise(pole, 3);
    for (int i = 0; i < 3; i++)
        side[i] = 0.5 * projection->toward[i] - projection->x[i];
    basis_remove_from(&(Basis){3, 1, pole}, side);
    vector_normalise(side, 3);
    vector_scale(side, radius, 3);
    space_shift(&projection->space, half->at, side, point);
}

void globe_construction_draw_poles(const SceneBuilder *builder, const Position *position,
                                   const Mark *half)
{
    const Projection *projection = builder->projection;
    Coord edge[3];
    const Coord *ends[3] = {half->to, edge};
    size_t count = half->orthogonal_to + 1;
    if (projection->kind != PROJECTION_SPACE && projection->kind != PROJECTION_PLANE)
        return;
    if (count < (size_t)position->space->dim)
        name_pole(builder, half->to);
    for (size_t i = 1; i < count; i++)
        ends[i] = position_point(position, i);
    if (count == 1 && projection->kind == PROJECTION_SPACE) {
        find_edge_point(projection, half, edge);
        count++;
    }
    for (size_t i = 0; i < count && count > 1; i++) {
        scene_builder_line(builder, SHAPE_PATH, ROLE_MEASURE, half->at, ends[i], "");
        for (size_t j = 0; j < i; j++)
            angles_mark(builder, ROLE_MEASURE, ends[i], half->at, ends[j], "");
    }
}

void globe_construction_draw_cone(const SceneBuilder *builder, const Coord *toward, double spread,
                                  size_t shade, const char *label)
{
    Vec3 axis = vec3_unit(projection_place(builder->projection, toward));
    CurveStyle style = {ROLE_BALL, shade, .only_seen = true,
                        .hider = projection_globe(builder->projection)};
    if (vec3_length(axis) > 0)
        cap_draw(builder->scene, &style, (Cap){axis, cos(spread)}, label);
}
