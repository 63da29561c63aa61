#include "app/session/autoplay.h"

#include <math.h>

#define SLOWEST 0.125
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

void autoplay_change_speed(Autoplay *autoplay, bool faster)
{
    if (faster)
        autoplay->speed = fmin(AUTOPLAY_FASTEST, autoplay->speed * 2);
    else if (autoplay->speed > SLOWEST) /* --speed may have asked for less */
        autoplay->speed = fmax(SLOWEST, autoplay->speed / 2);
}
