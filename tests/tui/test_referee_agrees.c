/* The picture never contradicts the referee. A marker is found in the rendered cells or pixels, and
 * then looked up in a rendering of the balls alone. */
#include "support/test.h"

#include <locale.h>
#include <stdlib.h>

#include "base/array.h"
#include "config.h"
#include "picture/draw/role_style.h"
#include "picture/scene/figure.h"
#include "support/awkward.h"
#include "tui/picture_pane.h"

enum { MOST_CELLS = 120 * 46, CELL_WIDTH = 7, CELL_HEIGHT = 15 };

typedef struct {
    int columns, rows;
    bool pixels;
} Window;

static Cell cells[MOST_CELLS];
static Frame frame;
static PicturePane pane;
static Viewport viewport;

static void open_window(Window window, Box focus)
{
    frame = (Frame){window.columns,
                    window.rows,
                    cells,
                    .tinted = true,
                    .aspect = 2.1,
                    .theme = THEME_DARK,
                    .cell_width = window.pixels ? CELL_WIDTH : 0,
                    .cell_height = window.pixels ? CELL_HEIGHT : 0};
    pane = picture_pane_of(&frame, (Rect){0, 0, window.columns, window.rows});
    viewport = viewport_fit((Box){{0, 0}, pane.surface.size}, focus, pane.surface.margin);
}

static void close_window(void)
{
    free(frame.image.pixels);
}

static bool is_cover(const Shape *shape)
{
    return (shape->kind == SHAPE_DISK || shape->kind == SHAPE_AREA) &&
           (shape->role == ROLE_BALL || shape->role == ROLE_WITNESS);
}

static void copy_shape(Scene *to, const Scene *from, const Shape *shape, Role role)
{
    scene_add_round(to, shape->kind, role, shape->at, shape->radius, "")->square = shape->square;
    for (size_t i = 0; i < shape->vertex_count; i++)
        scene_add_vertex(to, from->vertices[shape->first_vertex + i].at,
                         from->vertices[shape->first_vertex + i].starts_ring);
}

static bool is_mostly(uint32_t pixel, int rgb)
{
    for (int shift = 0; shift < 24; shift += 8)
        if (abs((int)(pixel >> shift & 0xFF) - (rgb >> shift & 0xFF)) > 70)
            return false;
    return true;
}

/* The index of the cell, or of the pixel, in the middle of a dot's marker. */
static int find_marker(const Scene *scene, const Shape *dot)
{
    Scene part = {0};
    for (size_t i = 0; i < scene->shape_count; i++)
        if (is_cover(&scene->shapes[i]) || &scene->shapes[i] == dot)
            copy_shape(&part, scene, &scene->shapes[i], scene->shapes[i].role);
    picture_pane_draw(&pane, &frame, (Picture){&part, &viewport});
    scene_free(&part);
    RoleStyle style = role_style_of(&(Shape){.role = dot->role});
    for (int i = 0; frame.cell_width == 0 && i < frame.columns * frame.rows; i++)
        if (cells[i].character == style.symbol.unicode)
            return i;
    int rgb = ink_rgb(THEME_DARK, style.marker_pen.ink), count = 0, x = 0, y = 0;
    for (int i = 0; i < frame.image.width * frame.image.height; i++) {
        if (is_mostly(frame.image.pixels[i], rgb)) {
            count++;
            x += i % frame.image.width;
            y += i / frame.image.width;
        }
    }
    assert_true(count > 0);
    return count ? (y + count / 2) / count * frame.image.width + (x + count / 2) / count : 0;
}

/* Whether the balls of one role, drawn alone, have a tint or a rim at a cell or a pixel. */
static bool lies_on(const Scene *scene, Role role, int place)
{
    Scene part = {0};
    for (size_t i = 0; i < scene->shape_count; i++)
        if (is_cover(&scene->shapes[i]) && scene->shapes[i].role == role)
            copy_shape(&part, scene, &scene->shapes[i], ROLE_BALL);
    /* Without block elements, a cell has the tint of its middle. */
    frame.ascii = true;
    picture_pane_draw(&pane, &frame, (Picture){&part, &viewport});
    frame.ascii = false;
    scene_free(&part);
    if (frame.cell_width > 0)
        return (int)(frame.image.pixels[place] & 0xFFFFFF) != ink_rgb(THEME_DARK, INK_PAPER);
    return cells[place].tint != TINT_NONE;
}

