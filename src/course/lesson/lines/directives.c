/* The lines of a lesson that start with '@', but for the conditions: moves, names and drawings.
 *
 * The games of a lesson are replayed at every key, so they stay small, and only the quick built-in
 * players take part: a lesson never runs a command. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/must_allocate.h"
#include "base/random.h"
#include "base/text.h"
#include "base/unused.h"
#include "course/lesson/lines/step.h"
#include "engine/match/pairing.h"

#define MOST_POINTS 24
#define ALL_MOVES 100
#define MOST_DRAWN 1000000
#define MOST_SHUFFLED 9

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

static bool let(LessonState *state, const Given *given, Error *error)
{
    char word[NAME_SIZE];
    const char *rest = given->text;
    Claim claim;
    if (!expression_read_name(&rest, word) || rest[strspn(rest, " ")] != '=')
        return FAIL(error, "write it as '@let name = expression'");
    return expression_claim(&state->scope, strchr(rest, '=') + 1, &claim, error) &&
           scope_set(&state->scope, word, claim.relation ? value_number(claim.holds) : claim.left,
                     error);
}

/* The number slows down toward both ends, as a pendulum does. */
static bool sweep(LessonState *state, const Given *given, Error *error)
{
    const char *rest = given->text;
    char name[NAME_SIZE];
    double numbers[3]; /* from, to, at rest */
    if (state->slide.sweeps)
        return FAIL(error, "a step has at most one @sweep");
    if (state->attempt && !attempt_is_solved(state->attempt))
        return FAIL(error, "in a question, @sweep stands under @solution");
    bool formed = expression_read_name(&rest, name) && !directives_next_argument(&rest).text[0];
    for (int i = 0; formed && i < 3; i++) {
        formed = *rest || i == 2;
        if (formed && !*rest)
            numbers[i] = numbers[0];
        else if (formed && !expression_number(&state->scope, directives_next_argument(&rest).text,
                                              &numbers[i], error))
            return false;
    }
    if (!formed || *rest)
        return FAIL(error, "write it as '@sweep name; first; last', with '; at rest' if you like");
    double span = numbers[1] - numbers[0], at_rest = (numbers[2] - numbers[0]) / span;
    if (!(at_rest >= 0 && at_rest <= 1))
        return FAIL(error, "the two ends of a sweep must differ, and it rests between them");
    const StepInput *input = state->input ? state->input : &(StepInput){0};
    double share = input->from_start
                       ? input->swept
                       : (1 - cos(acos(1 - 2 * at_rest) + 2 * M_PI * input->swept)) / 2;
    state->slide.sweeps = true;
    return scope_set(&state->scope, name,
                     value_number(input->from_start || input->swept > 0 ? numbers[0] + share * span
                                                                        : numbers[2]),
                     error);
}

static size_t draw_below(LessonState *state, size_t bound)
{
    Random random = random_stream(state->input ? state->input->seed : 0, state->draws++);
    return random_below(&random, bound);
}

static bool draw(LessonState *state, const Given *given, Error *error)
{
    const char *rest = given->text;
    char name[NAME_SIZE];
    double least, most;
    if (!expression_read_name(&rest, name) || directives_next_argument(&rest).text[0] ||
        !expression_number(&state->scope, directives_next_argument(&rest).text, &least, NULL) ||
        !expression_number(&state->scope, rest, &most, NULL) || least != floor(least) ||
        most != floor(most) || most < least || most - least > MOST_DRAWN)
        return FAIL(error,
                    "write it as '@draw name; least; most', with whole numbers that are at "
                    "most %d apart",
                    MOST_DRAWN);
    double drawn = least + (double)draw_below(state, (size_t)(most - least) + 1);
    return scope_set(&state->scope, name, value_number(drawn), error);
}

/* Mixes and numbers the last paragraphs. The digits of `order` list them as they were written. */
static bool shuffle(LessonState *state, const Given *given, Error *error)
{
    Passage *text = &state->slide.text;
    size_t count = (size_t)fmin(fmax(given->number, 0), MOST_SHUFFLED), written[MOST_SHUFFLED];
    if (count < 2 || (double)count != given->number || count > text->count)
        return FAIL(error, "@shuffle takes 2 to %d of the paragraphs above it", MOST_SHUFFLED);
    Paragraph *first = text->paragraphs + text->count - count, held;
    for (size_t i = 0; i < count; i++) {
        size_t other = draw_below(state, i + 1);
        held = first[i];
        first[i] = first[other];
        first[other] = held;
        written[i] = other < i ? written[other] : i;
        written[other] = i;
    }
    double order = 0;
    for (size_t i = 0; i < count; i++) {
        held = first[i];
        first[i].text[0] = '\0';
        text_append(first[i].text, sizeof held.text, STRONG("%zu.") " %s", i + 1, held.text);
        order += (double)(i + 1) * pow(10, (double)(count - 1 - written[i]));
    }
    state->paragraph_is_open = false;
    return scope_set(&state->scope, "order", value_number(round(order)), error);
}

