#include "cli/options.h"

#include <string.h>

#include "base/text.h"
#include "course/lesson/lesson.h"
#include "engine/alice/alice.h"
#include "engine/bob/bob.h"

static const char *const themes[] = {
    [THEME_AUTO] = "auto", [THEME_DARK] = "dark", [THEME_LIGHT] = "light", NULL};
static const char *const graphics[] = {[GRAPHICS_AUTO] = "auto",
                                       [GRAPHICS_KITTY] = "kitty",
                                       [GRAPHICS_SIXEL] = "sixel",
                                       [GRAPHICS_CELLS] = "cells",
                                       NULL};

const Option option_table[OPTION_COUNT] = {
    [OPTION_ALICE] = {"alice", "NAME", "who shows the points", .completion = COMPLETE_ALICE},
    [OPTION_BOB] = {"bob", "NAME", "who places the balls", .completion = COMPLETE_BOB},
    [OPTION_DIM] = {"dim", "D", .help = "the dimension, 1 to 512"},
    [OPTION_SPACE] = {"space", "SPACE", "where Alice plays, if she has a choice",
                      .completion = COMPLETE_CHOICE, .choices = space_kind_names},
    [OPTION_EPSILON] = {"epsilon", "E", .help = "the small margin in Alice's proof"},
    [OPTION_SEED] = {"seed", "N", .help = "the seed of a random Bob or a bot (default 1)"},
    [OPTION_TIMEOUT] = {"timeout", "SECONDS",
                        .help = "how long a bot may take for a move (default 5)"},
    [OPTION_GAMES] = {"games", "N", .help = "how many seeds to try in each pairing"},
    [OPTION_SAVE_WORST] = {"save-worst", "DIR", "save the worst game of each pairing in DIR",
                           .completion = COMPLETE_FOLDER},
    [OPTION_RADIUS] = {"radius", "R", .help = "the radius of every ball (default 1)"},
    [OPTION_COLUMNS] = {"columns", "A,B",
                        .help = "the columns that hold the coordinates, by name or number"},
    [OPTION_SKIP_EMPTY] = {"skip-empty", .help = "skip rows with no coordinates, and count them"},
    [OPTION_OPT] = {"opt", .help = "also find OPT, or a proved interval around it"},
    [OPTION_MOVE] = {"move", "N", .help = "the position after N moves; points and balls count"},
    [OPTION_STEPS] = {"steps", .help = "one figure a move, all at the same scale"},
    [OPTION_WORKING] = {"working", .help = "show Alice's construction: the objects in her proof"},
    [OPTION_SPEED] = {"speed", "N", .help = "moves a second, when the game plays by itself"},
    [OPTION_STUDENT] = {"student", "ID", .help = "the student, from whom the questions follow"},
    [OPTION_LESSON] = {"lesson", "NAME", "the lesson", .completion = COMPLETE_CHOICE,
                       .choices = lesson_names},
    [OPTION_QUESTIONS] = {"questions", "N", .help = "how many questions the quiz has"},
    [OPTION_MAX_BALLS] = {"max-balls", "N", .help = "the most balls that Bob may use"},
    [OPTION_OUTPUT] = {"output", "FILE", "the file to write", COMPLETE_FILE, .letter = 'o'},
    [OPTION_RECORD] = {"record", "FILE", "save every move in FILE, as it is made",
                       .completion = COMPLETE_FILE},
    [OPTION_FORCE] = {"force", .help = "replace files that already exist"},
    [OPTION_JSON] = {"json", .help = "print one JSON object a line"},
    [OPTION_CSV] = {"csv", .help = "print CSV, for a spreadsheet"},
    [OPTION_GRADESCOPE] = {"gradescope", .help = "print Gradescope's results.json"},
    [OPTION_ASCII] = {"ascii", .help = "draw in plain ASCII, for a font without braille"},
    [OPTION_CLICKER] = {"clicker", .help = "in lessons, Left and Right only step, and never aim"},
    [OPTION_ASPECT] = {"aspect", "RATIO",
                       .help = "a character's height over its width, if disks look oval "
                               "(default 2)"},
    [OPTION_THEME] = {"theme", "THEME", "the terminal's background", .completion = COMPLETE_CHOICE,
                      .choices = themes},
    [OPTION_GRAPHICS] = {"graphics", "KIND", "how the picture is shown",
                         .completion = COMPLETE_CHOICE, .choices = graphics},
};

/* Row `i` of the option's table; NULL past the last. */
static const char *table_name(const Option *option, size_t i, bool *is_person)
{
    *is_person = false;
    if (option->completion == COMPLETE_ALICE && alice_types[i]) {
        *is_person = !alice_types[i]->move;
        return alice_types[i]->name;
    }
    if (option->completion == COMPLETE_BOB && bob_types[i]) {
        *is_person = !bob_types[i]->place;
        return bob_types[i]->name;
    }
    return option->completion == COMPLETE_CHOICE ? option->choices[i] : NULL;
}

const char *option_choice(const Option *option, const Command *command, size_t i)
{
    bool full_screen = command && command->options & OPTION(THEME), is_person;
    const char *name;
    for (size_t row = 0; (name = table_name(option, row, &is_person)); row++)
        if ((full_screen || !is_person) && i-- == 0)
            break;
    return name;
}

void option_append_choices(const Option *option, const Command *command, char *buffer, size_t size)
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
    option_append_choices(option, command, help.text, sizeof help.text);
    return help;
}
