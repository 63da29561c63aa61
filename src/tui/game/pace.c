#include "tui/game/pace.h"

#include <math.h>
#include <stdio.h>

#define SLOWEST 0.125
#define FASTEST 131072
/* After a stall, such as Ctrl-Z, the game goes on from where it was and does not catch up. */
#define LONGEST_CATCH_UP 0.25
#define SHORTEST_WAIT (1.0 / 30)

Pace pace_new(double speed)
{
    return (Pace){.speed = speed > 0 ? speed : 1};
}

void pace_start(Pace *pace, double now)
{
    pace->running = true;
    pace->last_move = now;
}

void pace_pause(Pace *pace)
{
    pace->running = false;
}

size_t pace_take(Pace *pace, double now)
{
    double due = floor((now - pace->last_move) * pace->speed);
    if (!pace->running || due < 1)
        return 0;
    double most = ceil(LONGEST_CATCH_UP * pace->speed);
    pace->last_move = due > most ? now : pace->last_move + due / pace->speed;
    return (size_t)fmin(due, most);
}

double pace_wait(const Pace *pace, double now)
{
    if (!pace->running)
        return INFINITY;
    return fmax(SHORTEST_WAIT, pace->last_move + 1 / pace->speed - now);
}

bool pace_handle(Pace *pace, const Event *event)
{
    if (event->kind != EVENT_KEY || (event->key != '<' && event->key != '>'))
        return false;
    if (event->key == '>')
        pace->speed = fmin(FASTEST, pace->speed * 2);
    else if (pace->speed > SLOWEST) /* --speed may have asked for less */
        pace->speed = fmax(SLOWEST, pace->speed / 2);
    return true;
}

void pace_draw(const Pace *pace, Frame *frame, Rect *line)
{
    char speed[48];
    snprintf(speed, sizeof speed, " %g/s  ", pace->speed);
    paint_text(frame, line, BOLD(TEXT), pace->running ? "playing" : "paused ");
    paint_text(frame, line, PEN(QUIET), speed);
}