static bool idea(LessonState *state, const Given *given, Error *error)
{
    char words[LESSON_LONGEST_LINE + 1], *rest;
    text_copy(words, sizeof words, given->text);
    const char *lesson = strtok_r(words, " ", &rest), *word = strtok_r(NULL, " ", &rest);
    return (word && idea_find(lesson, word, &state->idea)) ||
           FAIL(error, "no lesson has that idea; write it as '@idea planar case'");
}

/* These belong to the lesson's outline, which lesson.c has read. */
static bool outline(UNUSED LessonState *state, UNUSED const Given *given, UNUSED Error *error)
{
    return true;
}

static const Directive directives[] = {
    {"game", "t", game, 0, true},
    {"alice", "", alice, 0, true},
    {"play", "t", play, 0, true},
    {"point", "v", point, 0, true},
    {"ball", "v", ball, 0, true},
    {"turn", "v", preview, PREVIEW_TURN, true},
    {"probe", "v", preview, PREVIEW_PROBE, true},
    {"let", "t", let, 0, false},
    {"sweep", "t", sweep, 0, false},
    {"draw", "t", draw, 0, true},
    {"shuffle", "n", shuffle, 0, true},
    {"idea", "t", idea, 0, false},
    {"claim", "t", outline, 0, false},
    {"optional", "", outline, 0, false},
    {0},
};

const Directive *directives_find(const char *word, Error *error)
{
    static const Directive *const tables[] = {directives, picture_directives};
    char all[512] = "ask, goal, hint, solution";
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const Directive *row = tables[i]; row->word; row++)
            if (strcmp(row->word, word) == 0)
                return row;
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const Directive *row = tables[i]; row->word; row++)
            text_list(all, sizeof all, row->word);
    error_set(error, "there is no directive '@%s'; choose from %s, or write \\@ for a plain @",
              word, all);
    return NULL;
}

Argument directives_next_argument(const char **rest)
{
    Argument argument;
    size_t length = strcspn(*rest, ";"), kept = length;
    while (kept > 0 && (*rest)[kept - 1] == ' ')
        kept--;
    snprintf(argument.text, sizeof argument.text, "%.*s", (int)kept, *rest);
    *rest += length + strspn(*rest + length, "; ");
    return argument;
}

static bool read_arguments(const Directive *directive, const LessonState *state, const char *rest,
                           Given *given, Error *error)
{
    for (size_t i = 0; i < strcspn(directive->takes, "tT"); i++) {
        bool optional = directive->takes[i] == 'V',
             is_point = optional || directive->takes[i] == 'v';
        if (strcspn(rest, ";") == 0 && optional)
            break;
        Argument argument = directives_next_argument(&rest);
        if (!argument.text[0])
            return FAIL(error, "@%s needs a %s as argument %zu; semicolons separate them",
                        directive->word, is_point ? "point" : "number", i + 1);
        if (is_point ? expression_point(&state->scope, argument.text,
                                        given->points[given->point_count++], error)
                     : expression_number(&state->scope, argument.text, &given->number, error))
            continue;
        if (directive->takes[1])
            error_prefix(error, "in argument %zu of @%s (semicolons separate them)", i + 1,
                         directive->word);
        return false;
    }
    given->text = rest;
    return !rest[0] || strpbrk(directive->takes, "tT") ||
           FAIL(error, "@%s has no use for '%.40s'", directive->word, rest);
}

bool directives_run(const Directive *directive, LessonState *state, const char *rest, Error *error)
{
    Given given = {.text_is_plain = strchr(directive->takes, 'T'), .detail = directive->detail};
    if (directive->is_move && state->slide.preview_kind != PREVIEW_NONE)
        return FAIL(error, "no move can follow @turn or @probe in the same step");
    if (directive->is_move && state->attempt)
        return FAIL(error, "no move can follow @ask in the same step");
    return read_arguments(directive, state, rest, &given, error) &&
           directive->run(state, &given, error);
}
