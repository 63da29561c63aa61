#include "course/lesson/lines/lesson_moves.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/text.h"
#include "engine/match/pairing.h"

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

static bool are_quick(const Settings *settings, Error *error)
{
    const BobType *bob = bob_find(settings->bob);
    if (bob_is_bot(bob))
        return FAIL(error, "a lesson cannot run a bot");
    if (alice_find(settings->alice)->slow || bob->slow)
        return FAIL(error, "the players that search are too slow for a lesson");
    return true;
}

bool lesson_moves_start_game(LessonState *state, const char *text, Error *error)
{
    char words[LESSON_LONGEST_LINE + 1], *rest;
    Pairing pairing = {.seed = DEFAULT_SEED};
    Settings settings;
    const SlidePicture *picture = &state->slide.picture;
    if (picture->drawing_count || picture->has_tiles || picture->has_hexagons ||
        picture->has_section || picture->globe.has_front || picture->globe.has_globe)
        return FAIL(error, "@game comes before the drawings of its step");
    text_copy(words, sizeof words, text);
    for (char *word = strtok_r(words, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        if (!read_setting(word, &pairing, error))
            return false;
    if (!pairing_resolve(&pairing, &settings, error) || !are_quick(&settings, error))
        return false;
    Match *match = match_new(game_new(&settings, error), NULL, error);
    if (!match)
        return false;
    match_free(state->match);
    state->match = match;
    state->scope.position = match_position(match);
    state->scope.name_count = 0;
    return true;
}

/* A place stands for its point, and a sphere for its radius. */
static void name_marks(LessonState *state)
{
    const Position *position = match_position(state->match);
    Explanation *explanation = must_allocate(1, sizeof *explanation);
    match_alice(state->match)->explain(position, explanation);
    for (size_t i = 0; i < explanation->mark_count; i++) {
        const Mark *mark = &explanation->marks[i];
        if (mark->kind == MARK_CANDIDATE || mark->kind == MARK_SPOT)
            scope_set(&state->scope, mark->label, value_of_point(position->space, mark->at), NULL);
        if (mark->kind == MARK_SPHERE && mark->label[0])
            scope_set(&state->scope, mark->label,
                      value_number(space_distance(position->space, mark->at, mark->to)), NULL);
    }
    free(explanation);
}

bool lesson_moves_play(LessonState *state, size_t count, Error *error)
{
    Match *match = state->match;
    const Position *position = match_position(match);
    if (!match_can_step(match))
        return FAIL(error, match_result(match) ? "the game is over"
                                               : "it is a person's move: use @point or @ball");
    for (; count > 0 && match_can_step(match); count--) {
        size_t points = position->point_count;
        if (!match_step(match, error))
            return false;
        if (position->point_count > points)
            name_marks(state);
    }
    if (match_result(match))
        scope_set(&state->scope, "o",
                  value_of_point(position->space, witness_centre(match_result(match)->cover, 0)),
                  NULL);
    return true;
}

bool lesson_moves_show_point(LessonState *state, const Coord *point, Error *error)
{
    if (match_alice(state->match)->move)
        return FAIL(error, "this Alice chooses her own points; start with '@game human'");
    if (match_position(state->match)->point_count == LESSON_MOVES_MOST_POINTS)
        return FAIL(error, "a game in a lesson has at most %d points", LESSON_MOVES_MOST_POINTS);
    return match_show(state->match, point, error);
}
