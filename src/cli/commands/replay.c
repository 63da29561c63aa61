/* unitcover replay: step through a recorded game or an answer sheet. */
#include "app/screens/play_screen.h"
#include "app/screens/replay_screen.h"
#include "app/screens/sheet_screen.h"
#include "base/unused.h"
#include "cli/commands/full_screen.h"
#include "cli/commands/homework_option.h"

static Screen *open_replay(App *app, void *context, UNUSED Error *error)
{
    return replay_screen_new(app, replay_session_new(app_context(app), context, false),
                             play_screen_new);
}

typedef struct {
    const char *path;
    HomeworkFile *homework;
} SheetRequest;

static Screen *open_sheet(App *app, void *context, Error *error)
{
    SheetRequest *request = context;
    Screen *screen = sheet_screen_open(app, request->path, request->homework, error);
    request->homework = NULL;
    if (!screen)
        error_prefix(error, "%s", request->path);
    return screen;
}

static Status replay_sheet(const Arguments *arguments)
{
    SheetRequest request = {.path = arguments->operands.items[0]};
    Status status = homework_option_read(arguments, &request.homework);
    if (status == STATUS_DONE)
        status = full_screen_run(arguments, open_sheet, &request);
    homework_file_free(request.homework);
    return status;
}

typedef struct {
    const char *paths[2];
    Record records[2];
} Games;

/* Students hand in files of the same name, so then the folders must tell them apart. */
static Screen *open_comparison(App *app, void *context, UNUSED Error *error)
{
    Games *games = context;
    Comparison both = {0};
    size_t shared = 0;
    for (size_t i = 0; games->paths[0][i] && games->paths[0][i] == games->paths[1][i]; i++)
        shared = games->paths[0][i] == '/' ? i + 1 : shared;
    for (int side = 0; side < 2; side++) {
        both.games[side] = replay_session_new(app_context(app), &games->records[side], false);
        both.names[side] = text_phrase("%c: %s", "AB"[side], games -> paths[side] + shared);
    }
    return replay_screen_compare(app, &both);
}

static Status replay(const Arguments *arguments)
{
    Error error;
    Games games = {0};
    size_t count = arguments->operands.count;
    Status status = STATUS_DONE;
    for (size_t i = 0; i < count && status == STATUS_DONE; i++) {
        const char *path = games.paths[i] = arguments->operands.items[i];
        bool is_sheet = sheet_screen_recognises(&storage_on_disk, path);
        if ((is_sheet || GIVEN(arguments, HOMEWORK)) && count == 1)
            return replay_sheet(arguments);
        if (is_sheet ? FAIL(&error, "this is an answer sheet; only games can be compared")
                     : record_load(path, &games.records[i], &error))
            continue;
        error_prefix(&error, "%s", path);
        status = command_fail(STATUS_FAILED, &error);
    }
    if (status == STATUS_DONE)
        status = count == 1 ? full_screen_run(arguments, open_replay, games.records)
                            : full_screen_run(arguments, open_comparison, &games);
    record_clear(&games.records[0]);
    record_clear(&games.records[1]);
    return status;
}

const Command replay_command = {
    .name = "replay",
    .operands = "FILE [FILE]",
    .least_operands = 1,
    .most_operands = 2,
    .summary = "step through a recorded game or an answer sheet",
    .about = "Shows a record move by move, with Alice's reasons. The arrows step, Space plays, and "
             "a click on the timeline jumps.\n\n"
             "Press t to continue as Bob from the current move, in a new record. To resume an "
             "unfinished game, press End and then t.\n\n"
             "Two games are shown side by side, with the move at which they part.\n\n"
             "An answer sheet is shown question by question, with each answer and its verdict. "
             "That of a homework needs --homework.",
    .examples = "unitcover replay game.jsonl\n"
                "unitcover replay game.jsonl --speed 4\n"
                "unitcover replay game.jsonl other.jsonl\n",
    .options = DISPLAY_OPTIONS | OPTION(SPEED) | OPTION(HOMEWORK),
    .run = replay,
};
