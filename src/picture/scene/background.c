#include "picture/scene/background.h"

#include "base/unused.h"

/* A window wider or higher than this shows no lattice. */
#define WIDEST_LATTICE 60

void background_visit_lattice(const SceneBuilder *builder, Box window, LatticeVisitor *visit,
                              const void *context)
{
    const double limit = coord_to_double(COORD_LIMIT);
    if (!(window.high.x - window.low.x < WIDEST_LATTICE) ||
        !(window.high.y - window.low.y < WIDEST_LATTICE) || vec2_length(window.low) > 4 * limit)
        return;
    Vec2 up = projection_of_point(builder->projection, (Coord[]){0, COORD_ONE}).at;
    for (int64_t b = llround(ceil(window.low.y / up.y)); (double)b * up.y <= window.high.y; b++) {
        double slant = (double)b * up.x;
        for (int64_t a = llround(ceil(window.low.x - slant)); (double)a + slant <= window.high.x;
             a++)
            if (fabs((double)a) <= limit && fabs((double)b) <= limit)
                visit(builder, (Coord[]){a * COORD_ONE, b * COORD_ONE}, context);
    }
}

static void draw_lattice_point(const SceneBuilder *builder, const Coord *point,
                               UNUSED const void *context)
{
    scene_builder_dot(builder, ROLE_GRID, point, "");
}

static void draw_number_line(Scene *scene, Box window)
{
    double width = window.high.x - window.low.x, step = pow(10, ceil(log10(width / 16)));
    scene_add_line(scene, SHAPE_PATH, ROLE_GRID, (Vec2){window.low.x, 0}, (Vec2){window.high.x, 0},
                   "");
    for (int i = 0; i <= 16; i++) {
        double x = (ceil(window.low.x / step) + i) * step;
        if (x <= window.high.x)
            scene_add(scene, SHAPE_DOT, ROLE_GRID, (Vec2){x, 0},
                      coord_text(coord_from_double(x)).text);
    }
}

/* In a corner, where they cross nothing. */
static void draw_axes(const SceneBuilder *builder, Box window)
{
    double length = fmin(window.high.x - window.low.x, window.high.y - window.low.y) / 10;
    Vec2 corner = {window.high.x - 1.6 * length, window.low.y + 0.7 * length};
    for (size_t axis = 0; axis < 3; axis++) {
        double step[3] = {0};
        step[axis] = length;
        Vec2 tip = vec2_add(corner, projection_of_vector(builder->projection, step).at);
        scene_add_line(builder->scene, SHAPE_PATH, ROLE_GRID, corner, tip, "");
        scene_add(builder->scene, SHAPE_TEXT, ROLE_GRID, tip, text_numbered('x', axis, "").text);
    }
}

/* Coordinates count steps along these two lines, which are 60 degrees apart. */
static void draw_skewed_axes(const SceneBuilder *builder)
{
    Scene *scene = builder->scene;
    Box seen = scene->focus;
    if (!box_contains(seen, (Vec2){0, 0}))
        return;
    for (int axis = 0; axis < 2; axis++) {
        Vec2 step = projection_of_point(builder->projection,
                                        (Coord[]){axis ? 0 : COORD_ONE, axis ? COORD_ONE : 0})
                        .at;
        double ahead = fmin(seen.high.x / step.x, axis ? seen.high.y / step.y : INFINITY);
        scene_add_line(scene, SHAPE_ARROW, ROLE_GRID, (Vec2){0, 0}, vec2_scale(step, ahead),
                       axis ? "y" : "x");
    }
}

void background_draw(const SceneBuilder *builder, Box window, bool with_axes)
{
    const Projection *projection = builder->projection;
    if (projection->kind == PROJECTION_LINE)
        draw_number_line(builder->scene, window);
    else if (with_axes && projection->kind == PROJECTION_SPACE && projection->globe_radius == 0)
        draw_axes(builder, window);
    else if (projection->kind == PROJECTION_PLANE && space_is_lattice(&projection->space))
        background_visit_lattice(builder, window, draw_lattice_point, NULL);
    if (with_axes && projection->space.kind == SPACE_HEX)
        draw_skewed_axes(builder);
}
