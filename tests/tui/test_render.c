/* Scenes on character cells, read back dot by dot. */
#include "support/test.h"

#include <locale.h>
#include <string.h>

#include "scene/figure.h"
#include "support/awkward.h"
#include "tui/draw/camera.h"
#include "tui/draw/render.h"

enum { COLUMNS = 46, ROWS = 21 };

static Cell cells[COLUMNS * ROWS];

static Viewport draw(const Scene *scene, double aspect, bool ascii)
{
    Frame frame = {COLUMNS, ROWS, cells, .ascii = ascii, .tinted = true, .aspect = aspect};
    Camera camera = {0};
    setlocale(LC_CTYPE, "C.UTF-8");
    camera_follow(&camera, scene->focus, (Rect){0, 0, COLUMNS, ROWS}, aspect);
    render_scene(&frame, &camera.view, scene);
    return camera.view;
}

static Viewport draw_unit_disk(double aspect)
{
    Scene scene = {0};
    scene_reset(&scene);
    scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, (Vec2){0, 0}, 1, "");
    scene_focus_on(&scene, (Vec2){0.1, 0.05}, 1.2);
    Viewport view = draw(&scene, aspect, false);
    scene_free(&scene);
    return view;
}

/* Unicode numbers a braille cell's dots down the left, down the right, then along the bottom. */
static Vec2 place_of_dot(const Viewport *view, int cell, int dot)
{
    int right = dot < 6 ? dot / 3 : dot - 6, down = dot < 6 ? dot % 3 : 3;
    Vec2 within = {(right - 0.5) / 2, -(down - 1.5) / 4 * view->aspect};
    return vec2_add(viewport_to_scene(view, cell % COLUMNS, cell / COLUMNS),
                    vec2_scale(within, 1 / view->scale));
}

TEST(a_disk_is_round_and_unbroken_whatever_the_shape_of_a_cell)
{
    for (int tenths = 10; tenths <= 30; tenths += 5) {
        Viewport view = draw_unit_disk(tenths / 10.0);
        double dot_size = fmax(0.5, view.aspect / 4) / view.scale;
        bool seen[24] = {false};
        for (int i = 0; i < COLUMNS * ROWS * 8; i++) {
            if (cells[i / 8].character < 0x2800 || !(cells[i / 8].character >> i % 8 & 1))
                continue;
            Vec2 at = place_of_dot(&view, i / 8, i % 8);
            assert_near(vec2_length(at), 1, dot_size * 0.75);
            seen[(int)((atan2(at.y, at.x) + M_PI) / (2 * M_PI) * 24) % 24] = true;
        }
        assert_null(memchr(seen, false, sizeof seen));
    }
}

TEST(the_tint_lies_on_just_the_covered_cells)
{
    Viewport view = draw_unit_disk(2);
    for (int i = 0; i < COLUMNS * ROWS; i++)
        assert_int_equal(cells[i].tint == TINT_COVERED,
                         vec2_length(viewport_to_scene(&view, i % COLUMNS, i / COLUMNS)) < 1);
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
        draw(&scene, 2, seed % 2);
        for (const char *const *name = names; *name; name++)
            assert_true(shows(*name));
        figure_free(figure);
        match_free(match);
    }
    scene_free(&scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_disk_is_round_and_unbroken_whatever_the_shape_of_a_cell),
        cmocka_unit_test(the_tint_lies_on_just_the_covered_cells),
        cmocka_unit_test(every_piece_of_an_ending_has_its_name_in_a_small_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
