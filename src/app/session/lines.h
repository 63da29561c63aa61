/* Every line of a game that was played: a move that differs from the one taken back starts another.
 *
 * The match holds the moves of the present line. They are copied only before some are taken back,
 * so the copy may be shorter than the match, or missing. */
#pragma once

#include "app/session/saved_games.h"

typedef struct {
    Record copy;
    Recorder recorder; /* its file among the saved games, if it has one */
    bool sealed;       /* that file has its result, and is never written again */
} GameLine;

/* Starts as all zero, but for its host. */
typedef struct {
    const Host *host;
    GameLine *items;
    size_t count, capacity, present;
} Lines;

/* How many of their first moves two games share. */
size_t lines_common_moves(const Position *a, const Position *b);
/* The name of the first move that they do not share, such as "D2"; empty if there is none. */
Phrase lines_parting_move(const Position *a, const Position *b);

/* Call it after each change to the match. Returns the line that this is on now. */
GameLine *lines_follow(Lines *lines, const Position *position, const Optimum *result);
/* Call it before moves are taken back. */
void lines_keep(Lines *lines, const Position *position, const Optimum *result);
/* Brings a line's file up to the position, or up to its own ending if it has one. */
void lines_store(GameLine *line, const Position *position, const Optimum *result);
/* Goes to another line, and leaves all of the present one in its file. */
void lines_choose(Lines *lines, size_t line);
/* The moves of a line, as far as it was played. */
const Position *lines_moves(const Lines *lines, size_t line, const Position *position);
/* Of two or more: the other line that shares the most moves with the present one. */
size_t lines_nearest(const Lines *lines, const Position *position);
void lines_free(Lines *lines);
