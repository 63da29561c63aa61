#include "app/session/lines.h"

#include <stdlib.h>

#include "base/must_allocate.h"

size_t lines_common_moves(const Position *a, const Position *b)
{
    const Space *space = a->space;
    size_t points = 0, balls = 0;
    if (space->kind != b->space->kind || space->dim != b->space->dim ||
        space->radius != b->space->radius)
        return 0;
    while (points < a->point_count && points < b->point_count &&
           space_same_point(space, position_point(a, points), position_point(b, points))) {
        if (!position_point_needed_ball(a, points++))
            continue;
        if (balls == a->ball_count || balls == b->ball_count ||
            !space_same_point(space, position_ball(a, balls), position_ball(b, balls)))
            break;
        balls++;
    }
    return points + balls;
}

Phrase lines_parting_move(const Position *a, const Position *b)
{
    size_t common = lines_common_moves(a, b);
    Position shared = position_rewind(a, common);
    if (common == position_moves(a) && common == position_moves(b))
        return (Phrase){""};
    return shared.pending ? text_numbered(space_ball_letter(a->space), shared.ball_count, "")
                          : text_numbered('p', shared.point_count, "");
}

/* Whether the match has gone nowhere that this line has not, or only on from its open end. */
static bool is_on(const GameLine *line, const Position *position, bool over)
{
    if (!line->copy.game)
        return true;
    const Position *kept = game_position(line->copy.game);
    size_t common = lines_common_moves(kept, position);
    bool within = common == position_moves(position), through = common == position_moves(kept);
    return (within && (through || !over)) || (through && !line->copy.finished);
}

GameLine *lines_follow(Lines *lines, const Position *position, const Optimum *result)
{
    size_t line = 0;
    if (lines->count > 0 && is_on(&lines->items[lines->present], position, result))
        return &lines->items[lines->present];
    while (line < lines->count && !is_on(&lines->items[line], position, result))
        line++;
    if (line == lines->count) {
        MUST_RESERVE(lines->items, lines->capacity, lines->count + 1);
        lines->items[lines->count++] = (GameLine){.recorder.host = lines->host};
    }
    /* An unfinished line hands its file on, or every move taken back would leave a saved game. */
    GameLine *from = &lines->items[lines->present], *to = &lines->items[line];
    if (!from->copy.finished && !to->recorder.path[0]) {
        to->recorder = from->recorder;
        from->recorder = (Recorder){.host = lines->host};
    }
    lines_choose(lines, line);
    return to;
}

void lines_keep(Lines *lines, const Position *position, const Optimum *result)
{
    Record *copy = &lines->items[lines->present].copy;
    if (copy->game &&
        (result ? copy->finished
                : position_moves(position) <= position_moves(game_position(copy->game))))
        return;
    record_clear(copy);
    *copy = saved_games_copy(position, result);
}

void lines_store(GameLine *line, const Position *position, const Optimum *result)
{
    if (line->sealed)
        return;
    if (line->copy.finished) {
        position = game_position(line->copy.game);
        result = &line->copy.optimum;
    }
    recorder_sync(&line->recorder, position, result);
    line->sealed = result && line->recorder.saved;
    if (line->sealed)
        recorder_close(&line->recorder);
}

void lines_choose(Lines *lines, size_t line)
{
    GameLine *from = &lines->items[lines->present];
    if (from->recorder.path[0])
        lines_store(from, game_position(from->copy.game), NULL);
    lines->present = line;
}

const Position *lines_moves(const Lines *lines, size_t line, const Position *position)
{
    const Game *copy = lines->items[line].copy.game;
    bool grown = line == lines->present &&
                 (!copy || position_moves(position) > position_moves(game_position(copy)));
    return grown ? position : game_position(copy);
}

size_t lines_nearest(const Lines *lines, const Position *position)
{
    const Position *own = lines_moves(lines, lines->present, position);
    size_t nearest = lines->present == 0, most = 0;
    for (size_t line = 0; line < lines->count; line++) {
        size_t common = lines_common_moves(own, lines_moves(lines, line, position));
        if (line != lines->present && common > most) {
            most = common;
            nearest = line;
        }
    }
    return nearest;
}

void lines_free(Lines *lines)
{
    for (size_t i = 0; i < lines->count; i++) {
        record_clear(&lines->items[i].copy);
        recorder_close(&lines->items[i].recorder);
    }
    free(lines->items);
}
