#include "picture/space/spheres.h"

#include "engine/geometry/vector.h"
#include "picture/space/curves.h"

#define NEGLIGIBLE 1e-6
/* With more balls than this, their arcs would only hide each other. */
enum { MOST_ARCS = 24 };

static void unit_toward(const Space *space, const Coord *from, const Coord *to, double *unit)
{
    space_offset(space, from, to, unit);
    vector_normalise(unit, space->dim);
}

/* How many directions of a flat picture are at right angles to the poles that the sphere avoids. If
 * it is one, that is `free`. */
static int free_directions(const Projection *projection, const Position *position,
                           const Annotation *round, Vec2 *free)
{
    int count = projection->kind == PROJECTION_LINE ? 1 : 2;
    *free = (Vec2){1, 0};
    for (size_t i = 1; i <= round->orthogonal_to && count > 0; i++) {
        double pole[MAX_DIM];
        unit_toward(position->space, round->at, position_point(position, i), pole);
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

static void draw_half_circle(const SceneBuilder *builder, const Annotation *round, double radius)
{
    Projected centre = projection_of_point(builder->projection, round->at),
              pole = projection_of_point(builder->projection, round->to);
    Vec2 toward = vec2_sub(pole.at, centre.at);
    if (!projection_shows(builder->projection, centre) || vec2_length(toward) < NEGLIGIBLE)
        return;
    Shape *arc =
        scene_add_round(builder->scene, SHAPE_ARC, ROLE_FREE, centre.at, radius, round->label);
    arc->start = atan2(toward.y, toward.x) - M_PI / 2;
    arc->sweep = M_PI;
    arc->heavy = true;
}

/* With the arcs of it that Bob's balls cover. */
static void draw_covered_circle(const SceneBuilder *builder, const Position *position,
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

static bool draw_flat(const SceneBuilder *builder, const Position *position,
                      const Annotation *sphere, double radius, double *axis)
{
    const Projection *projection = builder->projection;
    Vec2 free;
    int count =
        sphere->kind == ANNOTATION_RING ? 0 : free_directions(projection, position, sphere, &free);
    if (count == 2 && sphere->kind == ANNOTATION_HALF)
        draw_half_circle(builder, sphere, radius);
    else if (count == 2 && sphere->kind == ANNOTATION_CIRCLE)
        scene_builder_sphere(builder, ROLE_CONSTRUCTION, sphere->at, radius, sphere->label);
    else if (count == 2)
        draw_covered_circle(builder, position, sphere->at, radius, sphere->label);
    for (int i = 0; count == 1 && i < projection->space.dim; i++)
        axis[i] = free.x * projection->x[i] + free.y * projection->y[i];
    return count == 1 && sphere->kind == ANNOTATION_SPHERE;
}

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

static void draw_in_space(const SceneBuilder *builder, const Position *position,
                          const Annotation *round, double radius)
{
    const Projection *projection = builder->projection;
    Scene *scene = builder->scene;
    Sphere sphere = {projection_place(projection, round->at), radius};
    bool on_globe = projection_globe_is(projection, round->at, radius),
         half = round->kind == ANNOTATION_HALF;
    CurveStyle style = {ROLE_FREE, .heavy = true,
                        .hider =
                            projection->globe_radius > 0 ? projection_globe(projection) : sphere};
    Vec3 pole = direction_to(projection, sphere, round->to ? round->to : round->at);
    Vec3 axis =
        round->orthogonal_to ? direction_to(projection, sphere, position_point(position, 1)) : pole;
    Ring ring = ring_around(sphere.centre, axis, sphere.radius);
    if (projection->globe_radius == 0)
        scene_builder_focus(builder, round->at, sphere.radius);
    if (round->kind == ANNOTATION_RING || (!half && round->orthogonal_to == 1)) {
        draw_arc(scene, &style, ring, M_PI, round->label);
    } else if (round->orthogonal_to == 0 && half) {
        draw_half_sphere(scene, style, sphere, pole, on_globe, round->label);
    } else if (round->orthogonal_to == 0) {
        if (!on_globe)
            scene_builder_sphere(builder, ROLE_CONSTRUCTION, round->at, sphere.radius,
                                 round->label);
        else if (round->label[0])
            scene_add(scene, SHAPE_TEXT, ROLE_MEASURE, vec2_polar(1.1 * sphere.radius, 0.75 * M_PI),
                      round->label);
    } else if (half) {
        curves_add_arc(scene, &(CurveStyle){ROLE_CONSTRUCTION, .hider = style.hider}, ring, -M_PI,
                       M_PI);
        ring.u = vec3_scale(pole, sphere.radius);
        ring.v = vec3_cross(axis, ring.u);
        if (round->orthogonal_to == 1)
            draw_arc(scene, &style, ring, M_PI / 2, round->label);
    }
}

bool spheres_draw(const SceneBuilder *builder, const Position *position, const Annotation *sphere,
                  double *axis)
{
    double radius = annotation_radius(sphere, position->space), poles[2][3];
    if (builder->projection->kind != PROJECTION_SPACE)
        return draw_flat(builder, position, sphere, radius, axis);
    if (radius > 0)
        draw_in_space(builder, position, sphere, radius);
    if (sphere->orthogonal_to != 2)
        return false;
    for (int i = 0; i < 2; i++)
        unit_toward(position->space, sphere->at, position_point(position, i + 1), poles[i]);
    basis_complement(&(Basis){3, 2, (double *)poles}, axis);
    return true;
}

void spheres_draw_cone(const SceneBuilder *builder, const Coord *toward, double spread,
                       size_t shade, const char *label)
{
    Vec3 axis = vec3_unit(projection_place(builder->projection, toward));
    CurveStyle style = {ROLE_BALL, shade, .only_seen = true,
                        .hider = projection_globe(builder->projection)};
    if (vec3_length(axis) > 0)
        cap_draw(builder->scene, &style, (Cap){axis, cos(spread)}, label);
}
