/* The picture that threads draw in bands, against the same scene drawn in one piece. */
#include "support/test.h"

#include <stdlib.h>

#include "base/random.h"
#include "picture/draw/painter.h"
#include "picture/draw/pixel_device.h"
#include "tui/draw/frame_pixels.h"

enum { COLUMNS = 40, ROWS = 21, CELL_WIDTH = 9, CELL_HEIGHT = 17 };
enum { WIDTH = COLUMNS * CELL_WIDTH, HEIGHT = ROWS * CELL_HEIGHT };

static void draw_in_one_piece(uint32_t *pixels, const Scene *scene, const Viewport *view)
{
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (unsigned char *)pixels, CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT, 4 * WIDTH);
    cairo_t *context = cairo_create(surface);
    PixelDevice *device = pixel_device_new(THEME_DARK);
    cairo_scale(context, HEIGHT / view->box.high.y, HEIGHT / view->box.high.y);
    cairo_set_antialias(context, CAIRO_ANTIALIAS_FAST);
    pixel_device_begin(device, context, view->box.high.y);
    painter_draw(pixel_device_base(device), scene, view);
    pixel_device_free(device);
    cairo_destroy(context);
    cairo_surface_destroy(surface);
}

static int count_differences(const uint32_t *a, const uint32_t *b)
{
    int count = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        count += a[i] != b[i];
    return count;
}

TEST(shapes_and_labels_are_whole_where_the_bands_meet)
{
    static Cell cells[COLUMNS * ROWS];
    static uint32_t whole[WIDTH * HEIGHT];
    Frame frame = {COLUMNS,
                   ROWS,
                   cells,
                   .theme = THEME_DARK,
                   .cell_width = CELL_WIDTH,
                   .cell_height = CELL_HEIGHT};
    Viewport view = {{{0, 0}, {WIDTH / 1.5, HEIGHT / 1.5}}, {0, 0}, 70};
    Random random = random_stream(1, 0);
    Scene scene = {0};
    for (int round = 0; round < 10; round++) {
        Vec2 at = {(double)random_below(&random, 100) / 100,
                   (double)random_below(&random, 100) / 500 - 0.1};
        scene_reset(&scene);
        scene_add_round(&scene, SHAPE_SPHERE, ROLE_GLOBE, (Vec2){0, at.y}, 1.3, "");
        scene_add_round(&scene, SHAPE_DISK, ROLE_BALL, at, 1, "D1");
        scene_add_round(&scene, SHAPE_DISK, ROLE_PREVIEW, vec2_scale(at, -1), 1, "D2?");
        scene_add_round(&scene, SHAPE_DOT, ROLE_PENDING, at, 0, "p2");
        frame_pixels_draw(&frame, (Rect){0, 0, COLUMNS, ROWS}, &scene, &view);
        draw_in_one_piece(whole, &scene, &view);
        /* Cairo rounds an edge that it cuts, so each of the six may differ by a pixel. */
        assert_in_range(count_differences(frame.image.pixels, whole), 0, 6);
    }
    free(frame.image.pixels);
    scene_free(&scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes_and_labels_are_whole_where_the_bands_meet),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
