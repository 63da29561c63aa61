#include "cli/options.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "course/lesson/lesson.h"
#include "engine/alice/alice.h"
#include "engine/bob/bob.h"

#define WHOLE(from, to) .kind = VALUE_WHOLE, .least = (from), .most = (to)
#define REAL(from, to) .kind = VALUE_REAL, .least = (from), .most = (to)
#define CHOICE(names) .kind = VALUE_CHOICE, .choices = (names)

static const char *const themes[] = {
    [THEME_AUTO] = "auto", [THEME_DARK] = "dark", [THEME_LIGHT] = "light", NULL};
static const char *const graphics[] = {[GRAPHICS_AUTO] = "auto",
                                       [GRAPHICS_KITTY] = "kitty",
                                       [GRAPHICS_SIXEL] = "sixel",
                                       [GRAPHICS_CELLS] = "cells",
                                       NULL};

static const char *const sides[] = {[SIDE_BOB] = "bob", [SIDE_ALICE] = "alice", NULL};

const Option option_table[OPTION_COUNT] = {
    [OPTION_ALICE] = {"alice", "NAME", "who shows the points", .kind = VALUE_ALICE},
    [OPTION_BOB] = {"bob", "NAME", "who places the balls", .kind = VALUE_BOB},
    [OPTION_DIM] = {"dim", "D", "the dimension, 1 to 512", WHOLE(1, MAX_DIM)},
    [OPTION_SPACE] = {"space", "SPACE", "where Alice plays, if she has a choice",
                      CHOICE(space_kind_names)},
    [OPTION_EPSILON] = {"epsilon", "E", "the small margin in Alice's proof", .kind = VALUE_LENGTH},
    [OPTION_SEED] = {"seed", "N", "the seed of a random Bob or a bot (default 1)",
                     WHOLE(0, MAX_SEED), .unset.whole = DEFAULT_SEED},
    [OPTION_TIMEOUT] = {"timeout", "SECONDS", "how long a bot may take for a move (default 5)",
                        REAL(0.001, 86400)},
    [OPTION_GAMES] = {"games", "N", "how many seeds to try in each pairing", WHOLE(1, 1e9),
                      .unset.whole = 10},
    [OPTION_SAVE_WORST] = {"save-worst", "DIR", "save the worst game of each pairing in DIR",
                           .kind = VALUE_FOLDER},
    [OPTION_RADIUS] = {"radius", "R", "the radius of every ball; half a cube's side (default 1)",
                       VALUE_LENGTH, .unset.length = COORD_ONE},
    [OPTION_COLUMNS] = {"columns", "A,B",
                        .help = "the columns that hold the coordinates, by name or number"},
    [OPTION_SKIP_EMPTY] = {"skip-empty", .help = "skip rows with no coordinates, and count them"},
    [OPTION_OPT] = {"opt", .help = "also find OPT, or a proved interval around it"},
    [OPTION_MOVE] = {"move", "N", "the position after N moves; points and balls count",
                     WHOLE(0, 1e9), .excludes = OPTION(STEPS)},
    [OPTION_STEPS] = {"steps", .help = "one figure a move, all at the same scale"},
    [OPTION_FROM] = {"from", "N", "the first step or move to write", WHOLE(1, 1e9)},
    [OPTION_TO] = {"to", "N", "the last step or move to write", WHOLE(1, 1e9)},
    [OPTION_WORKING] = {"working", .help = "show Alice's construction: the objects in her proof"},
    [OPTION_SPEED] = {"speed", "N", "moves a second, when the game plays by itself",
                      REAL(0.01, 1000)},
    [OPTION_STUDENT] = {"student", "ID", .help = "the student, from whom the questions follow"},
    [OPTION_HOMEWORK] = {"homework", "FILE", "a homework file, or a ready one: plane or lattices",
                         VALUE_FILE,
                         .excludes = OPTION(LESSON) | OPTION(QUESTIONS) | OPTION(ALICE) |
                                     OPTION(DIM) | OPTION(MAX_BALLS) | OPTION(RUN)},
    [OPTION_LESSON] = {"lesson", "NAME", "the lesson", VALUE_NAME, .choices = lesson_names},
    [OPTION_QUESTIONS] = {"questions", "N", "how many questions the quiz has",
                          WHOLE(1, QUIZ_MOST_QUESTIONS)},
    [OPTION_MAX_BALLS] = {"max-balls", "N", "the most balls that Bob may use", WHOLE(1, 1e9)},
    [OPTION_RUN] = {"run", "COMMAND", .help = "run each student's program; {} is its file"},
    [OPTION_SIDE] = {"side", "SIDE", "whom those programs play (default bob)", CHOICE(sides)},
    [OPTION_STUDENTS] = {"students", .help = "one row a student, whose last valid file counts"},
    [OPTION_ROSTER] = {"roster", "FILE", "the course system's CSV, to fill with the grades",
                       VALUE_FILE, .excludes = OPTION(GRADESCOPE)},
    [OPTION_COLUMN] = {"column", "NAME", .help = "the roster's column for the grades"},
    [OPTION_REPORT] = {"report", "FILE", "write a web page of what the class got wrong", VALUE_FILE,
                       .excludes = OPTION(GRADESCOPE)},
    [OPTION_OUTPUT] = {"output", "FILE", "the file to write", VALUE_FILE, .letter = 'o'},
    [OPTION_RECORD] = {"record", "FILE", "save every move in FILE, as it is made",
                       .kind = VALUE_FILE},
    [OPTION_FORCE] = {"force", .help = "replace files that already exist"},
    [OPTION_JSON] = {"json", .help = "print one JSON object a line",
                     .excludes = OPTION(CSV) | OPTION(GRADESCOPE)},
    [OPTION_CSV] = {"csv", .help = "print CSV, for a spreadsheet", .excludes = OPTION(GRADESCOPE)},
    [OPTION_GRADESCOPE] = {"gradescope", .help = "print Gradescope's results.json"},
    [OPTION_ASCII] = {"ascii", .help = "draw in plain ASCII, for a font without braille"},
    [OPTION_CLICKER] = {"clicker", .help = "in lessons, Left and Right only step, and never aim"},
    [OPTION_STEP] = {"step", "N", "start at this step", WHOLE(1, LESSON_MOST_STEPS)},
    [OPTION_SHORT] = {"short", .help = "take the short route, without the optional steps"},
    [OPTION_ASPECT] = {"aspect", "RATIO",
                       "a character's height over its width, if disks look oval (default 2)",
                       REAL(0.5, 4)},
    [OPTION_THEME] = {"theme", "THEME", "the terminal's background", CHOICE(themes)},
    [OPTION_GRAPHICS] = {"graphics", "KIND", "how the picture is shown", CHOICE(graphics)},
};

