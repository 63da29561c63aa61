/* unitcover lesson: a built-in lesson, one from a file, or the list. */
#include "app/screens/lesson_screen.h"
#include "app/screens/menu_screen.h"
#include "cli/commands/full_screen.h"
#include "cli/commands/lesson_operand.h"

typedef struct {
    Lesson *lesson; /* until the screen takes it over */
    LessonStart start;
} Wish;

static Screen *open_lesson(App *app, void *context, Error *error)
{
    Wish *wish = context;
    Lesson *taken = wish->lesson;
    wish->lesson = NULL;
    return taken ? lesson_screen_start(app, taken, wish->start, error)
                 : menu_screen_new(app, TAB_LEARN);
}

static bool can_start(const Wish *wish, Error *error)
{
    if (!wish->lesson)
        return (!wish->start.step && !wish->start.short_route) ||
               FAIL(error, "--step and --short need the name of a lesson");
    return lesson_has_step(wish->lesson, wish->start.step, error);
}

static Status teach(const Arguments *arguments)
{
    Wish wish = {NULL, {(size_t)VALUE(arguments, STEP).whole, GIVEN(arguments, SHORT), NULL}};
    Error error;
    Status status = arguments->operands.count
                        ? lesson_operand_read(arguments->operands.items[0], &wish.lesson)
                        : STATUS_DONE;
    if (status == STATUS_DONE)
        status = can_start(&wish, &error) ? full_screen_run(arguments, open_lesson, &wish)
                                          : command_fail(STATUS_WRONG_CALL, &error);
    lesson_free(wish.lesson);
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
                "unitcover lesson planar --short --step 5\n"
                "unitcover lesson my-lesson.txt\n",
    .options = DISPLAY_OPTIONS | OPTION(CLICKER) | OPTION(STEP) | OPTION(SHORT),
    .run = teach,
};
