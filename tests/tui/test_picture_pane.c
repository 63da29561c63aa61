/* Scenes on character cells, read back dot by dot. */
#include "support/test.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"
#include "picture/scene/figure.h"
#include "support/awkward.h"
#include "tui/picture_pane.h"

enum { COLUMNS = 46, ROWS = 21 };

static Cell cells[COLUMNS * ROWS];
static PicturePane pane;
static Viewport view;

static void draw_around(Frame *frame, const Scene *scene, Box focus)
{
    pane = picture_pane_of(frame, (Rect){0, 0, COLUMNS, ROWS});
    view = viewport_fit((Box){{0, 0}, pane.surface.size}, focus, pane.surface.margin);
    picture_pane_draw(&pane, frame, (Picture){scene, &view});
}

static void draw(const Scene *scene, double aspect, bool ascii, bool tinted)
{
    Frame frame = {COLUMNS, ROWS, cells, .ascii = ascii, .tinted = tinted, .aspect = aspect};
    setlocale(LC_CTYPE, "C.UTF-8");
    draw_around(&frame, scene, scene->focus);
}

static void draw_unit_disk(double aspect, bool tinted)
{
    Scene scene = {0};
    scene_reset(&scene);
    scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, (Vec2){0, 0}, 1, "");
    scene_focus_on(&scene, (Vec2){0.1, 0.05}, 1.2);
    draw(&scene, aspect, false, tinted);
    scene_free(&scene);
}

/* The place in the scene at a share of a cell's width and height, from its top left corner. */
static Vec2 place_in(int cell, double right, double down)
{
    Event event = {
        .column = cell % COLUMNS, .row = cell / COLUMNS, .dx = right - 0.5, .dy = down - 0.5};
    return viewport_to_scene(&view, picture_pane_pointer(&pane, &event).at);
}

TEST(a_rim_is_round_and_unbroken_whatever_the_shape_of_a_cell)
{
    for (int tenths = 10; tenths <= 30; tenths += 5) {
        draw_unit_disk(tenths / 10.0, false);
        double dot_size = fmax(0.5, tenths / 40.0) * pane.surface.cell.x / view.scale;
        bool seen[24] = {false};
        for (int i = 0; i < COLUMNS * ROWS * 8; i++) {
            int dot = i % 8;
            if (cells[i / 8].character < 0x2800 || !(cells[i / 8].character >> dot & 1))
                continue;
            /* Unicode numbers the dots down the left, down the right, then along the bottom. */
            int right = dot < 6 ? dot / 3 : dot - 6, down = dot < 6 ? dot % 3 : 3;
            Vec2 at = place_in(i / 8, (right + 0.5) / 2, (down + 0.5) / 4);
            assert_near(vec2_length(at), 1, dot_size * 0.75);
            seen[(int)((atan2(at.y, at.x) + M_PI) / (2 * M_PI) * 24) % 24] = true;
        }
        assert_null(memchr(seen, false, sizeof seen));
    }
}

/* From Unicode's chart of the block elements. */
static bool block_fills(uint32_t character, double right, double down)
{
    if (character >= 0x2581 && character <= 0x2588)
        return 1 - down < (character - 0x2580) / 8.0;
    if (character >= 0x2589 && character <= 0x258F)
        return right < (0x2590 - character) / 8.0;
    return character == (uint32_t)U"▘▝▖▗"[(right > 0.5) + 2 * (down > 0.5)];
}

static Tint tint_seen(int cell, double right, double down)
{
    return block_fills(cells[cell].character, right, down) ? cells[cell].ink - INK_OF_TINT(0)
                                                           : cells[cell].tint;
}

TEST(the_edge_of_a_tint_is_finer_than_the_cells)
{
    draw_unit_disk(2, true);
    int wrong = 0, wrong_by_cells = 0;
    for (int i = 0; i < COLUMNS * ROWS * 64; i++) {
        double right = (i % 8 + 0.5) / 8, down = ((i >> 3 & 7) + 0.5) / 8;
        bool covered = vec2_length(place_in(i / 64, right, down)) < 1;
        wrong += covered != (tint_seen(i / 64, right, down) != TINT_NONE);
        wrong_by_cells += covered != (vec2_length(place_in(i / 64, 0.5, 0.5)) < 1);
    }
    assert_true(wrong < wrong_by_cells / 2);
}

static bool shows(const char *label)
{
    char text[COLUMNS * ROWS + 1] = "";
    for (int i = 0; i < COLUMNS * ROWS; i++)
        text[i] = (char)(cells[i].character < 128 ? cells[i].character : '.');
    return strstr(text, label) != NULL;
}

