/* A recorded game earns 1 if it is valid, finished and genuine, and is the game that was set. */
#include <string.h>

#include "course/mark/file_mark.h"
#include "engine/match/game_check.h"

/* A longer game earns nothing anyway, so it is not given the time to be checked. */
#define MOST_POINTS 1000
/* Above this dimension, a picture of the whole game says little. */
#define MOST_SHOWN_DIM 3

/* Counts without parsing. It skips zero bytes, and so reads UTF-16 too. */
static bool is_too_long(const Contents *contents)
{
    static const char key[] = "\"point\"";
    size_t points = 0, matched = 0;
    for (const char *at = contents->bytes; at < contents->bytes + contents->size; at++) {
        if (*at)
            matched = *at == key[matched] ? matched + 1 : *at == key[0];
        points += !key[matched];
        matched = key[matched] ? matched : 0;
    }
    return points > MOST_POINTS;
}

/* The points and the balls fix the order of the moves too. Bob's name and the seed are left out. */
static uint64_t digest_of(const Position *position)
{
    int dim = position->space->dim;
    uint64_t digest = file_mark_digest(position->space->kind, dim);
    for (size_t i = 0; i < position_moves(position); i++) {
        const Coord *move = i < position->point_count
                                ? position_point(position, i)
                                : position_ball(position, i - position->point_count);
        for (int k = 0; k < dim; k++)
            digest = file_mark_digest(digest, move[k]);
    }
    return position->ball_count ? digest | 1 : 0;
}

static bool is_the_game_set(const Record *record, const Assignment *assignment, Error *reason)
{
    const Position *position = game_position(record->game);
    const char *name = position->settings->alice;
    const AliceType *alice = alice_find(name);
    if (assignment->alice && alice != assignment->alice)
        return FAIL(reason, "Alice is \"%.60s\", not \"%s\"", name, assignment->alice->name);
    if (!alice || !alice->move)
        return FAIL(reason, "Alice \"%.60s\" is no built-in strategy, so the game is not genuine",
                    name);
    if (assignment->dim && position->space->dim != assignment->dim)
        return FAIL(reason, "the dimension is %d, not %d", position->space->dim, assignment->dim);
    if (!record->finished)
        return FAIL(reason, "the game is not finished: it stops after %zu move%s",
                    position_moves(position), text_plural(position_moves(position)));
    return true;
}

/* Asking Alice is the slow part, so it comes last. */
static bool is_won(GameCheck *check, const Assignment *assignment, FileMark *mark)
{
    const Position *position = game_position(check->record.game);
    mark->valid = true;
    if (assignment->most_balls && position->ball_count > assignment->most_balls)
        return FAIL(&mark->reason, "Bob used %zu %ss, and the limit is %zu", position->ball_count,
                    space_ball_noun(position->space), assignment->most_balls);
    game_check_points(check);
    mark->valid = check->valid && check->provenance == POINTS_GENUINE;
    if (!check->valid)
        return FAIL(&mark->reason, "%s", check->error.message);
    return mark->valid || FAIL(&mark->reason, "not genuine: %s", check->objection.message);
}

static void keep_task(Record *record, FileMark *mark)
{
    const Settings *settings = game_position(record->game)->settings;
    TaskMark task = {.idea = text_phrase("%s", alice_find(settings->alice)->name),
                     .right = mark->score > 0};
    task.mistake = task.right ? NULL : "Bob paid more than the limit";
    if (!task.right && settings->space.dim <= MOST_SHOWN_DIM) {
        task.game = record->game;
        record->game = NULL;
    }
    file_mark_add_task(mark, task);
}

static bool mark_game(const Contents *contents, const Assignment *assignment, FileMark *mark)
{
    if (is_too_long(contents))
        return FAIL(&mark->reason, "the game is longer than any that a built-in Alice plays");
    GameCheck check = {0};
    check.valid = record_read(contents->stream, &check.record, &mark->reason);
    bool is_game = check.record.game != NULL;
    if (is_game)
        mark->max_score = 1;
    if (check.valid) {
        mark->digest = digest_of(game_position(check.record.game));
        mark->score = is_the_game_set(&check.record, assignment, &mark->reason) &&
                      is_won(&check, assignment, mark);
    }
    if (mark->valid && assignment->wants_tasks)
        keep_task(&check.record, mark);
    record_clear(&check.record);
    return is_game;
}

static size_t marks_set(const Assignment *assignment)
{
    return assignment->sets_game;
}

const WorkKind game_work = {
    .noun = "a game", .parts = "moves", .marks_set = marks_set, .mark = mark_game};
