#include "lesson/moves.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "match/pairing.h"
#include "support/memory.h"

static bool read_setting(char *word, Pairing *pairing, Error *error)
{
    char *value = strchr(word, '=');
    Coord number = 0;
    if (!value && !pairing->alice) {
        pairing->alice = word;
        return true;
    }
    bool numeric = value && coord_was_read(coord_parse(value + 1, strlen(value + 1), &number));
    if (strncmp(word, "bob=", 4) == 0)
        pairing->bob = word + 4;
    else if (strncmp(word, "space=", 6) == 0)
        pairing->space = word + 6;
    else if (strncmp(word, "epsilon=", 8) == 0 && numeric && number > 0)
        pairing->epsilon = number;
    else if (strncmp(word, "dim=", 4) == 0 && numeric && number % COORD_ONE == 0 && number > 0 &&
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
    if (alice_find(settings->alice)->kind == ALICE_SEARCHES || bob->needs_points)
        return FAIL(error, "the players that search are too slow for a lesson");
    return true;
}

bool moves_start_game(Stage *stage, const char *text, Error *error)
{
    char words[LESSON_LONGEST_LINE + 1], *state;
    Pairing pairing = {.seed = DEFAULT_SEED};
    Settings settings;
    if (stage->slide.drawing_count || stage->slide.tiled || stage->slide.has_section)
        return FAIL(error, "@game comes before the drawings of its step");
    text_copy(words, sizeof words, text);
    for (char *word = strtok_r(words, " ", &state); word; word = strtok_r(NULL, " ", &state))
        if (!read_setting(word, &pairing, error))
            return false;
    if (!pairing_resolve(&pairing, &settings, error) || !are_quick(&settings, error))
        return false;
    Match *match = match_new(game_new(&settings, error), NULL, error);
    if (!match)
        return false;
    match_free(stage->match);
    stage->match = match;
    stage->scope.position = match_position(match);
    stage->scope.name_count = 0;
    return true;
}

/* A place stands for its point, and a sphere for its radius. */
static void name_marks(Stage *stage)
{
    const Position *position = match_position(stage->match);
    Working *working = must_allocate(1, sizeof *working);
    match_alice(stage->match)->explain(position, working);
    for (size_t i = 0; i < working->mark_count; i++) {
        const Mark *mark = &working->marks[i];
        if (mark->kind == MARK_CANDIDATE || mark->kind == MARK_SPOT)
            scope_set(&stage->scope, mark->label, value_of_point(position->space, mark->at));
        if (mark->kind == MARK_SPHERE && mark->label[0])
            scope_set(&stage->scope, mark->label,
                      value_number(space_distance(position->space, mark->at, mark->to)));
    }
    free(working);
}

bool moves_play(Stage *stage, size_t count, Error *error)
{
    Match *match = stage->match;
    const Position *position = match_position(match);
    if (!match_can_step(match))
        return FAIL(error, match_result(match) ? "the game is over"
                                               : "it is a person's move: use @point or @ball");
    for (; count > 0 && match_can_step(match); count--) {
        size_t points = position->point_count;
        if (!match_step(match, error))
            return false;
        if (position->point_count > points)
            name_marks(stage);
    }
    if (match_result(match))
        scope_set(&stage->scope, "o",
                  value_of_point(position->space, witness_centre(match_result(match)->cover, 0)));
    return true;
}

bool moves_show_point(Stage *stage, const Coord *point, Error *error)
{
    if (match_alice(stage->match)->kind != ALICE_HUMAN)
        return FAIL(error, "this Alice chooses her own points; start with '@game human'");
    if (match_position(stage->match)->point_count == MOVES_MOST_POINTS)
        return FAIL(error, "a game in a lesson has at most %d points", MOVES_MOST_POINTS);
    return match_show(stage->match, point, error);
}
