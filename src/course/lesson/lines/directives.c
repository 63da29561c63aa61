/* Finds the directive of a line that starts with '@', and reads its arguments. Those that give
 * names are here; the moves and the drawings have their own files. */
#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "base/random.h"
#include "base/unused.h"
#include "course/lesson/lines/step.h"

#define MOST_DRAWN 1000000
#define MOST_SHUFFLED 9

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
    {"let", "t", let, 0, false},         {"sweep", "t", sweep, 0, false},
    {"draw", "t", draw, 0, true},        {"shuffle", "n", shuffle, 0, true},
    {"idea", "t", idea, 0, false},       {"claim", "t", outline, 0, false},
    {"optional", "", outline, 0, false}, {0},
};

const Directive *directives_find(const char *word, Error *error)
{
    static const Directive *const tables[] = {move_directives, directives, picture_directives};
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
