#include "tui/screens/play.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/must_allocate.h"
#include "tui/screens/help.h"
#include "tui/screens/play_state.h"
#include "tui/typed_path.h"

/* How long a fast watched game may go on between two frames. */
#define LONGEST_BURST 0.02

bool play_challenge_is_won(const Play *play)
{
    const Optimum *optimum = board_optimum(play->session->board);
    return play->challenge && optimum && optimum->upper == 1 &&
           session_position(play->session)->ball_count >= play->challenge->balls;
}

bool play_hunt_is_lost(const Play *play)
{
    const Board *board = play->session->board;
    return board->composer.result && board->composer.alice &&
           board->composer.alice->hunt_margin > 0 &&
           board->composer.position.ball_count > alice_target(board->composer.alice, 2);
}

void play_catch_up(Play *play)
{
    const Position *position = session_position(play->session);
    if (play->changes_seen == play->session->changes)
        return;
    play->changes_seen = play->session->changes;
    aim_at(&play->aim, position->point_count ? position->last_point : NULL);
    hints_forget(&play->hints);
    if (play_hunt_is_lost(play))
        hints_ask(&play->hints, ADVICE_REVIEW, position);
}

static bool program_is_due(Play *play)
{
    Session *session = play->session;
    if (session_turn(session) != TURN_PROGRAM || session->failed)
        return false;
    if (!session_is_watched(session) || session_position(session)->point_count == 0)
        return true;
    if (play->steps_owed == 0)
        play->steps_owed = autoplay_take(&play->autoplay, clock_seconds());
    if (play->steps_owed == 0)
        return false;
    play->steps_owed--;
    return true;
}

static double update(Screen *screen)
{
    Play *play = (Play *)screen;
    Session *session = play->session;
    bool out_of_time = false;
    session_collect(session);
    for (double end = clock_seconds() + LONGEST_BURST;
         !out_of_time && !session_is_thinking(session) && program_is_due(play);
         out_of_time = clock_seconds() > end) {
        session_think(session);
        session_collect(session);
    }
    if (play->may_win && session_turn(session) == TURN_PERSON_ALICE && play_challenge_is_won(play))
        session_finish(session, NULL);
    play_catch_up(play);
    if (hints_ready(&play->hints) == ADVICE_HINT) {
        aim_at(&play->aim, play->hints.hint);
        hints_forget(&play->hints);
        app_tell(play->app, "Hint: the sealer would play here. Enter places it.");
    }
    if (session_turn(session) != TURN_PROGRAM || session_is_thinking(session) || session->failed)
        return INFINITY;
    return out_of_time ? 0 : autoplay_wait(&play->autoplay, clock_seconds());
}

static void make_move(Play *play, const Coord *move)
{
    Error error;
    if (!session_play(play->session, move, &error))
        app_warn(play->app, &error);
    play->may_win = true;
}

static void on_typed(void *context, bool chosen)
{
    Play *play = context;
    if (chosen)
        make_move(play, play->aim.at);
}

static void undo(Play *play)
{
    autoplay_pause(&play->autoplay);
    play->steps_owed = 0;
    play->may_win = false;
    if (!session_undo(play->session))
        app_tell(play->app, "Nothing to undo.");
}

static void redo(Play *play)
{
    if (session_undone(play->session))
        make_move(play, session_undone(play->session));
    else
        app_tell(play->app, "Nothing to redo.");
}

static void ask_for_hint(Play *play)
{
    const Position *position = session_position(play->session);
    if (play->challenge)
        app_tell(play->app, "Hint: %s", play->challenge->hint);
    else if (session_turn(play->session) != TURN_PERSON_BOB)
        app_tell(play->app, "Hints are for Bob's turn.");
    else if (!hints_can_hint(position->space))
        app_tell(play->app, "No hint here: the sealer plays only in the plane, with unit disks.");
    else
        hints_ask(&play->hints, ADVICE_HINT, position);
}

static bool save_elsewhere(void *context, const char *text, Error *error)
{
    Play *play = context;
    char path[PATH_MAX];
    if (!typed_path_read(text, path, error) ||
        !recorder_move_to(&play->session->recorder, path, false, play->session->match, error))
        return false;
    if (!play->session->recorder.saved) /* there was room for the moves, but not the result */
        return FAIL(error, "%s", play->session->recorder.trouble.message);
    app_tell(play->app, "The game is now saved in %s", path);
    return true;
}

