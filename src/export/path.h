/* Paths that stay near the picture, however far out their vertices lie: TeX has no length beyond
 * six metres, and viewers of SVG draw huge shapes badly.
 *
 * What lies outside is pressed onto a frame around the picture. That changes neither the lines nor
 * the fillings that can be seen. */
#pragma once

#include "export/device.h"

typedef struct {
    const Page *page;
    Path path;
    Vec2 ring_start, last; /* as they were given */
} PathBuilder;

/* Keeps the memory of the path before. */
void path_begin(PathBuilder *builder, bool closed);
void path_add(PathBuilder *builder, Vec2 at, bool starts_ring);
/* Adds an arc as a ring of its own, in short steps where it can be seen. */
void path_add_arc(PathBuilder *builder, Arc arc);
/* NULL if none of it reaches the picture. */
const Path *path_end(PathBuilder *builder);
void path_builder_free(PathBuilder *builder);
