#include "app/session/play_session.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "base/unused.h"

/* A move that comes sooner than this is shown with the command that led to it. */
#define PATIENCE 0.01
/* How long a fast watched game may go on between two pictures. */
#define LONGEST_BURST 0.02

static double now(const PlaySession *play)
{
    return play->view->context->host->now();
}

Turn play_session_turn(const PlaySession *play)
{
    if (match_result(play->match))
        return TURN_OVER;
    if (play->position->pending)
        return play->bob_is_person ? TURN_PERSON_BOB : TURN_PROGRAM;
    return play->alice_is_person ? TURN_PERSON_ALICE : TURN_PROGRAM;
}

bool play_session_hunt_is_lost(const PlaySession *play)
{
    const AliceType *alice = match_alice(play->match);
    return match_result(play->match) && alice && alice->hunt_margin > 0 &&
           play->position->ball_count > alice_target(alice, 2);
}

const Recorder *play_session_recorder(const PlaySession *play)
{
    return play->chosen.path[0] ? &play->chosen : &play->lines.items[play->lines.present].recorder;
}

static void store_line(PlaySession *play)
{
    lines_store(&play->lines.items[play->lines.present], play->position, match_result(play->match));
}

static void save(PlaySession *play)
{
    lines_follow(&play->lines, play->position, match_result(play->match));
    if (play->chosen.path[0])
        recorder_sync(&play->chosen, play->position, match_result(play->match));
    else
        store_line(play);
}

const Recorder *play_session_save_again(PlaySession *play)
{
    const Recorder *failed = play_session_recorder(play);
    if (!failed->saved)
        save(play);
    for (size_t i = 0; failed->saved && i < play->lines.count; i++) {
        GameLine *line = &play->lines.items[i];
        bool is_in_chosen = i == play->lines.present && match_result(play->match);
        if (!line->copy.finished || line->sealed || is_in_chosen)
            continue;
        lines_store(line, NULL, NULL);
        failed = &line->recorder;
    }
    return failed->saved ? NULL : failed;
}

static bool open_record(PlaySession *play, Error *error)
{
    const PlayOptions *options = &play->options;
    GameLine *line = lines_follow(&play->lines, play->position, NULL);
    if (!options->result)
        return !options->record ||
               recorder_move_to(options->resumes ? &line->recorder : &play->chosen, options->record,
                                options->replace, play->position, NULL, error);
    lines_keep(&play->lines, play->position, options->result);
    text_copy(line->recorder.path, sizeof line->recorder.path, options->record);
    line->sealed = line->recorder.saved = true;
    return true;
}

/* Every change to the match comes between game_view_release() and this. */
static void publish(PlaySession *play)
{
    Turn turn = play_session_turn(play);
    save(play);
    game_view_show(play->view, play->position,
                   play->alice_is_person ? NULL : match_alice(play->match),
                   match_result(play->match), NULL);
    play->view->aim.kind = turn == TURN_PROGRAM || turn == TURN_OVER ? AIM_NONE : AIM_MOVE;
    aim_reset(&play->view->aim);
    hints_forget(&play->hints);
    if (play_session_hunt_is_lost(play))
        hints_ask(&play->hints, ADVICE_REVIEW, play->position);
}

PlaySession *play_session_new(SessionContext *context, Game *game, const PlayOptions *options,
                              Error *error)
{
    PlaySession *play = must_allocate(1, sizeof *play);
    play->view = game_view_new(context);
    play->options = *options;
    play->thinker.host = play->hints.worker.host = play->lines.host = play->chosen.host =
        context->host;
    BobOptions bob_options = {.timeout = context->host->timeout, .cancel = &play->thinker.cancel};
    play->match = match_new(game, &bob_options, error);
    play->position = play->match ? match_position(play->match) : NULL;
    if (!play->match || !open_record(play, error)) {
        play_session_free(play);
        return NULL;
    }
    const AliceType *alice = match_alice(play->match);
    play->alice_is_person = alice && !alice->move;
    play->bob_is_person = !match_bob(play->match)->place;
    play->watched = !play->alice_is_person && !play->bob_is_person;
    play->autoplay = autoplay_new(context->host->speed);
    autoplay_start(&play->autoplay, now(play));
    publish(play);
    game_view_suit(play->view, alice);
    return play;
}

PlaySession *play_session_for(SessionContext *context, const Pairing *pairing,
                              const PlayOptions *options, Error *error)
{
    Settings settings;
    if (!pairing_resolve(pairing, &settings, error))
        return NULL;
    return play_session_new(context, game_new(&settings, error), options, error);
}

void play_session_free(PlaySession *play)
{
    worker_stop(&play->thinker);
    hints_forget(&play->hints);
    game_view_free(play->view);
    recorder_close(&play->chosen);
    lines_free(&play->lines);
    match_free(play->match);
    worker_free(&play->thinker);
    worker_free(&play->hints.worker);
    game_free(play->options.script);
    free(play);
}

static void think(void *context, UNUSED const Cancel *cancel)
{
    PlaySession *play = context;
    play->planned = match_think(play->match, &play->plan, &play->failure);
}

/* Shows points until one needs a ball. */
static void follow_script(PlaySession *play)
{
    const Position *script = game_position(play->options.script), *position = play->position;
    game_view_release(play->view);
    while (!play->failed && !position->pending && position->point_count < script->point_count)
        play->failed =
            !match_show(play->match, position_point(script, position->point_count), &play->failure);
    if (!play->failed && !position->pending)
        play->failed = !match_finish(play->match, &play->failure);
    publish(play);
}

