/* Scenes drawn on a device that keeps what it is given, checked against plain geometry. */
#include "support/test.h"

#include "base/random.h"
#include "base/unused.h"
#include "export/figure_page.h"
#include "picture/draw/label_placement.h"
#include "picture/draw/painter.h"

static const Box page = {{0, 0}, {396, 336}};

typedef struct {
    Device device;
    Viewport view;
    Vec2 probe;
    bool probe_is_tinted;
    Arc last_arc;
    size_t arcs;
    Arc widest_blank; /* of the circles of paper */
    double largest_number;
    Box labels[MAX_LABELS];
    size_t label_count;
} Spy;

static void spy_on_arc(Device *device, Arc arc, const Pen *pen)
{
    Spy *spy = (Spy *)device;
    spy->last_arc = arc;
    spy->arcs++;
    if (pen->ink == INK_PAPER && arc.radius > spy->widest_blank.radius)
        spy->widest_blank = arc;
    spy->largest_number = fmax(spy->largest_number, vec2_length(arc.centre) + arc.radius);
    if (pen->width == 0)
        spy->probe_is_tinted = vec2_distance(arc.centre, spy->probe) < arc.radius;
}

static double measure(Device *device UNUSED, Text text)
{
    return typeset_width(text);
}

static void spy_on_text(Device *device, Text text, Vec2 at, Lettering lettering UNUSED)
{
    Spy *spy = (Spy *)device;
    double half = typeset_width(text) / 2;
    spy->labels[spy->label_count++] =
        (Box){{at.x - half, at.y - 0.15 * text.size}, {at.x + half, at.y + 0.72 * text.size}};
}

static bool crosses_ray(Vec2 a, Vec2 b, Vec2 from)
{
    return (a.y > from.y) != (b.y > from.y) &&
           from.x < a.x + (from.y - a.y) / (b.y - a.y) * (b.x - a.x);
}

static bool rings_hold(const Vertex *vertices, size_t count, Vec2 probe)
{
    bool inside = false;
    for (size_t i = 0, first = 0; i < count; i++) {
        first = vertices[i].starts_ring ? i : first;
        size_t next = i + 1 < count && !vertices[i + 1].starts_ring ? i + 1 : first;
        inside ^= crosses_ray(vertices[i].at, vertices[next].at, probe);
    }
    return inside;
}

static void spy_on_path(Device *device, const Path *path, const Pen *pen)
{
    Spy *spy = (Spy *)device;
    for (size_t i = 0; i < path->count; i++)
        spy->largest_number = fmax(spy->largest_number, vec2_length(path->vertices[i].at));
    if (pen->width == 0)
        spy->probe_is_tinted = rings_hold(path->vertices, path->count, spy->probe);
}

static Viewport view_of(Box focus)
{
    return viewport_fit(page, focus, 18);
}

static Spy watch(const Scene *scene, const Viewport *view, Vec2 probe)
{
    Spy spy = {{.path = spy_on_path, .measure = measure, .text = spy_on_text, .arc = spy_on_arc},
               *view,
               .probe = viewport_to_device(view, probe)};
    painter_draw(&spy.device, scene, view);
    /* TeX's largest length is 16383 pt. */
    assert_true(spy.largest_number < 16000);
    return spy;
}

static Vec2 random_place(Random *random, double reach)
{
    double x = random_between(random, -reach, reach);
    return (Vec2){x, random_between(random, -reach, reach)};
}

TEST(a_disk_is_a_true_circle_however_far_from_the_origin)
{
    Scene scene = {0};
    Vec2 centre = {-1e9, 1e9};
    scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, centre, 1, "");
    scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, (Vec2){0, 0}, 1, "");
    Viewport view = view_of(box_around(centre, 2));
    Spy spy = watch(&scene, &view, centre);
    assert_int_equal(spy.arcs, 2); /* the tint and the outline of the first */
    assert_true(spy.last_arc.sweep == FULL_TURN);
    assert_near(spy.last_arc.centre.x, page.high.x / 2, 1e-3);
    assert_near(spy.last_arc.radius, view.scale, 1e-9);
    scene_free(&scene);
}

