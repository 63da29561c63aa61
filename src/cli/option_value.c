#include "cli/option_value.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/options.h"
#include "quiz/quiz.h"

#define MAX_GAMES 1000000000
#define MAX_MOVE 1000000000

typedef struct {
    const Option *option;
    const char *text;
    Error *error;
} Value;

static bool read_whole(const Value *value, uint64_t least, uint64_t most, uint64_t *out)
{
    /* By itself strtoull() would take spaces and a minus. On overflow it gives more than `most`. */
    bool digits = value->text[strspn(value->text, "0123456789")] == '\0';
    *out = strtoull(value->text, NULL, 10);
    if (digits && *out >= least && *out <= most)
        return true;
    return FAIL(value->error,
                "--%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%.80s'",
                value->option->name, least, most, value->text);
}

static bool read_count(const Value *value, size_t least, size_t most, size_t *out)
{
    uint64_t count;
    if (!read_whole(value, least, most, &count))
        return false;
    *out = (size_t)count;
    return true;
}

static bool read_dim(const Value *value, int *out)
{
    uint64_t dim;
    if (!read_whole(value, 1, MAX_DIM, &dim))
        return false;
    *out = (int)dim;
    return true;
}

static const char *comma_hint(const Value *value)
{
    return strchr(value->text, ',') ? "; write decimals with a point" : "";
}

static bool read_length(const Value *value, Coord *out)
{
    CoordSyntax syntax = coord_parse(value->text, strlen(value->text), out);
    if (coord_was_read(syntax) && *out > 0)
        return true;
    bool too_extreme = syntax == COORD_OUT_OF_RANGE || syntax == COORD_ROUNDED;
    return FAIL(value->error, "--%s takes a positive number%s, not '%.80s'%s", value->option->name,
                too_extreme ? " from 1e-9 to 1e9" : "", value->text, comma_hint(value));
}

static bool read_real(const Value *value, double least, double most, double *out)
{
    Coord number;
    if (coord_was_read(coord_parse(value->text, strlen(value->text), &number))) {
        *out = coord_to_double(number);
        if (*out >= least && *out <= most)
            return true;
    }
    return FAIL(value->error, "--%s takes a number from %g to %g, not '%.80s'%s",
                value->option->name, least, most, value->text, comma_hint(value));
}

static bool read_choice(const Value *value, size_t *out)
{
    for (*out = 0; value->option->choices[*out]; ++*out)
        if (strcmp(value->option->choices[*out], value->text) == 0)
            return true;
    char choices[128] = "";
    option_append_choices(value->option, NULL, choices, sizeof choices);
    return FAIL(value->error, "--%s takes %s, not '%.80s'", value->option->name, choices,
                value->text);
}

static bool read_theme(const Value *value, Theme *out)
{
    size_t choice;
    if (!read_choice(value, &choice))
        return false;
    *out = (Theme)choice;
    return true;
}

static bool read_graphics(const Value *value, Graphics *out)
{
    size_t choice;
    if (!read_choice(value, &choice))
        return false;
    *out = (Graphics)choice;
    return true;
}

static bool read_space(const Value *value, const char **out)
{
    size_t choice;
    *out = value->text;
    return read_choice(value, &choice);
}

static const char *add_word(Words *words, const char *word)
{
    words->items[words->count++] = word;
    return word;
}

bool option_value_store(OptionId id, const char *text, Arguments *arguments, Error *error)
{
    const Value value = {&option_table[id], text, error};
    Pairing *pairing = &arguments->pairing;
    switch (id) {
    case OPTION_DIM: return read_dim(&value, &pairing->dim);
    case OPTION_SPACE: return read_space(&value, &pairing->space);
    case OPTION_EPSILON: return read_length(&value, &pairing->epsilon);
    case OPTION_SEED: return read_whole(&value, 0, MAX_SEED, &pairing->seed);
    case OPTION_TIMEOUT: return read_real(&value, 0.001, 86400, &arguments->timeout);
    case OPTION_GAMES: return read_count(&value, 1, MAX_GAMES, &arguments->games);
    case OPTION_RADIUS: return read_length(&value, &arguments->radius);
    case OPTION_MOVE: return read_count(&value, 0, MAX_MOVE, &arguments->move);
    case OPTION_QUESTIONS: return read_count(&value, 1, QUIZ_MOST_QUESTIONS, &arguments->questions);
    case OPTION_MAX_BALLS: return read_count(&value, 1, MAX_MOVE, &arguments->max_balls);
    case OPTION_SPEED: return read_real(&value, 0.01, 1000, &arguments->speed);
    case OPTION_ASPECT: return read_real(&value, 0.5, 4, &arguments->display.aspect);
    case OPTION_THEME: return read_theme(&value, &arguments->display.theme);
    case OPTION_GRAPHICS: return read_graphics(&value, &arguments->display.graphics);
    case OPTION_ALICE: pairing->alice = add_word(&arguments->alices, text); break;
    case OPTION_BOB: pairing->bob = add_word(&arguments->bobs, text); break;
    case OPTION_LESSON: add_word(&arguments->lessons, text); break;
    case OPTION_STUDENT: arguments->student = text; break;
    case OPTION_GRADESCOPE: arguments->gradescope = true; break;
    case OPTION_SAVE_WORST: arguments->save_worst = text; break;
    case OPTION_COLUMNS: arguments->columns = text; break;
    case OPTION_SKIP_EMPTY: arguments->skip_empty = true; break;
    case OPTION_OUTPUT: arguments->output = text; break;
    case OPTION_RECORD: arguments->record = text; break;
    case OPTION_OPT: arguments->opt = true; break;
    case OPTION_STEPS: arguments->steps = true; break;
    case OPTION_WORKING: arguments->working = true; break;
    case OPTION_FORCE: arguments->force = true; break;
    case OPTION_JSON: arguments->json = true; break;
    case OPTION_CSV: arguments->csv = true; break;
    case OPTION_ASCII: arguments->display.ascii = true; break;
    case OPTION_CLICKER:
    case OPTION_COUNT: break;
    }
    return true;
}
