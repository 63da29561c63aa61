/* The lines of a lesson that start a game and make its moves.
 *
 * The games of a lesson are replayed at every key, so they stay small, and only the quick built-in
 * players take part: a lesson never runs a command. */
#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/unused.h"
#include "course/lesson/lines/step.h"
#include "engine/match/pairing.h"

#define MOST_POINTS 24
#define ALL_MOVES 100

static bool read_setting(char *word, Pairing *pairing, Error *error)
{
    char *value = strchr(word, '=');
    Coord number = 0;
    if (!value && !pairing->alice) {
        pairing->alice = word;
        return true;
    }
    bool numeric = value && coord_was_read(coord_parse(value + 1, strlen(value + 1), &number));
    if (text_starts_with(word, "bob="))
        pairing->bob = word + 4;
    else if (text_starts_with(word, "space="))
        pairing->space = word + 6;
    else if (text_starts_with(word, "epsilon=") && numeric && number > 0)
        pairing->epsilon = number;
    else if (text_starts_with(word, "dim=") && numeric && number % COORD_ONE == 0 && number > 0 &&
             number <= LESSON_MOST_DIM * COORD_ONE)
        pairing->dim = (int)(number / COORD_ONE);
    else
        return FAIL(error, "'%.40s' is none of dim=1 to dim=%d, epsilon=E, space=NAME and bob=NAME",
                    word, LESSON_MOST_DIM);
    return true;
}

static bool are_quick(const LessonState *state, const Settings *settings, Error *error)
{
    const BobType *bob = bob_find(settings->bob);
    if (bob_is_bot(bob))
        return FAIL(error, "a lesson cannot run a bot");
    if (!state->in_puzzle && (alice_find(settings->alice)->slow || bob->slow))
        return FAIL(error, "the players that search are too slow for a lesson");
    return true;
}

/* It takes an Alice's name, and any of dim=, epsilon=, space= and bob=. */
static bool game(LessonState *state, const Given *given, Error *error)
{
    char words[LESSON_LONGEST_LINE + 1], *rest;
    Pairing pairing = {.seed = DEFAULT_SEED};
    Settings settings;
    const SlidePicture *picture = &state->slide.picture;
    if (picture->drawings.count || picture->has_tiles || picture->has_hexagons ||
        picture->has_section || picture->globe.has_front || picture->globe.has_globe)
        return FAIL(error, "@game comes before the drawings of its step");
    text_copy(words, sizeof words, given->text);
    for (char *word = strtok_r(words, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        if (!read_setting(word, &pairing, error))
            return false;
    if (!pairing_resolve(&pairing, &settings, error) || !are_quick(state, &settings, error))
        return false;
    Match *match = match_new(game_new(&settings, error), NULL, error);
    if (!match)
        return false;
    match_free(state->match);
    state->match = match;
    state->scope.position = match_position(match);
    state->scope.name_count = 0;
    state->alice_has_strayed = false;
    return true;
}

/* A place stands for its point, and a sphere for its radius. */
static void name_construction(LessonState *state)
{
    const Position *position = match_position(state->match);
    Explanation *explanation = must_allocate(1, sizeof *explanation);
    match_alice(state->match)->explain(position, explanation);
    for (size_t i = 0; i < explanation->annotations.count; i++) {
        Annotation part = annotations_get(&explanation->annotations, i);
        if (part.kind == ANNOTATION_CANDIDATE || part.kind == ANNOTATION_SPOT)
            scope_set(&state->scope, part.label, value_of_point(position->space, part.at), NULL);
        if (part.kind == ANNOTATION_SPHERE && part.label[0])
            scope_set(&state->scope, part.label, value_number(part.number), NULL);
    }
    free(explanation);
}

/* The built-in players make this many moves, or end the game sooner. Whatever Alice names in her
 * construction becomes a name of the lesson, and so does the centre of her last ball, as o. */
static bool play_moves(LessonState *state, size_t count, Error *error)
{
    Match *match = state->match;
    const Position *position = match_position(match);
    if (!match_can_step(match))
        return FAIL(error, match_result(match) ? "the game is over"
                                               : "it is a person's move: use @point or @ball");
    for (; count > 0 && match_can_step(match); count--) {
        size_t points = position->point_count;
        if (state->alice_has_strayed && !position->pending)
            return FAIL(error, "after a @point, each of her points needs one");
        if (!match_step(match, error))
            return false;
        if (position->point_count > points)
            name_construction(state);
    }
    if (match_result(match))
        scope_set(&state->scope, "o",
                  value_of_point(position->space, witness_centre(match_result(match)->cover, 0)),
                  NULL);
    return true;
}

static bool point(LessonState *state, const Given *given, Error *error)
{
    state->alice_has_strayed = match_alice(state->match)->move != NULL;
    if (state->alice_has_strayed && !state->in_puzzle)
        return FAIL(error, "this Alice chooses her own points; start with '@game human'");
    if (match_position(state->match)->point_count == MOST_POINTS)
        return FAIL(error, "a game in a lesson has at most %d points", MOST_POINTS);
    return match_show(state->match, given->points[0], error);
}

static bool alice(LessonState *state, UNUSED const Given *given, Error *error)
{
    if (match_position(state->match)->pending)
        return FAIL(error, "it is Bob's turn");
    return play_moves(state, 1, error);
}

static bool play(LessonState *state, const Given *given, Error *error)
{
    double count = given->text[0] ? ALL_MOVES : 1;
    if (given->text[0] && strcmp(given->text, "all") != 0 &&
        !expression_number(&state->scope, given->text, &count, error))
        return false;
    if (count < 1 || count != floor(count))
        return FAIL(error, "@play takes a whole number of moves, or 'all'");
    return play_moves(state, (size_t)fmin(ALL_MOVES, count), error);
}

static bool ball(LessonState *state, const Given *given, Error *error)
{
    return match_place(state->match, given->points[0], error);
}

static bool preview(LessonState *state, const Given *given, Error *error)
{
    const Position *position = match_position(state->match);
    Slide *slide = &state->slide;
    bool chosen = state->input && state->input->made;
    if (given->detail == PREVIEW_TURN && !position->pending)
        return FAIL(error, "no point is uncovered, so it is not Bob's turn");
    if (given->detail == PREVIEW_PROBE && position->pending)
        return FAIL(error, "a point is uncovered; cover it first, or use @turn");
    slide->preview_kind = (PreviewKind)given->detail;
    space_copy_point(position->space, chosen ? state->input->centre : given->points[0],
                     slide->preview);
    if (slide->preview_kind == PREVIEW_TURN && !chosen)
        space_pull_in(position->space, slide->preview, position->last_point);
    Value centre = value_of_point(position->space, slide->preview);
    return scope_set(&state->scope, "g", centre, error) &&
           (slide->preview_kind == PREVIEW_PROBE ||
            scope_set(&state->scope, text_numbered('c', position->ball_count, "").text, centre,
                      error));
}

const Directive move_directives[] = {
    {"game", "t", game, 0, true},
    {"alice", "", alice, 0, true},
    {"play", "t", play, 0, true},
    {"point", "v", point, 0, true},
    {"ball", "v", ball, 0, true},
    {"turn", "v", preview, PREVIEW_TURN, true},
    {"probe", "v", preview, PREVIEW_PROBE, true},
    {0},
};
