#include "cli/option_value.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/options.h"
#include "course/quiz/quiz.h"

#define MAX_GAMES 1000000000
#define MAX_MOVE 1000000000

typedef struct {
    const Option *option;
    const char *text;
    Error *error;
    bool refused; /* then what a reader has returned means nothing */
} Value;

static void refuse(Value *value, const char *wanted, bool takes_decimals)
{
    bool has_comma = takes_decimals && strchr(value->text, ',');
    error_set(value->error, "--%s takes %s, not '%.80s'%s", value->option->name, wanted,
              value->text, has_comma ? "; write decimals with a point" : "");
    value->refused = true;
}

static uint64_t read_whole(Value *value, uint64_t least, uint64_t most)
{
    /* By itself strtoull() would take spaces and a minus. On overflow it gives more than `most`. */
    bool digits = value->text[strspn(value->text, "0123456789")] == '\0';
    uint64_t number = strtoull(value->text, NULL, 10);
    Phrase wanted = text_phrase("a whole number from %" PRIu64 " to %" PRIu64, least, most);
    if (!digits || number < least || number > most)
        refuse(value, wanted.text, false);
    return number;
}

static Coord read_length(Value *value)
{
    Coord length = 0;
    CoordSyntax syntax = coord_parse(value->text, strlen(value->text), &length);
    if (syntax == COORD_OUT_OF_RANGE || (syntax == COORD_ROUNDED && length <= 0))
        refuse(value, "a positive number from 1e-9 to 1e9", true);
    else if (!coord_was_read(syntax) || length <= 0)
        refuse(value, "a positive number", true);
    return length;
}

static double read_real(Value *value, double least, double most)
{
    Coord exact = 0;
    CoordSyntax syntax = coord_parse(value->text, strlen(value->text), &exact);
    double number = coord_to_double(exact);
    if (!coord_was_read(syntax) || number < least || number > most)
        refuse(value, text_phrase("a number from %g to %g", least, most).text, true);
    return number;
}

static size_t read_choice(Value *value)
{
    for (size_t i = 0; value->option->choices[i]; i++)
        if (strcmp(value->option->choices[i], value->text) == 0)
            return i;
    char choices[128] = "";
    option_append_choices(value->option, NULL, choices, sizeof choices);
    refuse(value, choices, false);
    return 0;
}

static const char *add_word(Words *words, const char *word)
{
    words->items[words->count++] = word;
    return word;
}

bool option_value_store(OptionId id, const char *text, Arguments *arguments, Error *error)
{
    Value value = {&option_table[id], text, error, false};
    Pairing *pairing = &arguments->pairing;
    switch (id) {
    case OPTION_DIM: pairing->dim = (int)read_whole(&value, 1, MAX_DIM); break;
    case OPTION_SPACE: pairing->space = value.option->choices[read_choice(&value)]; break;
    case OPTION_EPSILON: pairing->epsilon = read_length(&value); break;
    case OPTION_SEED: pairing->seed = read_whole(&value, 0, MAX_SEED); break;
    case OPTION_TIMEOUT: arguments->timeout = read_real(&value, 0.001, 86400); break;
    case OPTION_GAMES: arguments->games = read_whole(&value, 1, MAX_GAMES); break;
    case OPTION_RADIUS: arguments->radius = read_length(&value); break;
    case OPTION_MOVE: arguments->move = read_whole(&value, 0, MAX_MOVE); break;
    case OPTION_QUESTIONS: arguments->questions = read_whole(&value, 1, QUIZ_MOST_QUESTIONS); break;
    case OPTION_MAX_BALLS: arguments->max_balls = read_whole(&value, 1, MAX_MOVE); break;
    case OPTION_SPEED: arguments->speed = read_real(&value, 0.01, 1000); break;
    case OPTION_ASPECT: arguments->display.aspect = read_real(&value, 0.5, 4); break;
    case OPTION_THEME: arguments->display.theme = (Theme)read_choice(&value); break;
    case OPTION_GRAPHICS: arguments->display.graphics = (Graphics)read_choice(&value); break;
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
    return !value.refused;
}
