/* The directives that say what a step shows and draws. */
#include <string.h>

#include "base/text.h"
#include "course/lesson/charts.h"
#include "course/lesson/lines/step.h"

enum { LAST_BALL_BIT = 63, MOST_TRACES = 5 };

static const Space *space_of(const LessonState *state)
{
    return match_position(state->match)->space;
}

static bool check_round(const LessonState *state, const char *what, Error *error)
{
    return space_is_round(space_of(state)) ||
           FAIL(error, "%s needs Euclidean distance, not space=max", what);
}

static bool choose(const char *word, const char *const *words, int *choice, Error *error)
{
    char all[160] = "";
    for (*choice = 0; words[*choice]; ++*choice) {
        if (strcmp(words[*choice], word) == 0)
            return true;
        text_list(all, sizeof all, words[*choice]);
    }
    return FAIL(error, "'%.40s' is not one of %s", word, all);
}

static bool check_whole(double number, int least, int most, const char *what, Error *error)
{
    return (number >= least && number <= most && number == floor(number)) ||
           FAIL(error, "%s must be a whole number from %d to %d", what, least, most);
}

static bool show(LessonState *state, const Given *given, Error *error)
{
    /* In the order of the bits of Show. */
    static const char *const words[] = {
        "working", "answer", "map",       "cases", "open", "opt",         "table",   "solid",
        "bare",    "globe",  "staircase", "tally", "text", "unmagnified", "no-axes", NULL};
    char list[LESSON_LONGEST_LINE + 1], *rest;
    text_copy(list, sizeof list, given->text);
    for (char *word = strtok_r(list, " ,", &rest); word; word = strtok_r(NULL, " ,", &rest)) {
        int bit;
        if (!choose(word, words, &bit, error))
            return false;
        if (1U << bit == SHOW_GLOBE && space_of(state)->dim != 3)
            return FAIL(error, "the globe needs dimension 3");
        if (1U << bit == SHOW_STAIRCASE && space_of(state)->dim <= 3)
            return FAIL(error, "the staircase needs dimension 4 or more");
        if (1U << bit & (SHOW_SOLID | SHOW_GLOBE | SHOW_STAIRCASE) &&
            !check_round(state, "this view", error))
            return false;
        state->slide.shows |= 1U << bit;
    }
    return true;
}

bool picture_directives_light_tiles(LessonState *state, const Coord *centre, Error *error)
{
    SlidePicture *picture = &state->slide.picture;
    if (!picture->has_tiles && !picture->has_hexagons)
        return true;
    picture->is_lit = true;
    space_copy_point(space_of(state), centre, picture->lit_by);
    TilesMet met = picture->has_tiles ? tiling_met(picture->tiling, space_of(state), centre)
                                      : hexagons_met(&picture->hexagons, centre);
    return scope_set(&state->scope, "met", value_number((double)met.count), error);
}

static bool light_by_probe(LessonState *state, Error *error)
{
    return state->slide.preview_kind != PREVIEW_PROBE ||
           picture_directives_light_tiles(state, state->slide.preview, error);
}

static bool lay_hexagons(LessonState *state, uint64_t seed, Error *error)
{
    const Space *space = space_of(state);
    SlidePicture *picture = &state->slide.picture;
    if (!space_is_euclidean_plane(space))
        return check_round(state, "a tiling by hexagons", error) &&
               FAIL(error, "hexagons need a game in the plane");
    picture->has_hexagons = true;
    picture->hexagons = hexagons_for_seed(space->radius, seed);
    return light_by_probe(state, error);
}

static bool tiles(LessonState *state, const Given *given, Error *error)
{
    static const char *const words[] = {[TILING_BRICKS] = "bricks",
                                        [TILING_BLOCKS] = "blocks",
                                        [TILING_CROSSES] = "crosses",
                                        [TILING_FLOWERS] = "flowers",
                                        [TILING_CUBES] = "cubes",
                                        [TILING_CELLS] = "cells",
                                        "hexagons",
                                        NULL};
    Slide *slide = &state->slide;
    int tiling;
    if (!choose(given->text, words, &tiling, error))
        return false;
    if (tiling > TILING_CELLS)
        return lay_hexagons(state, match_position(state->match)->settings->seed, error);
    SpaceKind needed = tiling == TILING_FLOWERS ? SPACE_HEX
                       : tiling == TILING_CUBES ? SPACE_CUBIC
                       : tiling == TILING_CELLS ? SPACE_MAX
                                                : SPACE_SQUARE;
    if (space_of(state)->kind != needed)
        return FAIL(error, "these tiles need a game with space=%s", space_kind_name(needed));
    if (tiling == TILING_CELLS && space_of(state)->dim != 2)
        return FAIL(error, "cells need a game in the plane");
    slide->picture.has_tiles = true;
    slide->picture.tiling = (Tiling)tiling;
    return light_by_probe(state, error);
}

