/* Paths that stay near the picture, however far out their vertices lie: TeX has no length beyond
 * six metres, and other devices draw huge shapes badly or slowly.
 *
 * What lies outside is pressed onto a frame around the picture. That changes neither the lines nor
 * the fillings that can be seen. */
#pragma once

#include "picture/draw/device.h"

typedef struct {
    Box frame;
    Path path;
    Vec2 ring_start, last; /* as they were given */
} PathBuilder;

PathBuilder path_builder_new(Box picture);
void path_builder_free(PathBuilder *builder);

/* Keeps the memory of the path before. */
void path_builder_begin(PathBuilder *builder, bool closed);
void path_builder_add(PathBuilder *builder, Vec2 at, bool starts_ring);
/* Adds an arc as a ring of its own, in short steps where it can be seen. */
void path_builder_add_arc(PathBuilder *builder, Arc arc);
/* NULL if none of it reaches the picture. */
const Path *path_builder_end(PathBuilder *builder);
