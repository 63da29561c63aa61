/* unitcover lesson: a built-in lesson, one from a file, or the list. */
#include "app/screens/lesson_screen.h"
#include "app/screens/menu_screen.h"
#include "cli/commands/full_screen.h"
#include "cli/commands/lesson_operand.h"

static Screen *open_lesson(App *app, void *context, Error *error)
{
    Lesson **lesson = context, *taken = *lesson;
    *lesson = NULL;
    return taken ? lesson_screen_new(app, taken, error) : menu_screen_new(app, TAB_LEARN);
}

static Status teach(const Arguments *arguments)
{
    Lesson *lesson = NULL;
    Status status = arguments->operands.count
                        ? lesson_operand_read(arguments->operands.items[0], &lesson)
                        : STATUS_DONE;
    if (status == STATUS_DONE)
        status = full_screen_run(arguments, open_lesson, &lesson);
    lesson_free(lesson);
    return status;
}

const Command lesson_command = {
    .name = "lesson",
    .operands = "[NAME|FILE]",
    .most_operands = 1,
    .summary = "go through a proof step by step, as a live game",
    .about =
        "PageDown and PageUp, which a clicker sends, are all that it needs. At Bob's turns the "
        "class may move the disk first, and the proof continues from there. At a question, answer "
        "it, press i for a hint, or press PageDown to see the answer.\n\n"
        "Without a name it lists the lessons. Their texts are installed under "
        "share/unitcover/lessons: copy one, edit it, and name the file.",
    .examples = "unitcover lesson\n"
                "unitcover lesson planar --theme light --clicker\n"
                "unitcover lesson my-lesson.txt\n",
    .options = DISPLAY_OPTIONS | OPTION(CLICKER),
    .run = teach,
};
