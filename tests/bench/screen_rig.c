#include "screen_rig.h"

#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../support/pty.h"
#include "app/screens/play_screen.h"
#include "base/array.h"
#include "base/clock.h"
#include "bench.h"
#include "cli/native_host.h"

#define RECORD "bench_screen.jsonl"
#define ASK_IDENTITY "\033[c"
#define CHECK "\033[5n"
#define REST_SECONDS 0.5

static void send_text(int descriptor, const char *text)
{
    if (write(descriptor, text, strlen(text)) < 0)
        bench_abandon("cannot write to the pseudo-terminal");
}

static void nap(double seconds)
{
    if (seconds > 0)
        nanosleep(&(struct timespec){(time_t)seconds, (long)(fmod(seconds, 1) * 1e9)}, NULL);
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* Returns how many answers are asked for by the sequences that end after `seen` bytes. */
static int scan(Rig *rig, const char *text, size_t seen)
{
    int questions = 0;
    for (const char *at = strchr(text, '\033'); at; at = strchr(at + 1, '\033')) {
        size_t start = (size_t)(at - text);
        if (starts_with(at, ASK_IDENTITY) && start + strlen(ASK_IDENTITY) > seen)
            questions++;
        if (starts_with(at, CHECK) && start + strlen(CHECK) > seen)
            rig->checks++;
    }
    return questions;
}

static void *play_terminal(void *argument)
{
    enum { KEPT = 4 }; /* of the bytes before, in case a question was cut in two */
    Rig *rig = argument;
    char text[1 << 16] = "    ";
    double due[1024]; /* when each answer is to be given */
    size_t asked = 0, answered = 0;
    for (;;) {
        for (; answered < asked && due[answered % COUNT_OF(due)] <= clock_seconds(); answered++)
            send_text(rig->keyboard, "\033[?62;4c");
        struct pollfd source = {.fd = rig->keyboard, .events = POLLIN};
        if (poll(&source, 1, answered < asked ? 1 : -1) < 1)
            continue;
        ssize_t got = read(rig->keyboard, text + KEPT, sizeof text - KEPT - 1);
        if (got <= 0)
            return NULL;
        text[KEPT + got] = '\0';
        rig->bytes += (size_t)got;
        rig->delivered_at =
            fmax(rig->delivered_at, clock_seconds()) + (double)got / rig->bytes_a_second;
        for (int questions = scan(rig, text, KEPT); questions > 0; questions--)
            due[asked++ % COUNT_OF(due)] = rig->delivered_at;
        memmove(text, text + got, KEPT);
    }
}

static void open_terminal(Rig *rig)
{
    Error error;
    rig->terminal = terminal_open(&rig->display, &error);
    if (!rig->terminal)
        bench_abandon("%s", error.message);
}

void rig_open(Rig *rig, Graphics graphics, int columns, int rows)
{
    fflush(stdout);
    *rig = (Rig){.display = {.theme = THEME_DARK, .graphics = graphics},
                 .saved_output = dup(STDOUT_FILENO),
                 .bytes_a_second = INFINITY};
    int device;
    if (!pty_open(&rig->keyboard, &device, columns, rows) || dup2(device, STDIN_FILENO) < 0 ||
        dup2(device, STDOUT_FILENO) < 0 ||
        pthread_create(&rig->reader, NULL, play_terminal, rig) != 0)
        bench_abandon("cannot set up a pseudo-terminal");
    close(device);
    open_terminal(rig);
}

void rig_close(Rig *rig)
{
    terminal_close(rig->terminal);
    pthread_cancel(rig->reader);
    pthread_join(rig->reader, NULL);
    dup2(rig->saved_output, STDOUT_FILENO);
    close(rig->saved_output);
    close(rig->keyboard);
    unlink(RECORD);
}

void rig_catch_up(Rig *rig)
{
    /* Twice, since the answers to what came with the first check are given after it. */
    for (int round = 0; round < 2; round++) {
        size_t before = rig->checks;
        send_text(STDOUT_FILENO, CHECK);
        while (rig->checks == before)
            nap(1e-5);
    }
}

static void draw(Rig *rig)
{
    app_tick(rig->tui.app);
    Frame *frame = terminal_begin_frame(rig->terminal);
    tui_draw(&rig->tui, frame);
    terminal_present(rig->terminal);
    rig->frame = frame;
}

static void type(const Rig *rig, char key)
{
    send_text(rig->keyboard, (char[]){key, '\0'});
}

double rig_press(Rig *rig, char key)
{
    rig_catch_up(rig); /* or the frame might be dropped, and so seem fast */
    double start = clock_seconds();
    type(rig, key);
    Event event;
    do
        event = terminal_wait(rig->terminal, INFINITY);
    while (event.kind == EVENT_NONE);
    if (event.kind == EVENT_QUIT)
        bench_abandon("stopped by a signal");
    tui_handle(&rig->tui, &event);
    for (draw(rig); app_is_holding(rig->tui.app); draw(rig))
        terminal_wait(rig->terminal, 0.001);
    return 1000 * (clock_seconds() - start);
}

void rig_start_game(Rig *rig, const Trial *trial)
{
    Error error;
    rig->host = native_host(NULL);
    rig->tui = (Tui){.app = app_new(&rig->host)};
    PlaySession *play =
        play_session_for(app_context(rig->tui.app),
                         &(Pairing){.alice = trial->alice, .bob = "human", .dim = trial->dim},
                         &(PlayOptions){.record = RECORD, .replace = true}, &error);
    if (!play)
        bench_abandon("%s", error.message);
    app_open(rig->tui.app, play_screen_new(rig->tui.app, play));
    draw(rig);
    for (const char *key = trial->setup; *key; key++)
        rig_press(rig, *key);
}

void rig_end_game(Rig *rig)
{
    app_free(rig->tui.app, NULL);
}

static int step_toward(int from, int to)
{
    return (to > from) - (to < from);
}

void rig_fit_picture(Rig *rig, int width, int height)
{
    for (int tries = 0; rig->frame->image.width != width || rig->frame->image.height != height;
         tries++) {
        const Frame *frame = rig->frame;
        if (tries > 200)
            bench_abandon("no window gives a picture of %d x %d", width, height);
        pty_resize(STDOUT_FILENO, frame->columns + step_toward(frame->image.width, width),
                   frame->rows + step_toward(frame->image.height, height));
        draw(rig);
    }
}

typedef struct {
    Rig *rig;
    const char *keys;
    int count;
    double seconds_apart, lag;
} Holding;

static void *hold(void *argument)
{
    Holding *holding = argument;
    Rig *rig = holding->rig;
    nap(REST_SECONDS);
    double start = clock_seconds(), last_key = start;
    for (int i = 0; i < holding->count; i++) {
        nap(start + i * holding->seconds_apart - clock_seconds());
        last_key = clock_seconds();
        type(rig, holding->keys[i / 10 % 2]); /* to and fro, so that the view stays */
    }
    while (clock_seconds() < fmax(rig->delivered_at, last_key) + REST_SECONDS)
        nap(0.01);
    holding->lag = rig->delivered_at - last_key;
    kill(getpid(), SIGTERM);
    return NULL;
}

double rig_hold_keys(Rig *rig, const char *keys, int count, double seconds_apart)
{
    Holding holding = {rig, keys, count, seconds_apart, 0};
    pthread_t typist;
    terminal_close(rig->terminal);
    open_terminal(rig);
    if (pthread_create(&typist, NULL, hold, &holding) != 0)
        bench_abandon("cannot start the program's loop");
    tui_run(&rig->tui, rig->terminal);
    pthread_join(typist, NULL);
    terminal_close(rig->terminal);
    open_terminal(rig);
    return holding.lag;
}