static bool throw_hexagons(LessonState *state, const Given *given, Error *error)
{
    Slide *slide = &state->slide;
    if (slide->preview_kind != PREVIEW_PROBE)
        return FAIL(error, "@throw comes after the @probe whose hexagons it counts");
    if (!check_whole(given->number, 1, CHARTS_MOST_THROWS, "the number of throws", error))
        return false;
    slide->picture.throws = (size_t)given->number;
    return lay_hexagons(state, slide->picture.throws, error) &&
           scope_set(&state->scope, "mean",
                     value_number(charts_mean_met(slide->preview, slide->picture.throws, NULL)),
                     error);
}

static bool chart(LessonState *state, const Given *given, Error *error)
{
    SlidePicture *picture = &state->slide.picture;
    double dims;
    if (strcmp(given->text, "mean") == 0) {
        picture->chart = CHART_MEAN;
        return picture->throws > 0 || FAIL(error, "'@chart mean' comes after a @throw");
    }
    if (!text_starts_with(given->text, "bounds "))
        return FAIL(error, "write it as '@chart bounds N' or '@chart mean'");
    if (!expression_number(&state->scope, given->text + 7, &dims, error) ||
        !check_whole(dims, 3, CHARTS_MOST_DIM, "the last dimension", error))
        return false;
    picture->chart = CHART_BOUNDS;
    picture->chart_dims = (int)dims;
    return true;
}

static bool section(LessonState *state, const Given *given, Error *error)
{
    state->slide.picture.has_section = true;
    memcpy(state->slide.picture.section, given->points, sizeof given->points);
    return check_round(state, "@section", error) &&
           (space_of(state)->dim >= 3 || FAIL(error, "a section needs three dimensions or more"));
}

static bool face(LessonState *state, const Given *given, Error *error)
{
    GlobeChoice *globe = &state->slide.picture.globe;
    globe->has_front = true;
    globe->has_top = given->point_count > 1;
    memcpy(globe->front, given->points[0], sizeof globe->front);
    memcpy(globe->top, given->points[1], sizeof globe->top);
    return check_round(state, "@face", error) &&
           (space_of(state)->dim == 3 || FAIL(error, "@face needs dimension 3"));
}

/* Those that the line does not list are hidden, or else faint. */
static bool pick_balls(LessonState *state, const Given *given, Error *error)
{
    char list[LESSON_LONGEST_LINE + 1], *rest;
    uint64_t others = UINT64_MAX;
    text_copy(list, sizeof list, given->text);
    for (char *word = strtok_r(list, " ,;", &rest); word; word = strtok_r(NULL, " ,;", &rest)) {
        double number;
        if (!expression_number(&state->scope, word, &number, error) ||
            !check_whole(number, 1, LAST_BALL_BIT, "a ball's number", error))
            return false;
        others &= ~(UINT64_C(1) << ((int)number - 1));
    }
    SlidePicture *picture = &state->slide.picture;
    *(given->detail ? &picture->faint_balls : &picture->hidden_balls) = others;
    return true;
}

static bool traces(LessonState *state, const Given *given, Error *error)
{
    if (!check_whole(given->number, 0, MOST_TRACES, "the number of traces", error))
        return false;
    state->slide.traces = (size_t)given->number;
    return true;
}

static bool colour(LessonState *state, const Given *given, Error *error)
{
    double number = strcmp(given->text, "opt") == 0     ? ANNOTATION_COLOUR_OPT
                    : strcmp(given->text, "alice") == 0 ? ANNOTATION_COLOUR_ALICE
                                                        : 0;
    /* A lesson may have a number of its own by either name. */
    if ((number == 0 || scope_find(&state->scope, given->text, &(Value){0})) &&
        (!expression_number(&state->scope,
                            directives_next_argument(&(const char *){given->text}).text, &number,
                            error) ||
         !check_whole(number, 0, ANNOTATION_MOST_BALL_COLOURS, "a colour", error)))
        return false;
    state->slide.picture.colour = (size_t)number;
    return true;
}

/* Only the newer drawings fill in braces: in released lessons, a label is shown as written. */
static bool read_label(const LessonState *state, const Given *given, Annotation *drawing,
                       Error *error)
{
    Paragraph label = {0};
    if (given->text_is_plain)
        lesson_copy_plain(label.text, sizeof label.text, given->text);
    else if (!prose_add(&label, &state->scope, given->text, false, error))
        return false;
    text_copy_clean(drawing->label, sizeof drawing->label, label.text);
    return strlen(label.text) < sizeof drawing->label ||
           FAIL(error, "a label has at most %zu bytes", sizeof drawing->label - 1);
}

