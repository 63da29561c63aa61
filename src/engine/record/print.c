/* Past the header a record holds only fixed keys and numbers, so the rest needs no JSON library. */
#include "engine/record/print.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "engine/game/game.h"
#include "engine/record/format.h"

/* More than a result line takes, in bytes or in values, apart from its witness. */
enum { RESULT_OVERHEAD = 128 };

static bool print_header(FILE *stream, const Settings *settings, Error *error)
{
    const Space *space = &settings->space;
    char alice[PLAYER_NAME_SIZE], bob[PLAYER_NAME_SIZE];
    text_copy_clean(alice, PLAYER_NAME_SIZE, settings->alice);
    text_copy_clean(bob, PLAYER_NAME_SIZE, settings->bob);
    CoordText radius = coord_text(space->radius), epsilon = coord_text(settings->epsilon);
    /* "s*" leaves the key out for NULL. */
    json_t *header = json_pack(
        "{s:s, s:i, s:s, s:i, s:s*, s:s, s:s, s:s*, s:I}", "format", RECORD_FORMAT, "version",
        RECORD_VERSION, "space", space_kind_name(space->kind), "dim", space->dim, "radius",
        space->radius == COORD_ONE ? NULL : radius.text, "alice", alice, "bob", bob, "epsilon",
        settings->epsilon ? epsilon.text : NULL, "seed", (json_int_t)settings->seed);
    char *text = json_dumps(header, JSON_COMPACT);
    json_decref(header);
    if (!text)
        return FAIL_NO_MEMORY(error);
    fprintf(stream, "%s\n", text);
    free(text);
    return true;
}

static void print_point(FILE *stream, int dim, const Coord *point)
{
    for (int i = 0; i < dim; i++) {
        fputs(i ? "\",\"" : "[\"", stream);
        fputs(coord_text(point[i]).text, stream);
    }
    fputs("\"]", stream);
}

static void print_move(FILE *stream, const char *opening, int dim, const Coord *point)
{
    fputs(opening, stream);
    print_point(stream, dim, point);
    fputs("}\n", stream);
}

static bool print_moves(FILE *stream, Printed *printed, const Position *position, Error *error)
{
    int dim = position->space->dim;
    bool streaming = !position->points;
    if (streaming && position->point_count > printed->points + 1)
        return FAIL(error, "p%zu is no longer in memory", printed->points + 1);
    if (!game_may_hold(position->space, position->point_count, error))
        return false;
    while (printed->points + printed->balls < position_moves(position)) {
        if (printed->pending) {
            print_move(stream, "{\"ball\":", dim, position_ball(position, printed->balls++));
            printed->pending = false;
        } else {
            size_t i = printed->points++;
            print_move(stream, "{\"point\":", dim, position_point(position, i));
            printed->pending = streaming
                                   ? position->pending || position->ball_count > printed->balls
                                   : position_point_needed_ball(position, i);
        }
    }
    return true;
}

static bool print_centre(FILE *stream, int dim, const Witness *cover, size_t i)
{
    for (int axis = 0; axis < dim; axis++) {
        char *text = witness_text(cover, i, axis);
        if (!text)
            return false;
        fprintf(stream, "%s\"%s\"", axis ? "," : "[", text);
        free(text);
    }
    fputc(']', stream);
    return true;
}

/* The centres of `cover`, or without one Bob's. The caller frees the text; NULL without memory. */
static char *list_centres(const Position *position, const Witness *cover, size_t count)
{
    char *text = NULL;
    size_t length;
    FILE *stream = open_memstream(&text, &length);
    if (!stream)
        return NULL;
    bool listed = true;
    for (size_t i = 0; listed && i < count; i++) {
        fputs(i ? "," : "", stream);
        if (cover)
            listed = print_centre(stream, position->space->dim, cover, i);
        else
            print_point(stream, position->space->dim, position_ball(position, i));
    }
    listed = listed && !ferror(stream);
    if (fclose(stream) == 0 && listed)
        return text;
    free(text);
    return NULL;
}

/* Where OPT was not computed, or its witness would pass the reader's limits, Bob's own cover gives
 * the upper bound. That one need not be listed. */
static bool print_result(FILE *stream, const Position *position, const Optimum *result,
                         Error *error)
{
    size_t balls = position->ball_count;
    size_t lower = result->cover ? result->lower : balls > 0;
    size_t upper = result->cover ? result->upper : balls;
    bool fits = upper * (position->space->dim + 1) + RESULT_OVERHEAD <= RECORD_MAX_LINE_VALUES;
    char *centres = fits ? list_centres(position, result->cover, upper) : NULL;
    if (fits && !centres)
        return FAIL_NO_MEMORY(error);
    fprintf(stream, "{\"result\":{\"balls\":%zu,\"opt\":[%zu,", balls, lower);
    if (fits && strlen(centres) + RESULT_OVERHEAD <= RECORD_MAX_LINE_BYTES)
        fprintf(stream, "%zu],\"witness\":[%s]}}\n", upper, centres);
    else
        fprintf(stream, "%zu]}}\n", balls);
    free(centres);
    return true;
}

bool record_print(FILE *stream, Printed *printed, const Position *position, const Optimum *result,
                  Error *error)
{
    if (!printed->header && !print_header(stream, position->settings, error))
        return false;
    printed->header = true;
    if (!print_moves(stream, printed, position, error))
        return false;
    if (result && !printed->result && !print_result(stream, position, result, error))
        return false;
    printed->result = result != NULL;
    return true;
}
