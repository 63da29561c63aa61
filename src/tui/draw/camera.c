#include "tui/draw/camera.h"

#include <string.h>

#include "base/clock.h"

#define GLIDE_SECONDS 0.2
/* From all of the coordinates' range to one step of their grid. */
#define LEAST_SCALE 1e-10
#define MOST_SCALE 1e10

static double limit_scale(double scale)
{
    return fmin(MOST_SCALE, fmax(LEAST_SCALE, scale));
}

static Viewport fitted(Box focus, Rect rect, double aspect)
{
    Vec2 size = vec2_sub(focus.high, focus.low);
    double scale = fmin((rect.columns - 3) / size.x, (rect.rows - 1) * aspect / size.y);
    return (Viewport){rect, aspect, vec2_mix(focus.low, focus.high, 0.5), limit_scale(scale)};
}

static bool same_aim(const Viewport *a, const Viewport *b)
{
    return fabs(a->scale / b->scale - 1) < 1e-6 &&
           vec2_distance(a->centre, b->centre) * a->scale < 1e-3;
}

static void glide(Camera *camera)
{
    double share = (clock_seconds() - camera->glide_start) / GLIDE_SECONDS;
    camera->view = camera->to;
    camera->gliding = camera->gliding && share < 1;
    if (!camera->gliding)
        return;
    share = share * (2 - share);
    camera->view.centre = vec2_mix(camera->from.centre, camera->to.centre, share);
    camera->view.scale = camera->from.scale * pow(camera->to.scale / camera->from.scale, share);
}

void camera_follow(Camera *camera, Box focus, Rect rect, double aspect)
{
    bool resized = memcmp(&rect, &camera->view.rect, sizeof rect) != 0;
    if (camera->manual) {
        camera->view.rect = rect;
        return;
    }
    Viewport target = fitted(focus, rect, aspect);
    if (resized || !same_aim(&target, &camera->to)) {
        camera->from = camera->view;
        camera->to = target;
        camera->glide_start = clock_seconds();
        camera->gliding = !resized;
    }
    glide(camera);
}

static bool take_control(Camera *camera)
{
    camera->manual = camera->view.scale > 0;
    camera->gliding = false;
    return camera->manual;
}

void camera_zoom(Camera *camera, double factor, Vec2 fixed)
{
    if (!take_control(camera))
        return;
    double scale = limit_scale(camera->view.scale * factor);
    camera->view.centre = vec2_mix(fixed, camera->view.centre, camera->view.scale / scale);
    camera->view.scale = scale;
}

void camera_pan(Camera *camera, Vec2 shift)
{
    if (take_control(camera))
        camera->view.centre = vec2_add(camera->view.centre, shift);
}

void camera_fit(Camera *camera)
{
    if (camera->manual)
        camera->to = camera->view;
    camera->manual = false;
}
