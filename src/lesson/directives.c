#include "lesson/directives.h"

#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "base/unused.h"
#include "lesson/expression.h"
#include "lesson/moves.h"

/* The arguments of one line, which semicolons separate. */
typedef struct {
    Coord points[3][LESSON_MOST_DIM];
    double number;
    const char *text;
    int detail;
} Given;

struct Directive {
    const char *word;
    /* For each argument: 'v' a point, 'n' a number; last, 't' for any text, even none. */
    const char *takes;
    bool (*run)(Stage *stage, const Given *given, Error *error);
    int detail;
    bool is_move;
};

static bool game(Stage *stage, const Given *given, Error *error)
{
    return moves_start_game(stage, given->text, error);
}

static bool alice(Stage *stage, UNUSED const Given *given, Error *error)
{
    if (match_position(stage->match)->pending)
        return FAIL(error, "it is Bob's turn");
    return moves_play(stage, 1, error);
}

static bool play(Stage *stage, const Given *given, Error *error)
{
    Value count = value_number(given->text[0] ? MOVES_ALL : 1);
    if (given->text[0] && strcmp(given->text, "all") != 0 &&
        !expression_value(&stage->scope, given->text, false, &count, error))
        return false;
    if (count.at[0] < 1 || count.at[0] != floor(count.at[0]))
        return FAIL(error, "@play takes a whole number of moves, or 'all'");
    return moves_play(stage, (size_t)fmin(MOVES_ALL, count.at[0]), error);
}

static bool point(Stage *stage, const Given *given, Error *error)
{
    return moves_show_point(stage, given->points[0], error);
}

static bool ball(Stage *stage, const Given *given, Error *error)
{
    return match_place(stage->match, given->points[0], error);
}

static bool name(Stage *stage, const char *text, Value value, Error *error)
{
    return scope_set(&stage->scope, text, value) || FAIL(error, "this game has too many names");
}

static bool ghost(Stage *stage, const Given *given, Error *error)
{
    const Position *position = match_position(stage->match);
    Slide *slide = &stage->slide;
    bool chosen = stage->choice && stage->choice->made;
    if (given->detail == GHOST_TURN && !position->pending)
        return FAIL(error, "no point is uncovered, so it is not Bob's turn");
    if (given->detail == GHOST_PROBE && position->pending)
        return FAIL(error, "a point is uncovered; cover it first, or use @turn");
    slide->ghost_kind = (GhostKind)given->detail;
    space_copy_point(position->space, chosen ? stage->choice->centre : given->points[0],
                     slide->ghost);
    if (slide->ghost_kind == GHOST_TURN && !chosen)
        space_pull_in(position->space, slide->ghost, position->last_point);
    Value centre = value_of_point(position->space, slide->ghost);
    return name(stage, "g", centre, error) &&
           (slide->ghost_kind == GHOST_PROBE ||
            name(stage, label_numbered('c', position->ball_count, "").text, centre, error));
}

static bool let(Stage *stage, const Given *given, Error *error)
{
    char word[NAME_SIZE];
    const char *rest = given->text;
    Claim claim;
    if (!expression_read_name(&rest, word) || rest[strspn(rest, " ")] != '=')
        return FAIL(error, "write it as '@let name = expression'");
    return expression_claim(&stage->scope, strchr(rest, '=') + 1, &claim, error) &&
           name(stage, word, claim.relation ? value_number(claim.holds) : claim.left, error);
}

static bool choose(const char *word, const char *const *words, int *choice, Error *error)
{
    char all[128] = "";
    for (*choice = 0; words[*choice]; ++*choice) {
        if (strcmp(words[*choice], word) == 0)
            return true;
        text_list(all, sizeof all, words[*choice]);
    }
    return FAIL(error, "'%.40s' is not one of %s", word, all);
}

static bool show(Stage *stage, const Given *given, Error *error)
{
    /* In the order of the bits of Show. */
    static const char *const words[] = {"working", "answer", "map",   "cases", "open",
                                        "opt",     "table",  "solid", "bare",  NULL};
    char list[LESSON_LONGEST_LINE + 1], *state;
    text_copy(list, sizeof list, given->text);
    for (char *word = strtok_r(list, " ,", &state); word; word = strtok_r(NULL, " ,", &state)) {
        int bit;
        if (!choose(word, words, &bit, error))
            return false;
        stage->slide.shows |= 1U << bit;
    }
    return true;
}

static bool tiles(Stage *stage, const Given *given, Error *error)
{
    static const char *const words[] = {[TILING_BRICKS] = "bricks",
                                        [TILING_BLOCKS] = "blocks",
                                        [TILING_CROSSES] = "crosses",
                                        [TILING_FLOWERS] = "flowers",
                                        NULL};
    const Space *space = match_position(stage->match)->space;
    Slide *slide = &stage->slide;
    int tiling;
    if (!choose(given->text, words, &tiling, error))
        return false;
    SpaceKind needed = tiling == TILING_FLOWERS ? SPACE_HEX : SPACE_SQUARE;
    if (space->kind != needed)
        return FAIL(error, "these tiles need a game with space=%s", space_kind_name(needed));
    slide->tiled = true;
    slide->tiling = (Tiling)tiling;
    if (slide->ghost_kind != GHOST_PROBE)
        return true;
    size_t met = tiling_met(slide->tiling, space, slide->ghost).count;
    return name(stage, "met", value_number((double)met), error);
}