static void ask_for_file(Play *play)
{
    char name[NAME_MAX];
    recorder_name(play->session->match, 1, name);
    app_ask(play->app, &(PromptRequest){"Save the game in:", save_elsewhere, NULL, play}, name);
}

static bool handle_watching(Play *play, const Event *event)
{
    switch (event->key) {
    case ' ':
        play->steps_owed = play->autoplay.running ? 0 : play->steps_owed + 1;
        autoplay_pause(&play->autoplay);
        return true;
    case PRESS_RIGHT:
    case PRESS_PAGE_DOWN:
    case 'r':
        play->steps_owed++;
        autoplay_pause(&play->autoplay);
        return true;
    case PRESS_LEFT:
    case PRESS_PAGE_UP: undo(play); return true;
    case PRESS_ENTER: autoplay_start(&play->autoplay, clock_seconds()); return true;
    default: return autoplay_handle(&play->autoplay, event);
    }
}

static void finish(Play *play)
{
    Error error;
    if (session_turn(play->session) == TURN_PERSON_ALICE && !session_finish(play->session, &error))
        app_warn(play->app, &error);
}

static bool handle_key(Play *play, const Event *event)
{
    Session *session = play->session;
    if (session->failed && event->key == PRESS_ENTER && session_turn(session) == TURN_PROGRAM) {
        session_think(session);
        return true;
    }
    if ((event->key == 'q' && !play_may_leave(play, 'q')) ||
        help_handle(play->app, session_is_watched(session) ? HELP_WATCH : HELP_PLAY, event) ||
        (session_turn(session) == TURN_OVER && play_handle_ending(play, event->key)) ||
        (session_is_watched(session) && handle_watching(play, event)))
        return true;
    switch (event->key) {
    case 'u': undo(play); return true;
    case 'r': redo(play); return true;
    case 'i': ask_for_hint(play); return true;
    case 'd': finish(play); return true;
    case 'F': ask_for_file(play); return true;
    default: return false;
    }
}

/* What a person does while the other side thinks is meant for the position after that. Only
 * looking around, and leaving, need not wait. */
static bool must_wait(Play *play, const Event *event)
{
    Session *session = play->session;
    bool thinking =
        !session_is_watched(session) && session_turn(session) == TURN_PROGRAM && !session->failed;
    if (!thinking && hints_working_on(&play->hints) != ADVICE_HINT &&
        hints_ready(&play->hints) != ADVICE_HINT)
        return false;
    if (event->kind != EVENT_KEY)
        return event->kind != EVENT_WHEEL_UP && event->kind != EVENT_WHEEL_DOWN;
    return event->key > 0x7F || !strchr("+=-0WASD?qu", (int)event->key);
}

static bool handle(Screen *screen, const Event *event)
{
    Play *play = (Play *)screen;
    if (must_wait(play, event))
        return false;
    if (event->kind != EVENT_KEY || event->key != play->leaving_key)
        play->leaving_key = 0;
    AimReply reply =
        session_awaits_person(play->session) ? aim_handle(&play->aim, event) : AIM_IGNORED;
    if (reply == AIM_CHOSEN)
        make_move(play, play->aim.at);
    if (reply == AIM_IGNORED && (event->kind != EVENT_KEY || !handle_key(play, event)))
        board_handle(play->session->board, event);
    play_catch_up(play);
    return true;
}

static void close_play(Screen *screen)
{
    Play *play = (Play *)screen;
    Session *session = play->session;
    if (!session->recorder.saved) {
        error_prefix(&session->recorder.trouble, "the game was not saved");
        app_fail(play->app, &session->recorder.trouble);
    }
    if (session->failed)
        app_fail(play->app, &session->failure);
    hints_free(&play->hints);
    session_free(session);
    free(play);
}

Screen *play_screen(App *app, Game *game, const PlayOptions *options, Error *error)
{
    Session *session =
        session_new(app, game, options->script, options->record, options->replace, error);
    if (!session)
        return NULL;
    Play *play = must_allocate(1, sizeof *play);
    play->screen = (Screen){update, play_draw, handle, close_play, NULL};
    play->app = app;
    play->session = session;
    play->challenge = options->challenge;
    play->aim = (Aim){.board = session->board, .typed = on_typed, .context = play};
    play->autoplay = autoplay_new(app_preferences(app)->speed);
    autoplay_start(&play->autoplay, clock_seconds());
    hints_init(&play->hints, app);
    board_suit(session->board, match_alice(session->match));
    play_catch_up(play);
    return &play->screen;
}
