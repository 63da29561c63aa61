#include "app/view/typed_point.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

static const char separators[] = " \t,;()[]";

static bool read_assignment(const Space *space, const char *word, size_t length, Coord *point,
                            Error *error)
{
    char *end;
    long axis = strtol(word + 1, &end, 10);
    if (word[0] != 'x' || *end != '=' || end >= word + length || axis < 1 || axis > space->dim)
        return FAIL(error, "name each coordinate as x1=... to x%d=..., or none of them",
                    space->dim);
    return coord_read_typed(end + 1, length - (size_t)(end + 1 - word), &point[axis - 1], error);
}

bool typed_point_read(const Space *space, const char *text, Coord *point, Error *error)
{
    Coord read[MAX_DIM], extra;
    bool named = strchr(text, '=') != NULL;
    int count = 0;
    space_copy_point(space, point, read);
    for (text += strspn(text, separators); *text; count++) {
        size_t length = strcspn(text, separators);
        if (named ? !read_assignment(space, text, length, read, error)
                  : !coord_read_typed(text, length, count < space->dim ? &read[count] : &extra,
                                      error))
            return false;
        text += length;
        text += strspn(text, separators);
    }
    if (!named && count != space->dim)
        return FAIL(error, "%s takes %d number%s, not %d%s", space_phrase(space).text, space->dim,
                    text_plural(space->dim), count,
                    count > space->dim ? "; decimals have a point, as in 0.5" : "");
    space_copy_point(space, read, point);
    return true;
}