static bool section(Stage *stage, const Given *given, Error *error)
{
    stage->slide.has_section = true;
    memcpy(stage->slide.section, given->points, sizeof given->points);
    return match_position(stage->match)->space->dim >= 3 ||
           FAIL(error, "a section needs three dimensions or more");
}

static bool draw(Stage *stage, const Given *given, Error *error)
{
    Slide *slide = &stage->slide;
    if (slide->drawing_count == COUNT_OF(slide->drawings))
        return FAIL(error, "a step has at most %zu drawings", COUNT_OF(slide->drawings));
    double most = given->detail == DRAW_WEDGE ? 180 : coord_to_double(COORD_LIMIT);
    if (given->number < 0 || given->number > most)
        return FAIL(error, "the %s must be from 0 to %.0f",
                    given->detail == DRAW_WEDGE ? "angle" : "radius", most);
    Drawing *drawing = &slide->drawings[slide->drawing_count++];
    *drawing = (Drawing){.kind = (DrawingKind)given->detail, .number = given->number};
    memcpy(drawing->points, given->points, sizeof drawing->points);
    text_copy(drawing->label, sizeof drawing->label, given->text);
    return strlen(given->text) < sizeof drawing->label ||
           FAIL(error, "a label has at most %zu bytes", sizeof drawing->label - 1);
}

static const Directive directives[] = {
    {"game", "t", game, 0, true},
    {"alice", "", alice, 0, true},
    {"play", "t", play, 0, true},
    {"point", "v", point, 0, true},
    {"ball", "v", ball, 0, true},
    {"turn", "v", ghost, GHOST_TURN, true},
    {"probe", "v", ghost, GHOST_PROBE, true},
    {"let", "t", let, 0, false},
    {"show", "t", show, 0, false},
    {"tiles", "t", tiles, 0, false},
    {"section", "vvv", section, 0, false},
    {"spot", "vt", draw, DRAW_SPOT, false},
    {"candidate", "vt", draw, DRAW_CANDIDATE, false},
    {"segment", "vvt", draw, DRAW_SEGMENT, false},
    {"arrow", "vvt", draw, DRAW_ARROW, false},
    {"circle", "vnt", draw, DRAW_CIRCLE, false},
    {"half", "vvt", draw, DRAW_HALF, false},
    {"ring", "vvt", draw, DRAW_RING, false},
    {"disk", "vt", draw, DRAW_DISK, false},
    {"wedge", "vvnt", draw, DRAW_WEDGE, false},
    {"room", "vn", draw, DRAW_ROOM, false},
};

const Directive *directive_find(const char *word, Error *error)
{
    char all[256] = "";
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        if (strcmp(directives[i].word, word) == 0)
            return &directives[i];
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        text_list(all, sizeof all, directives[i].word);
    error_set(error, "there is no directive '@%s'; choose from %s, or write \\@ for a plain @",
              word, all);
    return NULL;
}

static bool read_arguments(const Directive *directive, const Stage *stage, const char *rest,
                           Given *given, Error *error)
{
    for (size_t i = 0; directive->takes[i] && directive->takes[i] != 't'; i++) {
        char argument[LESSON_LONGEST_LINE + 1];
        bool is_point = directive->takes[i] == 'v';
        size_t length = strcspn(rest, ";");
        Value value;
        if (length == 0)
            return FAIL(error, "@%s needs a %s as argument %zu; semicolons separate them",
                        directive->word, is_point ? "point" : "number", i + 1);
        snprintf(argument, sizeof argument, "%.*s", (int)length, rest);
        if (!expression_value(&stage->scope, argument, is_point, &value, error)) {
            if (directive->takes[1])
                error_prefix(error, "in argument %zu of @%s (semicolons separate them)", i + 1,
                             directive->word);
            return false;
        }
        if (is_point)
            value_to_point(stage->scope.position->space, &value, given->points[i]);
        else
            given->number = value.at[0];
        rest += length + strspn(rest + length, "; ");
    }
    given->text = rest;
    return !rest[0] || strchr(directive->takes, 't') ||
           FAIL(error, "@%s has no use for '%.40s'", directive->word, rest);
}

bool directive_run(const Directive *directive, Stage *stage, const char *rest, Error *error)
{
    Given given = {.detail = directive->detail};
    if (directive->is_move && stage->slide.ghost_kind != GHOST_NONE)
        return FAIL(error, "no move can follow @turn or @probe in the same step");
    return read_arguments(directive, stage, rest, &given, error) &&
           directive->run(stage, &given, error);
}