/* Makes a program's move if it is ready, after waiting a moment for it. */
static void collect(PlaySession *play)
{
    const AliceType *alice = match_alice(play->match);
    bool slow = play->position->pending ? match_bob(play->match)->slow : alice && alice->slow;
    bool ready = worker_collect(&play->thinker, play->waited || slow ? 0 : PATIENCE);
    play->waited = play->thinker.busy;
    if (!ready)
        return;
    game_view_release(play->view);
    play->failed = !play->planned || !match_apply(play->match, &play->plan, &play->failure);
    publish(play);
}

static bool program_may_start(const PlaySession *play)
{
    return play_session_turn(play) == TURN_PROGRAM && !play->failed && !play->thinker.busy;
}

static bool take_due_move(PlaySession *play)
{
    if (!play->watched || play->position->point_count == 0)
        return true;
    if (play->steps_owed == 0)
        play->steps_owed = autoplay_take(&play->autoplay, now(play));
    if (play->steps_owed == 0)
        return false;
    play->steps_owed--;
    return true;
}

double play_session_update(PlaySession *play)
{
    bool out_of_time = false;
    collect(play);
    for (double end = now(play) + LONGEST_BURST;
         !out_of_time && program_may_start(play) && take_due_move(play);
         out_of_time = now(play) > end) {
        if (match_can_step(play->match))
            worker_start(&play->thinker, think, play);
        else
            follow_script(play);
        collect(play);
    }
    if (!program_may_start(play))
        return INFINITY;
    return out_of_time ? 0 : autoplay_wait(&play->autoplay, now(play));
}

void play_session_pause(PlaySession *play, bool steps)
{
    play->autoplay.running = false;
    play->steps_owed = steps ? play->steps_owed + 1 : 0;
}

void play_session_try_again(PlaySession *play)
{
    play->failed = false;
    play->steps_owed = 1;
}

/* The move that follows a position in a longer line. */
static const Coord *next_move(const Position *position, const Position *line)
{
    return position->pending ? position_ball(line, position->ball_count)
                             : position_point(line, position->point_count);
}

const Coord *play_session_undone(const PlaySession *play)
{
    const Position *line = lines_moves(&play->lines, play->lines.present, play->position);
    if (position_moves(line) == position_moves(play->position) || play->view->aim.kind == AIM_NONE)
        return NULL;
    return next_move(play->position, line);
}

static bool make_move(PlaySession *play, const Coord *move, Error *error)
{
    return play->position->pending ? match_place(play->match, move, error)
                                   : match_show(play->match, move, error);
}

bool play_session_move(PlaySession *play, const Coord *move, Error *error)
{
    const Position *position = play->position;
    if (position->pending && !game_ball_is_legal(position, move, error))
        return false;
    game_view_release(play->view);
    bool played = make_move(play, move, error);
    publish(play);
    return played;
}

bool play_session_finish(PlaySession *play, Error *error)
{
    game_view_release(play->view);
    bool went_well = match_finish(play->match, &play->failure), over = match_result(play->match);
    play->failed = over && !went_well; /* a bot is found out only as he leaves */
    publish(play);
    return over || FAIL(error, "%s", play->failure.message);
}

/* A chosen file will follow the match back, so a finished game goes among the saved ones first. */
static void take_back(PlaySession *play, size_t moves)
{
    worker_stop(&play->thinker);
    game_view_release(play->view);
    lines_keep(&play->lines, play->position, match_result(play->match));
    if (match_result(play->match))
        store_line(play);
    match_rewind(play->match, moves);
    play->failed = play->waited = false;
    play_session_pause(play, false);
}

static void go_back(PlaySession *play, size_t moves)
{
    take_back(play, moves);
    publish(play);
}

void play_session_return_to_mistake(PlaySession *play)
{
    if (hints_ready(&play->hints) != ADVICE_REVIEW || !play->hints.review.found)
        return;
    Review review = play->hints.review;
    const Position *position = play->position;
    GameView *view = play->view;
    Coord lost[2], reply[2];
    space_copy_point(position->space, position_ball(position, review.ball), lost);
    space_copy_point(position->space, position_point(position, review.ball + 1), reply);
    go_back(play, review.moves);
    aim_at(&view->aim, review.better);
    view->overlays.reply = true;
    annotations_add(&view->remarks, position->space, ANNOTATION_WRONG_DISK, "lost", lost, NULL);
    annotations_add(&view->remarks, position->space, ANNOTATION_MISSED, "she won here", reply,
                    NULL);
}

void play_session_next_line(PlaySession *play)
{
    Lines *lines = &play->lines;
    const Position *position = play->position;
    size_t next = (lines->present + 1) % lines->count;
    const Record *copy = &lines->items[next].copy;
    const Position *moves = game_position(copy->game);
    take_back(play, lines_common_moves(position, moves));
    if (play->chosen.path[0])
        recorder_sync(&play->chosen, position, NULL);
    lines_choose(lines, next);
    while (!play->failed && position_moves(position) < position_moves(moves))
        play->failed = !make_move(play, next_move(position, moves), &play->failure);
    /* A strategy ends the game herself, since she knows the best cover. */
    if (copy->finished && play->alice_is_person && !play->failed)
        play->failed = !match_finish(play->match, &play->failure);
    play->steps_owed = copy->finished;
    publish(play);
}

bool play_session_undo(PlaySession *play)
{
    const Position *position = play->position;
    size_t moves = position_moves(position);
    bool over = play_session_turn(play) == TURN_OVER;
    if (play->watched || (over && play->alice_is_person)) {
        play_session_pause(play, false);
        if (!over && moves <= 1)
            return false;
        go_back(play, over ? moves : moves - 1);
        return true;
    }
    for (; moves > 0; moves--) {
        Position before = position_rewind(position, moves - 1);
        if (before.pending ? play->bob_is_person : play->alice_is_person) {
            go_back(play, moves - 1);
            return true;
        }
    }
    return false;
}
