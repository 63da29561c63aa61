#include "engine/geometry/space.h"

#include <math.h>
#include <string.h>

#define HEX_ROW_HEIGHT 0.86602540378443864676

const char *const space_kind_names[] = {
    [SPACE_EUCLIDEAN] = "euclidean", [SPACE_SQUARE] = "square", [SPACE_HEX] = "hex",
    [SPACE_CUBIC] = "cubic",         [SPACE_MAX] = "max",       NULL,
};

static const struct {
    int dim;
    Phrase phrase;
} lattices[SPACE_MAX + 1] = {
    [SPACE_SQUARE] = {2, {"the square lattice"}},
    [SPACE_HEX] = {2, {"the hexagonal lattice"}},
    [SPACE_CUBIC] = {3, {"the cubic lattice"}},
};

const char *space_kind_name(SpaceKind kind)
{
    return space_kind_names[kind];
}

bool space_kind_parse(const char *name, SpaceKind *kind, Error *error)
{
    char names[64] = "";
    for (size_t i = 0; space_kind_names[i]; i++) {
        if (strcmp(name, space_kind_names[i]) == 0) {
            *kind = (SpaceKind)i;
            return true;
        }
        text_list(names, sizeof names, space_kind_names[i]);
    }
    return FAIL(error, "there is no space '%.60s'; choose from %s", name, names);
}

int space_lattice_dim(SpaceKind kind)
{
    return lattices[kind].dim;
}

bool space_is_playable(const Space *space, Error *error)
{
    if (space->dim < 1 || space->dim > MAX_DIM)
        return FAIL(error, "the dimension must be from 1 to %d, not %d", MAX_DIM, space->dim);
    if (space_is_lattice(space) && space->dim != space_lattice_dim(space->kind))
        return FAIL(error, "%s has dimension %d, not %d", space_phrase(space).text,
                    space_lattice_dim(space->kind), space->dim);
    if (space->radius <= 0 || space->radius > COORD_LIMIT)
        return FAIL(error, "the radius must be from 0.000000001 to 1000000000");
    return true;
}

bool space_same_point(const Space *space, const Coord *a, const Coord *b)
{
    return memcmp(a, b, space->dim * sizeof *a) == 0;
}

void space_offset(const Space *space, const Coord *from, const Coord *to, double *offset)
{
    for (int i = 0; i < space->dim; i++)
        offset[i] = coord_to_double(to[i] - (from ? from[i] : 0));
    if (space->kind == SPACE_HEX) {
        offset[0] += offset[1] / 2;
        offset[1] *= HEX_ROW_HEIGHT;
    }
}

void space_shift(const Space *space, const Coord *from, const double *offset, Coord *out)
{
    double skewed[2];
    if (space->kind == SPACE_HEX) {
        skewed[1] = offset[1] / HEX_ROW_HEIGHT;
        skewed[0] = offset[0] - skewed[1] / 2;
        offset = skewed;
    }
    for (int i = 0; i < space->dim; i++)
        out[i] = coord_clamp((from ? from[i] : 0) + coord_from_double(offset[i]));
}

static double euclidean_length(const double *vector, int dim)
{
    double squared = 0;
    for (int i = 0; i < dim; i++)
        squared += vector[i] * vector[i];
    return sqrt(squared);
}

static double euclidean_clearance(const Space *space, const Coord *centre, const Coord *point)
{
    double distance = space_distance(space, centre, point), radius = coord_to_double(space->radius);
    if (distance > 2 * radius)
        return distance - radius;
    /* Near the rim the subtraction would cancel, so take the difference of squares exactly. */
    Wide excess =
        space_inner_twice(space, centre, point, point) / 2 - (Wide)space->radius * space->radius;
    return (double)excess / (double)COORD_LIMIT / (distance + radius);
}

const Norm *space_norm(const Space *space)
{
    static const Norm euclidean = {
        {"interval", "disk", "ball"}, "BDB", euclidean_length, euclidean_clearance};
    return space_is_round(space) ? &euclidean : &max_norm;
}

