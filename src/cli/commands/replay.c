/* unitcover replay: step through a recorded game or an answer sheet. */
#include "app/screens/play_screen.h"
#include "app/screens/replay_screen.h"
#include "app/screens/sheet_screen.h"
#include "base/unused.h"
#include "cli/commands/full_screen.h"

static Screen *open_replay(App *app, void *context, UNUSED Error *error)
{
    return replay_screen_new(app, replay_session_new(app_context(app), context, false),
                             play_screen_new);
}

static Screen *open_sheet(App *app, void *path, Error *error)
{
    return replay_screen_open(app, path, play_screen_new, error);
}

static Status replay(const Arguments *arguments)
{
    Error error;
    Record record;
    const char *path = arguments->operands.items[0];
    if (sheet_screen_recognises(&storage_on_disk, path))
        return full_screen_run(arguments, open_sheet, (void *)path);
    Status status = STATUS_FAILED;
    if (record_load(path, &record, &error)) {
        status = full_screen_run(arguments, open_replay, &record);
    } else {
        error_prefix(&error, "%s", path);
        command_fail(status, &error);
    }
    record_clear(&record);
    return status;
}

const Command replay_command = {
    .name = "replay",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "step through a recorded game or an answer sheet",
    .about = "Shows a record move by move, with Alice's reasons. The arrows step, Space plays, and "
             "a click on the timeline jumps.\n\n"
             "Press t to continue as Bob from the current move, in a new record. To resume an "
             "unfinished game, press End and then t.\n\n"
             "An answer sheet is shown question by question, with each answer and its verdict.",
    .examples = "unitcover replay game.jsonl\n"
                "unitcover replay game.jsonl --speed 4\n",
    .options = DISPLAY_OPTIONS | OPTION(SPEED),
    .run = replay,
};
