#include "tui/game/session.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "base/unused.h"

/* A move that comes sooner than this is shown with the key that led to it. */
#define PATIENCE 0.01

const Position *session_position(const Session *session)
{
    return match_position(session->match);
}

bool session_alice_is_person(const Session *session)
{
    const AliceType *alice = match_alice(session->match);
    return alice && !alice->move;
}

static bool bob_is_person(const Session *session)
{
    return !match_bob(session->match)->place;
}

bool session_is_watched(const Session *session)
{
    return !session_alice_is_person(session) && !bob_is_person(session);
}

Turn session_turn(const Session *session)
{
    if (match_result(session->match))
        return TURN_OVER;
    if (session_position(session)->pending)
        return bob_is_person(session) ? TURN_PERSON_BOB : TURN_PROGRAM;
    return session_alice_is_person(session) ? TURN_PERSON_ALICE : TURN_PROGRAM;
}

bool session_awaits_person(const Session *session)
{
    Turn turn = session_turn(session);
    return turn == TURN_PERSON_BOB || turn == TURN_PERSON_ALICE;
}

/* Every change to the match comes between board_release() and this. */
static void publish(Session *session)
{
    recorder_sync(&session->recorder, session->match);
    board_show(session->board,
               &(Moment){
                   .position = session_position(session),
                   .alice = session_alice_is_person(session) ? NULL : match_alice(session->match),
                   .result = match_result(session->match),
               });
    session->changes++;
}

Session *session_new(App *app, Game *game, Game *script, const char *record, bool replace,
                     Error *error)
{
    Session *session = must_allocate(1, sizeof *session);
    session->board = board_new(app);
    session->script = script;
    session->thinker = worker_new(app);
    BobOptions options = {.timeout = app_preferences(app)->timeout,
                          .hide_bot_stderr = true,
                          .cancel = worker_cancel(session->thinker)};
    session->match = match_new(game, &options, error);
    if (!session->match ||
        (record && !recorder_move_to(&session->recorder, record, replace, session->match, error))) {
        session_free(session);
        return NULL;
    }
    if (!record)
        recorder_start(&session->recorder, session->match);
    publish(session);
    return session;
}

void session_free(Session *session)
{
    worker_stop(session->thinker);
    board_free(session->board);
    recorder_close(&session->recorder);
    match_free(session->match);
    worker_free(session->thinker);
    game_free(session->script);
    free(session->undone);
    free(session);
}

static void think(void *context, UNUSED const Cancel *cancel)
{
    Session *session = context;
    session->planned = match_think(session->match, &session->plan, &session->failure);
}

/* Shows points until one needs a ball. */
static bool follow_script(Session *session)
{
    const Position *script = game_position(session->script), *position = session_position(session);
    while (!position->pending && position->point_count < script->point_count)
        if (!match_show(session->match, position_point(script, position->point_count),
                        &session->failure))
            return false;
    return position->pending || match_finish(session->match, &session->failure);
}

void session_think(Session *session)
{
    session->failed = false;
    if (match_can_step(session->match)) {
        worker_start(session->thinker, think, session);
        return;
    }
    board_release(session->board);
    session->failed = !follow_script(session);
    publish(session);
}

bool session_is_thinking(const Session *session)
{
    return worker_is_busy(session->thinker);
}

void session_collect(Session *session)
{
    if (!worker_collect(session->thinker, session->waited ? 0 : PATIENCE)) {
        session->waited = session_is_thinking(session);
        return;
    }
    session->waited = false;
    board_release(session->board);
    session->failed =
        !session->planned || !match_apply(session->match, &session->plan, &session->failure);
    publish(session);
}

const Coord *session_undone(const Session *session)
{
    if (session->undone_count == 0 || !session_awaits_person(session))
        return NULL;
    return session->undone + (session->undone_count - 1) * session_position(session)->space->dim;
}

bool session_play(Session *session, const Coord *move, Error *error)
{
    const Position *position = session_position(session);
    if (position->pending && !game_ball_is_legal(position, move, error))
        return false;
    size_t moves = position_moves(position);
    bool redone =
        session_undone(session) && space_same_point(position->space, move, session_undone(session));
    board_release(session->board);
    bool played = position->pending ? match_place(session->match, move, error)
                                    : match_show(session->match, move, error);
    if (position_moves(position) > moves)
        session->undone_count = redone ? session->undone_count - 1 : 0;
    publish(session);
    return played;
}

bool session_finish(Session *session, Error *error)
{
    board_release(session->board);
    Error why;
    bool went_well = match_finish(session->match, &why), over = session_turn(session) == TURN_OVER;
    if (over && !went_well) { /* a bot is found out only as he leaves */
        session->failed = true;
        session->failure = why;
    }
    publish(session);
    return over || FAIL(error, "%s", why.message);
}

static void go_back(Session *session, size_t moves)
{
    worker_stop(session->thinker);
    board_release(session->board);
    match_rewind(session->match, moves);
    session->failed = session->waited = false;
    publish(session);
}

void session_rewind(Session *session, size_t moves)
{
    session->undone_count = 0;
    go_back(session, moves);
}

static void remember(Session *session, const Coord *move)
{
    const Space *space = session_position(session)->space;
    size_t dim = space->dim;
    session->undone = must_reserve(session->undone, &session->undone_capacity,
                                   (session->undone_count + 1) * dim, sizeof(Coord));
    space_copy_point(space, move, session->undone + session->undone_count++ * dim);
}

bool session_undo(Session *session)
{
    const Position *position = session_position(session);
    size_t moves = position_moves(position);
    bool over = session_turn(session) == TURN_OVER;
    if (session_is_watched(session) || (over && session_alice_is_person(session))) {
        if (!over && moves <= 1)
            return false;
        go_back(session, over ? moves : moves - 1);
        return true;
    }
    for (; moves > 0; moves--) {
        Position before = position_rewind(position, moves - 1);
        if (before.pending ? bob_is_person(session) : session_alice_is_person(session)) {
            remember(session, before.pending ? position_ball(position, before.ball_count)
                                             : position_point(position, before.point_count));
            go_back(session, moves - 1);
            return true;
        }
    }
    return false;
}