/* In hexagonal coordinates a disk is an ellipse, sqrt(2) times as long. So is a square, from corner
 * to corner. */
Coord space_round_reach(const Space *space)
{
    bool longer = space->kind == SPACE_HEX || !space_is_round(space);
    return space->radius + (longer ? space->radius / 2 + 1 : 0);
}

double space_distance(const Space *space, const Coord *a, const Coord *b)
{
    double offset[MAX_DIM];
    space_offset(space, a, b, offset);
    return space_norm(space)->length(offset, space->dim);
}

double space_clearance(const Space *space, const Coord *centre, const Coord *point)
{
    return space_norm(space)->clearance(space, centre, point);
}

void space_pull_in(const Space *space, Coord *centre, const Coord *point)
{
    if (space_covers(space, centre, point))
        return;
    double offset[MAX_DIM], pulled[MAX_DIM];
    space_offset(space, point, centre, offset);
    double distance = space_distance(space, point, centre), radius = coord_to_double(space->radius);
    /* Rounding may push the centre out again, so back off by ever more until it does not. */
    double back_off = 0;
    do {
        for (int i = 0; i < space->dim; i++)
            pulled[i] = offset[i] * fmax(0, radius - back_off) / distance;
        space_shift(space, point, pulled, centre);
        back_off = 2 * back_off + 2e-10;
    } while (!space_covers(space, centre, point));
}

void space_enclose(const Space *space, const Coord *centre, double radius, const Coord *point,
                   Coord *out)
{
    double offset[MAX_DIM], distance = space_distance(space, centre, point);
    space_offset(space, centre, point, offset);
    for (int i = 0; i < space->dim; i++)
        offset[i] *= (distance - radius) / (2 * distance);
    space_shift(space, centre, offset, out);
}

const char *space_ball_noun(const Space *space)
{
    return space_norm(space)->nouns[space->dim < 3 ? space->dim - 1 : 2];
}

char space_ball_letter(const Space *space)
{
    return space_norm(space)->letters[space->dim < 3 ? space->dim - 1 : 2];
}

Phrase space_ball_size(const Space *space)
{
    return space_is_round(space) || space->dim == 1
               ? text_phrase("radius %s", coord_text(space->radius).text)
               : text_phrase("side %s", coord_text(2 * space->radius).text);
}

Phrase space_unit_ball(const Space *space)
{
    return space_is_round(space) || space->dim == 1
               ? text_phrase("unit %s", space_ball_noun(space))
               : text_phrase("%s of %s", space_ball_noun(space), space_ball_size(space).text);
}

Phrase space_phrase(const Space *space)
{
    if (space_is_lattice(space))
        return lattices[space->kind].phrase;
    const char *norm = space_is_round(space) ? "" : " (maximum norm)";
    if (space->dim <= 2)
        return text_phrase("the %s%s", space->dim == 1 ? "line" : "plane", norm);
    return text_phrase("dimension %d%s", space->dim, norm);
}

const char *space_preposition(const Space *space)
{
    return space_is_lattice(space) || space->dim == 1 ? "on" : "in";
}

Phrase point_phrase(const Space *space, const Coord *point)
{
    Phrase phrase = {"("};
    for (int i = 0; i < space->dim && i < 4; i++)
        text_append(phrase.text, sizeof phrase.text, "%s%s", i ? ", " : "",
                    coord_text(point[i]).text);
    text_append(phrase.text, sizeof phrase.text, "%s)", space->dim > 4 ? ", ..." : "");
    return phrase;
}

Phrase length_phrase(double length)
{
    double size = fabs(length);
    if (size > 0 && size < 5e-10)
        return text_phrase("%.0e", length);
    Coord value = coord_from_double(size), step = COORD_ONE / 1000;
    while (step > 1 && value < 10 * step)
        step /= 10;
    value = (value + step / 2) / step * step;
    return text_phrase("%s", coord_text(length < 0 ? -value : value).text);
}
