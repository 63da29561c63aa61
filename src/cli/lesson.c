/* unitcover lesson: a built-in lesson, one from a file, or the list. */
#include "tui/screens/lesson_screen.h"

#include <string.h>
#include <unistd.h>

#include "base/assets.h"
#include "base/text.h"
#include "cli/full_screen.h"
#include "lesson/lesson_state.h"
#include "tui/screens/menu_screen.h"

static Screen *open_lesson(App *app, void *context, Error *error)
{
    Lesson **lesson = context, *taken = *lesson;
    *lesson = NULL;
    return taken ? lesson_screen_new(app, taken, error) : menu_screen_new(app, LIST_LEARN);
}

static Status refuse_name(const char *name)
{
    Error error;
    char names[200] = "";
    for (const char *const *known = lesson_names; *known; known++)
        text_list(names, sizeof names, *known);
    error_set(&error, "there is no lesson or file '%.80s'; the lessons are %s", name, names);
    return command_fail(STATUS_WRONG_CALL, &error);
}

static Status teach(const Arguments *arguments)
{
    Error error;
    Lesson *lesson = NULL;
    if (arguments->operands.count > 0) {
        const char *name = arguments->operands.items[0];
        bool built_in = asset_find("lessons", name) != NULL;
        if (!built_in && !strpbrk(name, "./") && access(name, F_OK) != 0)
            return refuse_name(name);
        lesson = built_in ? lesson_built_in(name, &error) : lesson_load(name, &error);
        if (!lesson || !lesson_state_rehearse(lesson, &error)) {
            lesson_free(lesson);
            error_prefix(&error, "%s", name);
            return command_fail(STATUS_FAILED, &error);
        }
    }
    Status status = full_screen_run(arguments, open_lesson, &lesson);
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
