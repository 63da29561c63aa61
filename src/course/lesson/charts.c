#include "course/lesson/charts.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "base/text.h"
#include "course/lesson/expression.h"
#include "engine/geometry/kissing.h"
#include "engine/match/bounds.h"
#include "picture/scene/diagram.h"
#include "picture/scene/tiles.h"

enum { UPPER_SHADE = 2, MOST_VERTICES = 250 };

/* Two axes on the page, and the values at their ends. */
typedef struct {
    Scene *scene;
    double left, right, top, bottom; /* in columns and rows */
    Vec2 least, most;
} Plot;

static Vec2 plot_place(const Plot *plot, double x, double y)
{
    double across = (x - plot->least.x) / (plot->most.x - plot->least.x),
           up = (y - plot->least.y) / (plot->most.y - plot->least.y);
    return diagram_place(plot->left + across * (plot->right - plot->left),
                         plot->bottom + up * (plot->top - plot->bottom));
}

static void draw_axes(const Plot *plot, const char *x_name)
{
    Scene *scene = plot->scene;
    scene_add_line(scene, SHAPE_PATH, ROLE_MEASURE, diagram_place(plot->left, plot->top),
                   diagram_place(plot->left, plot->bottom), "");
    scene_add_vertex(scene, diagram_place(plot->right, plot->bottom), false);
    diagram_text(scene, ROLE_MEASURE, ALIGN_CENTRE,
                 diagram_place((plot->left + plot->right) / 2, plot->bottom + 2), "%s", x_name);
}

static void label_x(const Plot *plot, double x)
{
    diagram_text(plot->scene, ROLE_MEASURE, ALIGN_CENTRE,
                 vec2_add(plot_place(plot, x, plot->least.y), diagram_place(0, 1)), "%.0f", x);
}

static void label_y(const Plot *plot, double y, double shown)
{
    diagram_text(plot->scene, ROLE_MEASURE, ALIGN_RIGHT,
                 vec2_add(plot_place(plot, plot->least.x, y), diagram_place(-1, 0)),
                 shown < 1e6 ? "%.0f" : "%.0e", shown);
}

/* The best upper bound that this dimension has by itself, or 0. */
static int known_upper(int dim)
{
    return bounds_centered_ratio(dim) ? bounds_centered_ratio(dim) : kissing_number(dim);
}

/* The kissing number grows with the dimension, so a known one also bounds those before it. */
static double upper(int dim)
{
    int next = dim;
    while (next < CHARTS_MOST_DIM && !known_upper(next))
        next++;
    return fmin(expression_rankin(dim), known_upper(next) ? known_upper(next) : (double)INFINITY);
}

static void add_bound(const Plot *plot, int dim, double bound, bool first)
{
    scene_add_vertex(plot->scene, plot_place(plot, dim, log10(bound)), first);
}

/* A colour of Bob's for the upper bound, and Alice's own for the lower. */
static Role bound_role(bool is_upper)
{
    return is_upper ? ROLE_SERIES : ROLE_FREE;
}

static void draw_bound_lines(const Plot *plot, int last_dim)
{
    Scene *scene = plot->scene;
    scene_add(scene, SHAPE_AREA, ROLE_MEASURE, (Vec2){0, 0}, "")->fill_only = true;
    for (int dim = 1; dim <= last_dim; dim++)
        add_bound(plot, dim, upper(dim), dim == 1);
    for (int dim = last_dim; dim >= 1; dim--)
        add_bound(plot, dim, bounds_paper_lower(dim), false);
    for (int is_upper = 0; is_upper < 2; is_upper++) {
        Shape *line = scene_add(scene, SHAPE_PATH, bound_role(is_upper), (Vec2){0, 0}, "");
        line->shade = UPPER_SHADE;
        line->heavy = true;
        for (int dim = 1; dim <= last_dim; dim++)
            add_bound(plot, dim, is_upper ? upper(dim) : bounds_paper_lower(dim), dim == 1);
    }
}

static void name_bound(Scene *scene, bool is_upper, Align align, Vec2 at, const char *text)
{
    diagram_text(scene, bound_role(is_upper), align, at, "%s", text)->shade = UPPER_SHADE;
}

/* The number stands outside the gap, so that those of the two lines never meet. */
static void add_value(const Plot *plot, int dim, int value, bool is_upper)
{
    Vec2 at = plot_place(plot, dim, log10(value));
    scene_add(plot->scene, SHAPE_DOT, bound_role(is_upper), at, "")->shade = UPPER_SHADE;
    name_bound(plot->scene, is_upper, is_upper ? ALIGN_RIGHT : ALIGN_CENTRE,
               vec2_add(at, diagram_place(0, is_upper ? -1 : 1)), text_phrase("%d", value).text);
}

