#include "picture/draw/camera.h"

#define GLIDE_SECONDS 0.3
#define UNHURRIED_SECONDS 0.8
/* The scale changes only if the focus no longer fits, or could be this much larger. */
#define MOST_UNUSED_SCALE 1.8
/* A view that must widen does so by a little more, so that the next step may fit too. */
#define ROOM_TO_GROW 1.04
#define MOST_OFF_CENTRE 0.18 /* of the picture */

/* The view for `best`'s focus that differs least from `now`. */
static Viewport steadied(Viewport now, Viewport best, Box focus, double margin)
{
    if (now.scale > best.scale * (1 + 1e-6)) {
        best.scale = viewport_limit_scale(best.scale / ROOM_TO_GROW);
        return best;
    }
    if (now.scale * MOST_UNUSED_SCALE < best.scale)
        return best;
    Vec2 inset = {margin / 2, margin / 2};
    Box window = {viewport_to_scene(&now, vec2_add(now.box.low, inset)),
                  viewport_to_scene(&now, vec2_sub(now.box.high, inset))};
    bool holds = box_contains(window, focus.low) && box_contains(window, focus.high);
    Vec2 off = vec2_scale(vec2_sub(best.centre, now.centre), now.scale), size = box_size(now.box);
    if (!holds || fabs(off.x) > MOST_OFF_CENTRE * size.x || fabs(off.y) > MOST_OFF_CENTRE * size.y)
        now.centre = best.centre;
    return now;
}

static bool same_aim(const Viewport *a, const Viewport *b)
{
    return fabs(a->scale / b->scale - 1) < 1e-6 &&
           vec2_distance(a->centre, b->centre) * a->scale < 1e-3;
}

static void glide(Camera *camera, double now)
{
    double share =
        (now - camera->glide_start) / (camera->unhurried ? UNHURRIED_SECONDS : GLIDE_SECONDS);
    camera->view = camera->to;
    camera->gliding = camera->gliding && share < 1;
    if (!camera->gliding)
        return;
    share = share * share * (3 - 2 * share);
    double growth = camera->to.scale / camera->from.scale, grown = pow(growth, share);
    /* The centre keeps step with the window's width, or a close-up would swing out of sight. */
    if (fabs(growth - 1) > 0.01)
        share = (1 - 1 / grown) / (1 - 1 / growth);
    camera->view.centre = vec2_mix(camera->from.centre, camera->to.centre, share);
    camera->view.scale = camera->from.scale * grown;
}

void camera_follow(Camera *camera, Box focus, Box box, double margin, double now)
{
    bool resized =
        camera->view.scale == 0 || vec2_distance(box_size(box), box_size(camera->view.box)) > 0;
    if (camera->manual) {
        camera->view.box = box;
        return;
    }
    Viewport target = camera->closest = viewport_fit(box, focus, margin);
    if (!resized && !camera->refits)
        target = steadied(camera->to, target, focus, margin);
    camera->refits = false;
    if (resized || !same_aim(&target, &camera->to)) {
        camera->from = camera->view;
        camera->to = target;
        camera->glide_start = now;
        camera->gliding = !resized;
    }
    glide(camera, now);
}

void camera_settle(Camera *camera, double best_scale)
{
    Viewport view = camera->closest;
    if (view.scale > best_scale && view.scale < 1.25 * best_scale)
        view.scale = best_scale;
    if (!camera->manual)
        camera->view = camera->to = view;
    camera->gliding = false;
}

void camera_settle_on_rows(Camera *camera, Vec2 cell)
{
    Viewport *view = &camera->closest;
    double rows = floor(view->scale / cell.y + 0.1);
    if (rows >= 2)
        view->scale = rows * cell.y;
    Vec2 origin = viewport_to_device(view, (Vec2){0, 0});
    view->centre.x += remainder(origin.x - cell.x / 2, cell.x) / view->scale;
    view->centre.y += remainder(origin.y - cell.y / 2, cell.y) / view->scale;
    camera_settle(camera, 0);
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
    camera->refits = camera->manual;
    camera->manual = false;
}