TEST(every_piece_of_an_ending_has_its_name_in_a_small_window)
{
    static const char *const names[] = {"p1", "p2", "p3", "p4",  "D1",
                                        "D2", "D3", "D4", "OPT", NULL};
    Scene scene = {0};
    for (uint64_t seed = 1; seed <= 200; seed++) {
        Match *match = test_match((Pairing){.alice = "planar", .bob = "random", .seed = seed});
        assert_true(match_play_out(match, NULL));
        Figure *figure = figure_new(match_position(match), match_result(match));
        figure_draw(figure, SIZE_MAX, false, &scene);
        draw(&scene, 2, seed % 2, true);
        for (const char *const *name = names; *name; name++)
            assert_true(shows(*name));
        figure_free(figure);
        match_free(match);
    }
    scene_free(&scene);
}

/* A unit disk, and a point `size` outside its rim. */
static void draw_close_call(double size, double angle, bool ascii)
{
    Scene scene = {0};
    Role role = size > 0 ? ROLE_PENDING : ROLE_POINT;
    Vec2 at = vec2_polar(1 + size, angle);
    scene_reset(&scene);
    scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, (Vec2){0, 0}, 1, "");
    scene_add(&scene, SHAPE_DOT, role, at, "");
    scene.gaps[scene.gap_count++] = (Gap){at,          vec2_polar(size < 0 ? -1 : 1, angle),
                                          size,        size,
                                          1,           role,
                                          ROLE_BALL,   .point = "p2",
                                          .ball = "D1"};
    scene_focus_on(&scene, (Vec2){0, 0}, 1.6);
    draw(&scene, 2, ascii, true);
    scene_free(&scene);
}

static int count_markers(uint32_t marker, bool on_the_ball)
{
    int count = 0;
    for (int i = 0; i < COLUMNS * ROWS; i++)
        count += cells[i].character == marker &&
                 on_the_ball == (cells[i].tint != TINT_NONE && tint_ink(cells[i].tint) == INK_BALL);
    return count;
}

TEST(a_gap_too_small_to_see_is_magnified_with_its_measure_and_on_its_true_side)
{
    for (int degrees = 0; degrees < 360; degrees += 5) {
        double angle = degrees * M_PI / 180;
        draw_close_call(0.02, angle, true);
        assert_true(shows("0.02") && shows("p2") && shows("D1"));
        draw_close_call(0.00005, angle, false);
        assert_true(shows("0.00005"));
        assert_int_equal(count_markers(U'◉', false), 2);
        draw_close_call(-0.02, angle, false);
        assert_true(shows("0.02"));
        assert_int_equal(count_markers(U'●', true), 2);
        draw_close_call(0.4, angle, false);
        assert_false(shows("0.4"));
        assert_int_equal(count_markers(U'◉', false), 1);
    }
}

TEST(pixels_are_drawn_again_only_for_another_picture)
{
    if (!HAVE_PIXELS)
        SKIP("this build has no pixels");
    Frame frame = {COLUMNS, ROWS, cells, .theme = THEME_LIGHT, .cell_width = 8, .cell_height = 16};
    Scene scene = {0};
    scene_reset(&scene);
    Shape *disk = scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, (Vec2){0, 0}, 1, "D1");
    /* Twice the same; another radius; another view, and the first again; another theme. */
    static const bool redrawn[] = {true, false, true, false, true, true, false, true};
    for (int step = 0; step < 8; step++) {
        disk->radius = step < 2 ? 1 : 0.9;
        frame.theme = step < 7 ? THEME_LIGHT : THEME_DARK;
        draw_around(&frame, &scene, box_around(disk->at, step == 4 ? 3 : 2));
        assert_int_equal(frame.image.pixels[0],
                         redrawn[step] ? (step < 7 ? 0xFFFFFFFF : 0xFF121212) : 0);
        frame.image.pixels[0] = 0;
    }
    free(frame.image.pixels);
    scene_free(&scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rim_is_round_and_unbroken_whatever_the_shape_of_a_cell),
        cmocka_unit_test(the_edge_of_a_tint_is_finer_than_the_cells),
        cmocka_unit_test(every_piece_of_an_ending_has_its_name_in_a_small_window),
        cmocka_unit_test(a_gap_too_small_to_see_is_magnified_with_its_measure_and_on_its_true_side),
        cmocka_unit_test(pixels_are_drawn_again_only_for_another_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
