#include "course/lesson/lines/directives.h"

#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "base/unused.h"
#include "course/lesson/expression/expression.h"
#include "course/lesson/lines/lesson_moves.h"
#include "course/lesson/lines/picture_directives.h"

static bool game(LessonState *state, const Given *given, Error *error)
{
    return lesson_moves_start_game(state, given->text, error);
}

static bool alice(LessonState *state, UNUSED const Given *given, Error *error)
{
    if (match_position(state->match)->pending)
        return FAIL(error, "it is Bob's turn");
    return lesson_moves_play(state, 1, error);
}

static bool play(LessonState *state, const Given *given, Error *error)
{
    Value count = value_number(given->text[0] ? LESSON_MOVES_ALL : 1);
    if (given->text[0] && strcmp(given->text, "all") != 0 &&
        !expression_value(&state->scope, given->text, false, &count, error))
        return false;
    if (count.at[0] < 1 || count.at[0] != floor(count.at[0]))
        return FAIL(error, "@play takes a whole number of moves, or 'all'");
    return lesson_moves_play(state, (size_t)fmin(LESSON_MOVES_ALL, count.at[0]), error);
}

static bool point(LessonState *state, const Given *given, Error *error)
{
    return lesson_moves_show_point(state, given->points[0], error);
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

static const Directive directives[] = {
    {"game", "t", game, 0, true},
    {"alice", "", alice, 0, true},
    {"play", "t", play, 0, true},
    {"point", "v", point, 0, true},
    {"ball", "v", ball, 0, true},
    {"turn", "v", preview, PREVIEW_TURN, true},
    {"probe", "v", preview, PREVIEW_PROBE, true},
    {"let", "t", let, 0, false},
    {0},
};

const Directive *directives_find(const char *word, Error *error)
{
    static const Directive *const tables[] = {directives, picture_directives};
    char all[440] = "ask, goal, hint, solution";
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

static bool read_arguments(const Directive *directive, const LessonState *state, const char *rest,
                           Given *given, Error *error)
{
    for (size_t i = 0; directive->takes[i] && directive->takes[i] != 't'; i++) {
        char argument[LESSON_LONGEST_LINE + 1];
        bool optional = directive->takes[i] == 'V',
             is_point = optional || directive->takes[i] == 'v';
        size_t length = strcspn(rest, ";");
        Value value;
        if (length == 0 && optional)
            break;
        if (length == 0)
            return FAIL(error, "@%s needs a %s as argument %zu; semicolons separate them",
                        directive->word, is_point ? "point" : "number", i + 1);
        snprintf(argument, sizeof argument, "%.*s", (int)length, rest);
        if (!expression_value(&state->scope, argument, is_point, &value, error)) {
            if (directive->takes[1])
                error_prefix(error, "in argument %zu of @%s (semicolons separate them)", i + 1,
                             directive->word);
            return false;
        }
        if (is_point)
            value_to_point(state->scope.position->space, &value,
                           given->points[given->point_count++]);
        else
            given->number = value.at[0];
        rest += length + strspn(rest + length, "; ");
    }
    given->text = rest;
    return !rest[0] || strchr(directive->takes, 't') ||
           FAIL(error, "@%s has no use for '%.40s'", directive->word, rest);
}

bool directives_run(const Directive *directive, LessonState *state, const char *rest, Error *error)
{
    Given given = {.detail = directive->detail};
    if (directive->is_move && state->slide.preview_kind != PREVIEW_NONE)
        return FAIL(error, "no move can follow @turn or @probe in the same step");
    if (directive->is_move && state->attempt)
        return FAIL(error, "no move can follow @ask in the same step");
    return read_arguments(directive, state, rest, &given, error) &&
           directive->run(state, &given, error);
}