TEST(a_rim_stays_in_place_at_any_magnification)
{
    Random random = random_stream(1, 0);
    Scene scene = {0};
    scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, (Vec2){0, 0}, 1, "");
    for (int trial = 0; trial < 2000; trial++) {
        double reach = pow(10, random_between(&random, -9, 0));
        Vec2 rim = vec2_polar(1, random_between(&random, 0, FULL_TURN));
        Viewport view = view_of(box_around(vec2_add(rim, random_place(&random, reach / 2)), reach));
        assert_true(watch(&scene, &view, vec2_scale(rim, 1 - 0.05 / view.scale)).probe_is_tinted);
        assert_false(watch(&scene, &view, vec2_scale(rim, 1 + 0.05 / view.scale)).probe_is_tinted);
    }
    scene_free(&scene);
}

TEST(an_area_that_reaches_far_out_is_filled_the_same_in_view)
{
    Random random = random_stream(2, 0);
    Scene scene = {0};
    Viewport view = view_of(box_around((Vec2){0, 0}, 1));
    int inside = 0;
    for (int trial = 0; trial < 5000; trial++) {
        scene_reset(&scene);
        scene_add(&scene, SHAPE_AREA, ROLE_OPEN, (Vec2){0, 0}, "");
        for (int i = 0; i < 10; i++)
            scene_add_vertex(&scene, random_place(&random, pow(10, random_between(&random, -1, 4))),
                             i % 5 == 0);
        Vec2 probe = random_place(&random, 1);
        bool expected = rings_hold(scene.vertices, scene.vertex_count, probe);
        assert_int_equal(watch(&scene, &view, probe).probe_is_tinted, expected);
        inside += expected;
    }
    assert_in_range(inside, 500, 4500);
    scene_free(&scene);
}

TEST(any_view_gives_a_page)
{
    const Box views[] = {
        box_empty(), box_around((Vec2){5, 5}, 0), {{-3, 0}, {3, 0}}, {{0, -1e9}, {0, 1e9}}};
    for (size_t i = 0; i < 4; i++) {
        Viewport view = view_of(views[i]);
        assert_true(view.scale > 0 && isfinite(view.scale));
        assert_in_range(figure_page_size(&(FigureLayout){.view = views[i]}).y, 50, 400);
    }
}

static void assert_box(Box box, Box expected)
{
    assert_near(vec2_distance(box.low, expected.low), 0, 1e-12);
    assert_near(vec2_distance(box.high, expected.high), 0, 1e-12);
}

TEST(cropping_takes_blank_margins_and_nothing_else)
{
    Scene scene = {0};
    Box wide = box_around((Vec2){0, 0}, 9), close = box_around((Vec2){1, 0}, 0.5);
    Box elsewhere = box_around((Vec2){0, 50}, 1);
    assert_box(figure_page_crop(&scene, wide), wide);
    scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, (Vec2){1, 0}, 1, "");
    scene_add_line(&scene, SHAPE_PATH, ROLE_GRID, (Vec2){-20, 0}, (Vec2){0, 3}, "");
    assert_box(figure_page_crop(&scene, wide), (Box){{-9, -1}, {2, 3}});
    assert_box(figure_page_crop(&scene, close), close);
    assert_box(figure_page_crop(&scene, elsewhere), elsewhere);
    scene_free(&scene);
}

static Spy label_scene(const Scene *scene)
{
    Viewport view = view_of(scene->focus);
    return watch(scene, &view, (Vec2){0, 0});
}

static void assert_labels_are_clear(const Scene *scene, size_t expected)
{
    Spy spy = label_scene(scene);
    assert_int_equal(spy.label_count, expected);
    for (size_t i = 0; i < spy.label_count; i++) {
        Box a = spy.labels[i];
        assert_true(box_contains(page, a.low) && box_contains(page, a.high));
        for (size_t j = 0; j < i; j++) {
            Box b = spy.labels[j];
            assert_true(a.high.x < b.low.x || b.high.x < a.low.x || a.high.y < b.low.y ||
                        b.high.y < a.low.y);
        }
        for (size_t j = 0; j < scene->shape_count; j++)
            if (scene->shapes[j].kind == SHAPE_DOT && scene->shapes[j].label[0] && expected > 1)
                assert_true(box_distance(a, viewport_to_device(&spy.view, scene->shapes[j].at)) >
                            2);
    }
}

TEST(every_label_of_a_game_finds_a_clear_place)
{
    Random random = random_stream(3, 0);
    Scene scene = {0};
    for (int trial = 0; trial < 40; trial++) {
        scene_reset(&scene);
        for (int i = 0; i < 7; i++) {
            /* Every other game has all its points in one spot. */
            Vec2 point = random_place(&random, trial % 2 ? 1 : 1e-3);
            Vec2 centre = vec2_add(point, random_place(&random, 0.7));
            scene_add(&scene, SHAPE_DOT, ROLE_POINT, point, "p1");
            scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, centre, 1, "D12");
            scene_focus_on(&scene, centre, 1);
        }
        assert_labels_are_clear(&scene, 14);
    }
    scene_free(&scene);
}

