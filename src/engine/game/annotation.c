#include "engine/game/annotation.h"

#include "base/array.h"
#include "base/text.h"

static size_t coords_used(const Annotations *list)
{
    return list->count ? list->items[list->count - 1].starts[3] : 0;
}

Annotation *annotations_put(Annotations *list, const Space *space, Annotation annotation)
{
    const Coord *points[] = {annotation.at, annotation.to, annotation.third};
    size_t needed = (size_t)space->dim * (points[2] ? 3 : points[1] ? 2 : 1);
    while (list->count == ANNOTATIONS_MOST || coords_used(list) + needed > COUNT_OF(list->coords))
        list->count--;
    size_t *starts = list->items[list->count].starts;
    starts[0] = coords_used(list);
    for (size_t i = 0; i < 3; i++) {
        starts[i + 1] = starts[i] + (points[i] ? space->dim : 0);
        if (points[i])
            space_copy_point(space, points[i], list->coords + starts[i]);
    }
    list->items[list->count].annotation = annotation;
    return &list->items[list->count++].annotation;
}

Annotation *annotations_add(Annotations *list, const Space *space, AnnotationKind kind,
                            const char *label, const Coord *at, const Coord *to)
{
    Annotation annotation = {kind, .at = at, .to = to};
    text_copy(annotation.label, sizeof annotation.label, label);
    return annotations_put(list, space, annotation);
}

Annotation annotations_get(const Annotations *list, size_t i)
{
    Annotation annotation = list->items[i].annotation;
    const size_t *starts = list->items[i].starts;
    annotation.at = list->coords + starts[0];
    annotation.to = starts[2] > starts[1] ? list->coords + starts[1] : NULL;
    annotation.third = starts[3] > starts[2] ? list->coords + starts[2] : NULL;
    return annotation;
}

Annotation annotations_first(const Annotations *list, AnnotationKind kind)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].annotation.kind == kind)
            return annotations_get(list, i);
    return (Annotation){.kind = kind};
}
