#include "cli/command.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "cli/near_miss.h"

static Cancel interruption;
static volatile sig_atomic_t caught_signal;

extern const Command menu_command, play_command, lesson_command, puzzle_command, quiz_command,
    replay_command, run_command, verify_command, mark_command, tournament_command, cover_command,
    export_command, web_command, bounds_command, list_command, help_command;

const Command *const commands[] = {
    &play_command,       &lesson_command, &puzzle_command, &quiz_command,
    &replay_command,     &run_command,    &verify_command, &mark_command,
    &tournament_command, &cover_command,  &export_command, &web_command,
    &bounds_command,     &list_command,   &help_command,   NULL,
};

const Command *const default_command = &menu_command;

const Command *command_find(const char *name, Error *error)
{
    NearMiss miss = {.typed = name};
    for (const Command *const *command = commands; *command; command++) {
        if (strcmp((*command)->name, name) == 0)
            return *command;
        near_miss_consider(&miss, (*command)->name);
    }
    if (miss.meant)
        error_set(error, "there is no command '%.80s'; did you mean '%s'?", name, miss.meant);
    else
        error_set(error, "there is no command '%.80s'", name);
    return NULL;
}

Status command_fail(Status status, const Error *error)
{
    /* Keeps the two streams in order where they share a file. */
    if (!caught_signal)
        command_flush_output(NULL);
    fprintf(stderr, "unitcover: %s\n", error->message);
    return status;
}

void command_show_line(const char *line)
{
    fprintf(stderr, "%s\n", line);
}

static void note_signal(int number)
{
    caught_signal = number;
    cancel_set(&interruption, true);
}

const Cancel *command_interruption(void)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction noting = {.sa_handler = note_signal};
    sigemptyset(&noting.sa_mask);
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        /* What the caller ignores, as nohup does, stays ignored. */
        struct sigaction before;
        if (sigaction(signals[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(signals[i], &noting, NULL);
    }
    return &interruption;
}

void command_die_if_interrupted(void)
{
    if (caught_signal) {
        signal((int)caught_signal, SIG_DFL);
        raise((int)caught_signal);
    }
}

bool command_flush_output(Error *error)
{
    static int cause; /* stdio remembers that a write failed, but not why */
    if ((fflush(stdout) != 0 || ferror(stdout)) && !cause)
        cause = errno ? errno : EIO;
    return !cause || FAIL(error, "cannot write to standard output: %s", strerror(cause));
}