static bool draw(LessonState *state, const Given *given, Error *error)
{
    SlidePicture *picture = &state->slide.picture;
    if (picture->drawings.count == ANNOTATIONS_MOST)
        return FAIL(error, "a step has at most %d drawings", ANNOTATIONS_MOST);
    double most = given->detail == ANNOTATION_WEDGE ? 180 : coord_to_double(COORD_LIMIT);
    if (given->number < 0 || given->number > most)
        return FAIL(error, "the %s must be from 0 to %.0f",
                    given->detail == ANNOTATION_WEDGE ? "angle" : "radius", most);
    if (given->detail == ANNOTATION_SHAPE && space_of(state)->kind != SPACE_CUBIC)
        return FAIL(error, "@shape needs a game with space=cubic");
    if (given->detail == ANNOTATION_REACH &&
        (space_of(state)->dim == 1 || space_of(state)->kind == SPACE_MAX))
        return FAIL(error, "@reach needs round balls, in two dimensions or more");
    if (given->detail == ANNOTATION_UNCOVERED && space_of(state)->dim != 2)
        return FAIL(error, "@uncovered needs a game in the plane");
    bool of_sphere = given->detail == ANNOTATION_GLOBE || given->detail == ANNOTATION_HALF ||
                     given->detail == ANNOTATION_RING;
    if (of_sphere && !check_round(state, "a sphere", error))
        return false;
    Annotation drawing = {(AnnotationKind)given->detail,
                          given->points[0],
                          given->point_count > 1 ? given->points[1] : NULL,
                          given->point_count > 2 ? given->points[2] : NULL,
                          given->number,
                          .colour = picture->colour};
    if (drawing.kind == ANNOTATION_REACH && !drawing.colour)
        drawing.colour = match_position(state->match)->ball_count + 1;
    return read_label(state, given, annotations_put(&picture->drawings, space_of(state), drawing),
                      error);
}

static bool bar(LessonState *state, const Given *given, Error *error)
{
    SlidePicture *picture = &state->slide.picture;
    Annotation named = {0};
    if (picture->bar_count == CHARTS_MOST_BARS)
        return FAIL(error, "a step has at most %d bars", CHARTS_MOST_BARS);
    if (given->number <= 0)
        return FAIL(error, "the length of a bar must be above 0");
    if (picture->colour > ANNOTATION_MOST_BALL_COLOURS)
        return FAIL(error, "a bar takes the colour of a ball, as in '@colour 2'");
    if (!read_label(state, given, &named, error))
        return false;
    Bar *added = &picture->bars[picture->bar_count++];
    *added = (Bar){.length = given->number, .shade = picture->colour ? picture->colour - 1 : 0};
    text_copy(added->label, sizeof added->label, named.label);
    picture->chart = CHART_BARS;
    return true;
}

static bool globe(LessonState *state, const Given *given, Error *error)
{
    GlobeChoice *choice = &state->slide.picture.globe;
    choice->has_globe = true;
    choice->radius = given->number;
    memcpy(choice->centre, given->points[0], sizeof choice->centre);
    return draw(state, given, error);
}

const Directive picture_directives[] = {
    {"show", "t", show, 0, false},
    {"tiles", "t", tiles, 0, false},
    {"throw", "n", throw_hexagons, 0, false},
    {"chart", "t", chart, 0, false},
    {"bar", "nt", bar, 0, false},
    {"section", "vvv", section, 0, false},
    {"globe", "vnt", globe, ANNOTATION_GLOBE, false},
    {"face", "vV", face, 0, false},
    {"balls", "t", pick_balls, false, false},
    {"highlight", "t", pick_balls, true, false},
    {"traces", "n", traces, 0, false},
    {"colour", "t", colour, 0, false},
    {"spot", "vT", draw, ANNOTATION_SPOT, false},
    {"candidate", "vT", draw, ANNOTATION_CANDIDATE, false},
    {"segment", "vvT", draw, ANNOTATION_SEGMENT, false},
    {"arrow", "vvT", draw, ANNOTATION_ARROW, false},
    {"circle", "vnT", draw, ANNOTATION_CIRCLE, false},
    {"half", "vvT", draw, ANNOTATION_HALF, false},
    {"ring", "vvT", draw, ANNOTATION_RING, false},
    {"disk", "vT", draw, ANNOTATION_DISK, false},
    {"wedge", "vvnT", draw, ANNOTATION_WEDGE, false},
    {"room", "vn", draw, ANNOTATION_ROOM, false},
    {"text", "vt", draw, ANNOTATION_TEXT, false},
    {"measure", "vvt", draw, ANNOTATION_MEASURE, false},
    {"angle", "vvvt", draw, ANNOTATION_ANGLE, false},
    {"arc", "vvvt", draw, ANNOTATION_ARC, false},
    {"triangle", "vvvt", draw, ANNOTATION_TRIANGLE, false},
    {"weight", "vnt", draw, ANNOTATION_WEIGHT, false},
    {"uncovered", "vnt", draw, ANNOTATION_UNCOVERED, false},
    {"within", "vn", draw, ANNOTATION_WITHIN, false},
    {"beyond", "vn", draw, ANNOTATION_BEYOND, false},
    {"zoom", "vn", draw, ANNOTATION_ZOOM, false},
    {"reach", "vvt", draw, ANNOTATION_REACH, false},
    {"magnify", "vvt", draw, ANNOTATION_MAGNIFY, false},
    {"shape", "vt", draw, ANNOTATION_SHAPE, false},
    {0},
};
