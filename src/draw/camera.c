#include "draw/camera.h"

#include "base/clock.h"

#define GLIDE_SECONDS 0.2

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

void camera_follow(Camera *camera, Box focus, Box box, double margin)
{
    bool resized = vec2_distance(box_size(box), box_size(camera->view.box)) > 0;
    if (camera->manual) {
        camera->view.box = box;
        return;
    }
    Viewport target = viewport_fit(box, focus, margin);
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
    double scale = viewport_limit_scale(camera->view.scale * factor);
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
