#include "support/test.h"

#include "base/random.h"
#include "picture/draw/camera.h"

static const Box screen = {{0, 0}, {400, 300}};
#define MARGIN 10.0

static bool holds(const Viewport *view, Box focus)
{
    Box window = viewport_window(view);
    return box_contains(window, focus.low) && box_contains(window, focus.high);
}

TEST(the_scale_changes_only_when_the_focus_does_not_fit_or_is_lost_in_the_view)
{
    Random random = random_stream(1, 0);
    Camera camera = {0};
    int held = 0;
    camera_follow(&camera, box_around((Vec2){0, 0}, 2), screen, MARGIN, 0);
    for (int step = 0; step < 2000; step++) {
        double radius = random_between(&random, 1, 3), before = camera.to.scale;
        Box focus = box_around((Vec2){random_between(&random, -1, 1), 0}, radius);
        camera_follow(&camera, focus, screen, MARGIN, 0);
        assert_true(holds(&camera.to, focus));
        double filled = 2 * radius * before / (screen.high.y - 2 * MARGIN);
        if (filled > 0.56 && filled < 1) {
            assert_true(camera.to.scale == before);
            held++;
        }
        assert_true(2 * radius * camera.to.scale > 0.5 * screen.high.y);
    }
    assert_true(held > 200);
}

TEST(a_change_of_scale_passes_through_the_scales_between)
{
    Camera camera = {0};
    Box wide = box_around((Vec2){0, 0}, 8);
    camera_follow(&camera, box_around((Vec2){0, 0}, 1), screen, MARGIN, 0);
    assert_false(camera.gliding);
    double last = camera.view.scale;
    camera_follow(&camera, wide, screen, MARGIN, 0);
    assert_true(camera.from.scale == last);
    for (int frame = 1; camera.gliding; frame++) {
        assert_true(camera.view.scale <= last * (1 + 1e-12));
        assert_true(camera.view.scale >= camera.to.scale * (1 - 1e-12));
        last = camera.view.scale;
        camera_follow(&camera, wide, screen, MARGIN, frame / 60.0);
    }
    assert_true(holds(&camera.view, wide));
}

TEST(fitting_after_a_zoom_gives_the_closest_view)
{
    Camera camera = {0};
    Box focus = box_around((Vec2){0, 0}, 1);
    camera_follow(&camera, focus, screen, MARGIN, 0);
    camera_zoom(&camera, 0.9, (Vec2){0, 0});
    camera_follow(&camera, focus, screen, MARGIN, 0);
    assert_near(camera.view.scale, 0.9 * 140, 1e-9);
    camera_fit(&camera);
    camera_follow(&camera, focus, screen, MARGIN, 0);
    assert_near(camera.to.scale, 140, 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_scale_changes_only_when_the_focus_does_not_fit_or_is_lost_in_the_view),
        cmocka_unit_test(a_change_of_scale_passes_through_the_scales_between),
        cmocka_unit_test(fitting_after_a_zoom_gives_the_closest_view),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