/* Row `i` of the option's table; NULL past the last. */
static const char *table_name(const Option *option, size_t i, bool *is_person)
{
    *is_person = false;
    if (option->kind == VALUE_ALICE && alice_types[i]) {
        *is_person = !alice_types[i]->move;
        return alice_types[i]->name;
    }
    if (option->kind == VALUE_BOB && bob_types[i]) {
        *is_person = !bob_types[i]->place;
        return bob_types[i]->name;
    }
    return option->choices ? option->choices[i] : NULL;
}

/* A command that sets a quiz takes only the lessons that the quiz asks about. */
static bool refuses_lesson(const Option *option, const Command *command, const char *name)
{
    return option == &option_table[OPTION_LESSON] && command &&
           command->options & OPTION(QUESTIONS) && !quiz_add_lesson(&(QuizTerms){0}, name, NULL);
}

const char *option_choice(const Option *option, const Command *command, size_t i)
{
    bool full_screen = command && command->options & OPTION(THEME), is_person;
    const char *name;
    for (size_t row = 0; (name = table_name(option, row, &is_person)); row++)
        if ((full_screen || !is_person) && !refuses_lesson(option, command, name) && i-- == 0)
            break;
    return name;
}

/* "auto, dark or light" */
static void append_choices(const Option *option, const Command *command, char *buffer, size_t size)
{
    const char *choice;
    for (size_t i = 0; (choice = option_choice(option, command, i)); i++) {
        const char *joint = i == 0 ? "" : option_choice(option, command, i + 1) ? ", " : " or ";
        text_append(buffer, size, "%s%s%s", joint, choice, strchr(choice, ':') ? "COMMAND" : "");
    }
}