TEST(in_a_crowd_only_the_pending_point_is_named)
{
    Random random = random_stream(4, 0);
    Scene scene = {0};
    scene_reset(&scene);
    for (int i = 0; i < MAX_LABELS; i++)
        scene_add(&scene, SHAPE_DOT, ROLE_POINT, random_place(&random, 1), "p1");
    scene_add(&scene, SHAPE_DOT, ROLE_PENDING, (Vec2){0, 0}, "p101");
    scene_focus_on(&scene, (Vec2){0, 0}, 1);
    assert_labels_are_clear(&scene, 1);
    scene_free(&scene);
}

TEST(the_name_of_a_circle_keeps_away_from_markers)
{
    Scene scene = {0};
    for (int degrees = 0; degrees < 360; degrees += 10) {
        scene_reset(&scene);
        Vec2 point = vec2_polar(0.95, degrees * M_PI / 180);
        scene_add(&scene, SHAPE_DOT, ROLE_POINT, point, "p1");
        scene_add_round(&scene, SHAPE_DISK, ROLE_WITNESS, (Vec2){0, 0}, 1, "OPT");
        scene_focus_on(&scene, (Vec2){0, 0}, 2);
        Spy spy = label_scene(&scene);
        assert_int_equal(spy.label_count, 2);
        assert_true(box_distance(spy.labels[1], viewport_to_device(&spy.view, point)) > 15);
    }
    scene_free(&scene);
}

TEST(numbers_stand_in_a_row_under_their_ticks)
{
    Scene scene = {.focus = {{-2, -1}, {2, 1}}};
    for (int i = 0; i < 5; i++)
        scene_add(&scene, SHAPE_DOT, ROLE_GRID, (Vec2){i - 2, 0}, "1");
    scene_add(&scene, SHAPE_DOT, ROLE_POINT, (Vec2){0, 0}, "p1");
    Spy spy = label_scene(&scene);
    assert_int_equal(spy.label_count, 6);
    const Box *numbers = spy.labels;
    for (int i = 0; i < 5; i++) {
        Vec2 tick = viewport_to_device(&spy.view, (Vec2){2 - i, 0});
        assert_near(box_middle(numbers[i]).x, tick.x, 1e-9);
        assert_near(numbers[i].low.y, numbers[0].low.y, 1e-9);
        assert_true(numbers[i].high.y < tick.y);
    }
    scene_free(&scene);
}

TEST(the_magnifier_never_covers_the_disk_being_aimed)
{
    Random random = random_stream(3, 0);
    Viewport view = view_of(box_around((Vec2){0, 0}, 1.5));
    Scene scene = {0};
    for (int trial = 0; trial < 200; trial++) {
        Vec2 centre = random_place(&random, 1);
        scene_reset(&scene);
        scene.gaps[scene.gap_count++] = (Gap){.outward = {1, 0}, .size = 0.001, .rim_radius = 1};
        scene_add_round(&scene, SHAPE_DISK, trial % 2 ? ROLE_PREVIEW : ROLE_ILLEGAL, centre, 1, "");
        Arc lens = watch(&scene, &view, centre).widest_blank;
        assert_true(lens.radius > 30);
        assert_true(vec2_distance(lens.centre, viewport_to_device(&view, centre)) >=
                    lens.radius + view.scale);
    }
    scene_free(&scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_disk_is_a_true_circle_however_far_from_the_origin),
        cmocka_unit_test(a_rim_stays_in_place_at_any_magnification),
        cmocka_unit_test(an_area_that_reaches_far_out_is_filled_the_same_in_view),
        cmocka_unit_test(any_view_gives_a_page),
        cmocka_unit_test(cropping_takes_blank_margins_and_nothing_else),
        cmocka_unit_test(the_name_of_a_circle_keeps_away_from_markers),
        cmocka_unit_test(numbers_stand_in_a_row_under_their_ticks),
        cmocka_unit_test(every_label_of_a_game_finds_a_clear_place),
        cmocka_unit_test(in_a_crowd_only_the_pending_point_is_named),
        cmocka_unit_test(the_magnifier_never_covers_the_disk_being_aimed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
