/* unitcover puzzle: a built-in puzzle, one from a file, or the list. */
#include "app/screens/menu_screen.h"
#include "app/screens/puzzle_screen.h"
#include "cli/commands/full_screen.h"
#include "cli/commands/lesson_operand.h"

static Screen *open_puzzle(App *app, void *context, Error *error)
{
    Lesson **lesson = context, *taken = *lesson;
    *lesson = NULL;
    return taken ? puzzle_screen_new(app, taken, error) : menu_screen_new(app, TAB_PUZZLES);
}

static Status read_puzzle(const char *name, Lesson **lesson)
{
    Error error;
    if (!lesson_operand_is_file("puzzles", name)) {
        *lesson = puzzle_built_in(name, &error);
        return *lesson ? STATUS_DONE : command_fail(STATUS_WRONG_CALL, &error);
    }
    *lesson = lesson_load(name, &error);
    if (*lesson && puzzle_check_file(*lesson, &error))
        return STATUS_DONE;
    error_prefix(&error, "%s", name);
    return command_fail(STATUS_FAILED, &error);
}

static Status play_puzzle(const Arguments *arguments)
{
    Lesson *lesson = NULL;
    Status status = arguments->operands.count ? read_puzzle(arguments->operands.items[0], &lesson)
                                              : STATUS_DONE;
    if (status == STATUS_DONE)
        status = full_screen_run(arguments, open_puzzle, &lesson);
    lesson_free(lesson);
    return status;
}

const Command puzzle_command = {
    .name = "puzzle",
    .operands = "[NAME|FILE]",
    .most_operands = 1,
    .summary = "beat an Alice who leaves out a step of her proof, or be Alice",
    .about = "Each puzzle has a goal that can be reached, and a hint. After you beat a flawed "
             "Alice, you see the real one reply to the same moves.\n\n"
             "Without a name it lists the puzzles. Their texts are installed under "
             "share/unitcover/puzzles: copy one, edit it, and name the file.",
    .examples = "unitcover puzzle\n"
                "unitcover puzzle only-r\n"
                "unitcover puzzle my-puzzle.txt\n",
    .options = DISPLAY_OPTIONS,
    .run = play_puzzle,
};
