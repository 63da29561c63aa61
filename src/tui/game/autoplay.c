#include "tui/game/autoplay.h"

#include <math.h>
#include <stdio.h>

#define SLOWEST 0.125
#define FASTEST 131072
/* After a stall, such as Ctrl-Z, the game goes on from where it was and does not catch up. */
#define LONGEST_CATCH_UP 0.25
#define SHORTEST_WAIT (1.0 / 30)

Autoplay autoplay_new(double speed)
{
    return (Autoplay){.speed = speed > 0 ? speed : 1};
}

void autoplay_start(Autoplay *autoplay, double now)
{
    autoplay->running = true;
    autoplay->last_move = now;
}

void autoplay_pause(Autoplay *autoplay)
{
    autoplay->running = false;
}

size_t autoplay_take(Autoplay *autoplay, double now)
{
    double due = floor((now - autoplay->last_move) * autoplay->speed);
    if (!autoplay->running || due < 1)
        return 0;
    double most = ceil(LONGEST_CATCH_UP * autoplay->speed);
    autoplay->last_move = due > most ? now : autoplay->last_move + due / autoplay->speed;
    return (size_t)fmin(due, most);
}

double autoplay_wait(const Autoplay *autoplay, double now)
{
    if (!autoplay->running)
        return INFINITY;
    return fmax(SHORTEST_WAIT, autoplay->last_move + 1 / autoplay->speed - now);
}

bool autoplay_handle(Autoplay *autoplay, const Event *event)
{
    if (event->kind != EVENT_KEY || (event->key != '<' && event->key != '>'))
        return false;
    if (event->key == '>')
        autoplay->speed = fmin(FASTEST, autoplay->speed * 2);
    else if (autoplay->speed > SLOWEST) /* --speed may have asked for less */
        autoplay->speed = fmax(SLOWEST, autoplay->speed / 2);
    return true;
}

void autoplay_draw(const Autoplay *autoplay, Frame *frame, Rect *line)
{
    char speed[48];
    snprintf(speed, sizeof speed, " %g/s  ", autoplay->speed);
    frame_text_text(frame, line, BOLD(TEXT), autoplay->running ? "playing" : "paused ");
    frame_text_text(frame, line, PEN(QUIET), speed);
}