OptionHelp option_help(const Option *option, const Command *command)
{
    bool repeatable = command->repeatable & option_bit((int)(option - option_table));
    OptionHelp help = {""};
    text_append(help.text, sizeof help.text, "%s%s%s", option->help,
                repeatable ? " (may be repeated)" : "",
                option_choice(option, command, 0) ? ": " : "");
    append_choices(option, command, help.text, sizeof help.text);
    return help;
}

/* Each reader stores the value, and returns "" or what the option takes instead. */
static Phrase read_whole(const Option *option, OptionValue *value)
{
    /* By itself strtoull() would take spaces and a minus. On overflow it gives more than `most`. */
    bool digits = value->text[strspn(value->text, "0123456789")] == '\0';
    value->whole = strtoull(value->text, NULL, 10);
    if (digits && value->whole >= (uint64_t)option->least && value->whole <= (uint64_t)option->most)
        return (Phrase){""};
    return text_phrase("a whole number from %.0f to %.0f", option->least, option->most);
}

static Phrase read_decimal(const Option *option, OptionValue *value)
{
    CoordSyntax syntax = coord_parse(value->text, strlen(value->text), &value->length);
    value->real = coord_to_double(value->length);
    if (option->kind == VALUE_REAL)
        return coord_was_read(syntax) && value->real >= option->least && value->real <= option->most
                   ? (Phrase){""}
                   : text_phrase("a number from %g to %g", option->least, option->most);
    if (syntax == COORD_OUT_OF_RANGE || (syntax == COORD_ROUNDED && value->length <= 0))
        return (Phrase){"a positive number from 1e-9 to 1e9"};
    return coord_was_read(syntax) && value->length > 0 ? (Phrase){""}
                                                       : (Phrase){"a positive number"};
}

static Phrase read_choice(const Option *option, OptionValue *value)
{
    Phrase wanted = {""};
    for (value->whole = 0; option->choices[value->whole]; value->whole++)
        if (strcmp(option->choices[value->whole], value->text) == 0)
            return wanted;
    append_choices(option, NULL, wanted.text, sizeof wanted.text);
    return wanted;
}

bool option_read(const Option *option, const char *text, OptionValue *value, Error *error)
{
    value->text = text;
    bool decimal = option->kind == VALUE_REAL || option->kind == VALUE_LENGTH;
    Phrase wanted = decimal                        ? read_decimal(option, value)
                    : option->kind == VALUE_WHOLE  ? read_whole(option, value)
                    : option->kind == VALUE_CHOICE ? read_choice(option, value)
                                                   : (Phrase){""};
    return !*wanted.text ||
           FAIL(error, "--%s takes %s, not '%.80s'%s", option->name, wanted.text, text,
                decimal && strchr(text, ',') ? "; write decimals with a point" : "");
}

bool options_read_quiz(const Arguments *arguments, const char *student, QuizTerms *terms,
                       Error *error)
{
    *terms = (QuizTerms){.question_count = VALUE(arguments, QUESTIONS).whole};
    for (size_t i = 0; i < VALUE(arguments, LESSON).all.count; i++)
        if (!quiz_add_lesson(terms, VALUE(arguments, LESSON).all.items[i], error))
            return false;
    return !student || quiz_set_student(terms, student, error);
}
