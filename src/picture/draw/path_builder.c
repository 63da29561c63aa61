#include "picture/draw/path_builder.h"

#include <stdlib.h>

#include "base/must_allocate.h"

/* Wider than any pen, so that the frame stays hidden. */
#define FRAME_DISTANCE 8.0
/* How far the steps of an arc may cut its curve. */
#define ARC_ERROR 0.04

PathBuilder path_builder_new(Box picture)
{
    return (PathBuilder){.frame = box_grown(picture, FRAME_DISTANCE)};
}

static void press(PathBuilder *builder, Vec2 at, bool starts_ring)
{
    Box frame = builder->frame;
    Path *path = &builder->path;
    at.x = fmin(fmax(at.x, frame.low.x), frame.high.x);
    at.y = fmin(fmax(at.y, frame.low.y), frame.high.y);
    if (!starts_ring && vec2_distance(at, path->vertices[path->count - 1].at) == 0)
        return;
    MUST_RESERVE(path->vertices, path->capacity, path->count + 1);
    path->vertices[path->count++] = (Vertex){at, starts_ring};
}

/* Pressing bends a segment wherever it crosses the line of one of the frame's sides. */
static void add_bends(PathBuilder *builder, Vec2 to)
{
    Box frame = builder->frame;
    Vec2 from = builder->last, step = vec2_sub(to, from);
    if (box_contains(frame, from) && box_contains(frame, to))
        return;
    const double crossings[] = {
        step.x != 0 ? (frame.low.x - from.x) / step.x : 1,
        step.x != 0 ? (frame.high.x - from.x) / step.x : 1,
        step.y != 0 ? (frame.low.y - from.y) / step.y : 1,
        step.y != 0 ? (frame.high.y - from.y) / step.y : 1,
    };
    double done = 0;
    while (true) {
        double next = 1;
        for (int i = 0; i < 4; i++)
            if (crossings[i] > done && crossings[i] < next)
                next = crossings[i];
        if (next == 1)
            return;
        press(builder, vec2_mix(from, to, next), false);
        done = next;
    }
}

static void close_ring(PathBuilder *builder)
{
    if (builder->path.closed && builder->path.count) {
        add_bends(builder, builder->ring_start);
        press(builder, builder->ring_start, false);
    }
}

void path_builder_begin(PathBuilder *builder, bool closed)
{
    builder->path.count = 0;
    builder->path.closed = closed;
}

void path_builder_add(PathBuilder *builder, Vec2 at, bool starts_ring)
{
    starts_ring = starts_ring || builder->path.count == 0;
    if (starts_ring) {
        close_ring(builder);
        builder->ring_start = at;
    } else {
        add_bends(builder, at);
    }
    press(builder, at, starts_ring);
    builder->last = at;
}

void path_builder_add_arc(PathBuilder *builder, Arc arc)
{
    double turned = 0, short_step = sqrt(8 * ARC_ERROR * arc.radius);
    while (turned < arc.sweep) {
        Vec2 at = arc_point(arc, turned);
        path_builder_add(builder, at, turned == 0);
        double out_of_sight = box_distance(builder->frame, at);
        turned += fmin(fmax(fmax(out_of_sight / 2, short_step) / arc.radius, 1e-12), 1);
    }
    if (arc.sweep < FULL_TURN || !builder->path.closed)
        path_builder_add(builder, arc_point(arc, arc.sweep), false);
}

const Path *path_builder_end(PathBuilder *builder)
{
    close_ring(builder);
    Box bounds = box_empty(), frame = builder->frame;
    for (size_t i = 0; i < builder->path.count; i++)
        bounds =
            box_union(bounds, (Box){builder->path.vertices[i].at, builder->path.vertices[i].at});
    bool seen = bounds.high.x > frame.low.x && bounds.low.x < frame.high.x &&
                bounds.high.y > frame.low.y && bounds.low.y < frame.high.y;
    return seen ? &builder->path : NULL;
}

void path_builder_free(PathBuilder *builder)
{
    free(builder->path.vertices);
}