/* Returns how many markers it has checked. */
static int check(const Scene *scene, Window window, bool ended)
{
    int checked = 0;
    open_window(window, scene->focus);
    for (const Shape *dot = scene->shapes; dot < scene->shapes + scene->shape_count; dot++) {
        if (dot->kind != SHAPE_DOT || dot->far ||
            (dot->role != ROLE_PENDING && (dot->role != ROLE_POINT || !ended)))
            continue;
        int place = find_marker(scene, dot);
        /* Between two rims no cell may be right, and the marker's cell gains or loses a tint. */
        bool covered =
            window.pixels ? lies_on(scene, ROLE_BALL, place) : cells[place].tint != TINT_NONE;
        if (covered != (dot->role == ROLE_POINT) || (ended && !lies_on(scene, ROLE_WITNESS, place)))
            fail_msg("%s is on the wrong side in %d x %d %s: %s %s", dot->label, window.columns,
                     window.rows, window.pixels ? "pixels" : "cells", scene->title, scene->caption);
        checked++;
    }
    close_window();
    return checked;
}

static Window random_window(Random *random, bool pixels)
{
    int columns = (int)random_between(random, 40, pixels ? 70 : 120);
    return (Window){columns, (int)random_between(random, 18, pixels ? 30 : 46), pixels};
}

/* In dimension 3 the balls are caps on the globe. The ending shows none of them. */
static void check_games(int dim, bool pixels, uint64_t seeds)
{
    Random random = random_stream(5, 0);
    Scene scene = {0};
    int checked = 0;
    for (size_t i = 0; alice_types[i]; i++) {
        const AliceType *alice = alice_types[i];
        if (!alice->move || alice->slow || alice->fixed_against ||
            !pairing_resolve(&(Pairing){alice->name, .dim = dim}, &(Settings){0}, NULL) ||
            (dim == 3 && alice->space != SPACE_EUCLIDEAN))
            continue;
        for (uint64_t seed = 0; seed < seeds; seed++) {
            Match *match = test_match((Pairing){.alice = alice->name, .dim = dim, .seed = seed});
            awkward_play(match, (AWKWARD_ON_RIM + seed) % AWKWARD_COUNT, seed);
            const Position *game = match_position(match);
            size_t moves = game->point_count + game->ball_count;
            Figure *figure = figure_new(game, match_result(match));
            for (size_t move = 3; move <= moves + (dim == 2); move += 2) {
                figure_draw(figure, move, false, &scene);
                checked += check(&scene, random_window(&random, pixels), move > moves);
            }
            figure_free(figure);
            match_free(match);
        }
    }
    assert_true(checked > (dim == 2 ? 20 : 5) * (int)seeds);
    scene_free(&scene);
}

static void check_closest_calls(bool pixels, int trials)
{
    Random random = random_stream(6, 0);
    Scene scene = {0};
    for (int trial = 0; trial < trials; trial++) {
        bool covered = trial % 2;
        double angle = random_between(&random, 0, 2 * M_PI);
        Vec2 point = vec2_polar(covered ? 1 : 1 + 1e-9, angle);
        scene_reset(&scene);
        scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, (Vec2){0, 0}, 1, "");
        /* The point that a person aims has one role, whether it is covered or not. */
        Role role = trial % 4 < 2 ? ROLE_REPLY : covered ? ROLE_POINT : ROLE_PENDING;
        scene_add(&scene, SHAPE_DOT, role, point, "p1");
        scene_focus_on(&scene, (Vec2){0, 0}, random_between(&random, 1.2, 4));
        open_window(random_window(&random, pixels), scene.focus);
        /* With one ball there is always room: changing the tint of its cell is not enough. */
        assert_int_equal(lies_on(&scene, ROLE_BALL, find_marker(&scene, &scene.shapes[1])),
                         covered);
        close_window();
    }
    scene_free(&scene);
}

TEST(an_imagined_ball_keeps_the_pending_point_that_it_covers)
{
    Scene scene = {0};
    for (int degrees = 0; degrees < 360; degrees += 10) {
        scene_reset(&scene);
        scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, (Vec2){0, 0}, 1, "");
        scene_add(&scene, SHAPE_DOT, ROLE_PENDING, vec2_polar(0.98, degrees * M_PI / 180), "p1");
        open_window((Window){46, 21, false}, box_around((Vec2){0, 0}, 1.5));
        assert_true(lies_on(&scene, ROLE_BALL, find_marker(&scene, &scene.shapes[1])));
        close_window();
    }
    scene_free(&scene);
}

TEST(in_cells)
{
    setlocale(LC_CTYPE, "C.UTF-8");
    check_games(2, false, 3 * AWKWARD_COUNT);
    check_games(3, false, 3 * AWKWARD_COUNT);
    check_closest_calls(false, 400);
}

TEST(in_pixels)
{
    if (!HAVE_PIXELS)
        SKIP("this build has no pixels");
    check_games(2, true, 5);
    check_games(3, true, AWKWARD_COUNT);
    check_closest_calls(true, 60);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_cells),
        cmocka_unit_test(in_pixels),
        cmocka_unit_test(an_imagined_ball_keeps_the_pending_point_that_it_covers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