void charts_draw_bounds(Scene *scene, int last_dim)
{
    double highest = 1;
    for (int dim = 1; dim <= last_dim; dim++)
        highest = fmax(highest, log10(upper(dim)));
    Plot plot = {scene, 7, DIAGRAM_COLUMNS - 2, 4, DIAGRAM_ROWS - 3, {0.5, 0}, {last_dim, highest}};
    diagram_start(scene);
    draw_axes(&plot, "dimension d");
    name_bound(scene, true, ALIGN_LEFT, diagram_place(0, 0),
               "upper line: Centered pays at most this");
    name_bound(scene, false, ALIGN_LEFT, diagram_place(0, 1), "lower line: Alice forces this");
    diagram_text(scene, ROLE_MEASURE, ALIGN_LEFT, diagram_place(0, 3), "ratio (logarithmic scale)");
    for (int power = 0; power <= highest; power++)
        label_y(&plot, power, pow(10, power));
    int step = last_dim > 10 ? 4 : 1;
    for (int dim = step; dim <= last_dim; dim += step)
        label_x(&plot, dim);
    draw_bound_lines(&plot, last_dim);
    for (int dim = 2; dim <= last_dim; dim++) {
        if (!known_upper(dim) || dim % step)
            continue;
        add_value(&plot, dim, known_upper(dim), true);
        add_value(&plot, dim, bounds_paper_lower(dim), false);
    }
    int dim = (int)lround(0.8 * last_dim);
    diagram_text(scene, ROLE_MEASURE, ALIGN_CENTRE,
                 plot_place(&plot, dim, log10(upper(dim) * bounds_paper_lower(dim)) / 2),
                 last_dim > 5 ? "paper's gap" : "gap");
}

void charts_draw_bars(Scene *scene, const Bar *bars, size_t count)
{
    double longest = 0, pitch = fmin(4, floor(DIAGRAM_ROWS / (double)count));
    for (size_t i = 0; i < count; i++)
        longest = fmax(longest, bars[i].length);
    double top = floor((DIAGRAM_ROWS - 2 - pitch * (double)(count - 1)) / 2);
    diagram_start(scene);
    for (size_t i = 0; i < count; i++) {
        double row = top + pitch * (double)i, end = DIAGRAM_COLUMNS * bars[i].length / longest;
        diagram_text(scene, ROLE_SERIES, ALIGN_LEFT, diagram_place(0, row), "%s", bars[i].label)
            ->shade = bars[i].shade;
        diagram_box(scene, ROLE_SERIES, diagram_place(0, row + 0.55),
                    diagram_place(end, row + 1.45))
            ->shade = bars[i].shade;
    }
}

double charts_mean_met(const Coord *disk, size_t throws, double *so_far)
{
    size_t sum = 0;
    for (size_t seed = 1; seed <= throws; seed++) {
        Hexagons hexagons = hexagons_for_seed(COORD_ONE, seed);
        sum += hexagons_met(&hexagons, disk).count;
        if (so_far)
            so_far[seed - 1] = (double)sum / (double)seed;
    }
    return (double)sum / (double)throws;
}

static void draw_last_throw(Scene *scene, const Coord *disk, size_t throws)
{
    const double scale = 2.9;
    const Vec2 middle = diagram_place(10, 3.8);
    Hexagons hexagons = hexagons_for_seed(COORD_ONE, throws);
    TilesMet met = hexagons_met(&hexagons, disk);
    for (size_t i = 0; i < met.count; i++) {
        Vec2 offset = {coord_to_double(met.centres[i][0] - disk[0]),
                       coord_to_double(met.centres[i][1] - disk[1])};
        tiles_add_hexagon(scene, ROLE_TILE_LIT, i, &hexagons,
                          vec2_add(middle, vec2_scale(offset, scale)), scale);
    }
    scene_add_round(scene, SHAPE_CIRCLE, ROLE_WITNESS, middle, scale, "");
    diagram_text(scene, ROLE_MEASURE, ALIGN_LEFT, diagram_place(20, 2), "throw %zu: %zu hexagons",
                 throws, met.count);
}

static void draw_level(const Plot *plot, double level, Role role, size_t shade, int row,
                       const char *name)
{
    scene_add_line(plot->scene, SHAPE_PATH, role, plot_place(plot, plot->least.x, level),
                   plot_place(plot, plot->most.x, level), "")
        ->shade = shade;
    diagram_text(plot->scene, role, ALIGN_LEFT, diagram_place(20, row), "%s: %g", name, level)
        ->shade = shade;
}

void charts_draw_mean(Scene *scene, const Coord *disk, size_t throws)
{
    double *so_far = must_allocate(throws, sizeof *so_far);
    double mean = charts_mean_met(disk, throws, so_far), last = fmax(10, (double)throws);
    Plot plot = {scene, 3, DIAGRAM_COLUMNS - 2, 9, DIAGRAM_ROWS - 3, {1, 4}, {last, 5}};
    for (size_t i = 0; i < throws; i++) {
        plot.least.y = fmin(plot.least.y, floor(so_far[i]));
        plot.most.y = fmax(plot.most.y, ceil(so_far[i]));
    }
    diagram_start(scene);
    draw_last_throw(scene, disk, throws);
    draw_axes(&plot, "throws");
    label_x(&plot, 1);
    label_x(&plot, round(last / 2));
    label_x(&plot, last);
    for (int met = (int)plot.least.y; met <= plot.most.y; met++)
        label_y(&plot, met, met);
    draw_level(&plot, HEXAGONS_MEAN_MET, ROLE_SERIES, 1, 5, "expected");
    draw_level(&plot, bounds_centered_ratio(2), ROLE_SERIES, UPPER_SHADE, 6, "Centered");
    diagram_text(scene, ROLE_SERIES, ALIGN_LEFT, diagram_place(20, 4), "mean so far: %.3f", mean);
    scene_add(scene, SHAPE_DOT, ROLE_SERIES, plot_place(&plot, (double)throws, mean), "");
    scene_add(scene, SHAPE_PATH, ROLE_SERIES, (Vec2){0, 0}, "")->heavy = true;
    for (size_t i = 0; i < throws; i += 1 + i / MOST_VERTICES)
        scene_add_vertex(scene, plot_place(&plot, (double)i + 1, so_far[i]), i == 0);
    scene_add_vertex(scene, plot_place(&plot, (double)throws, mean), false);
    free(so_far);
}
