#include "tui/screens/play_screen.h"

#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/must_allocate.h"
#include "tui/screens/help.h"
#include "tui/screens/play_drawing.h"
#include "tui/screens/replay_screen.h"
#include "tui/typed_path.h"

typedef struct {
    Screen base;
    App *app;
    PlaySession *play;
    GamePane pane;
    uint32_t leaving_key; /* pressed once more, it leaves a game that is not saved */
} PlayScreen;

static double update(Screen *base)
{
    PlayScreen *screen = (PlayScreen *)base;
    PlaySession *play = screen->play;
    if (hints_ready(&play->hints) == ADVICE_HINT) {
        aim_at(&play->view->aim, play->hints.hint);
        play->view->aim_area = box_empty();
        hints_forget(&play->hints);
        app_tell(screen->app, "Hint: the disk is now at the best centre that a search found.");
    }
    return play_session_update(play);
}

static void draw(Screen *base, Frame *frame)
{
    PlayScreen *screen = (PlayScreen *)base;
    play_drawing_draw(screen->play, &screen->pane, frame);
}

static void aimed(void *context, bool chosen)
{
    PlayScreen *screen = context;
    Error error;
    if (chosen && !play_session_move(screen->play, screen->play->view->aim.at, &error))
        app_warn(screen->app, &error);
}

static void ask_for_hint(App *app, PlaySession *play)
{
    if (play->options.challenge)
        app_tell(app, "Hint: %s", play->options.challenge->hint);
    else if (play_session_turn(play) != TURN_PERSON_BOB)
        app_tell(app, "Hints are for Bob's turn.");
    else if (!hints_can_hint(play->position->space))
        app_tell(app, "No hint here: hints are only for the plane, with unit disks.");
    else
        hints_ask(&play->hints, ADVICE_HINT, play->position);
}

static bool save_elsewhere(void *context, const char *text, Error *error)
{
    PlayScreen *screen = context;
    Recorder *recorder = &screen->play->recorder;
    char path[PATH_MAX];
    if (!typed_path_read(text, path, error) ||
        !recorder_move_to(recorder, path, false, screen->play->match, error))
        return false;
    if (!recorder->saved) /* there was room for the moves, but not the result */
        return FAIL(error, "%s", recorder->trouble.message);
    app_tell(screen->app, "The game is now saved in %s", path);
    return true;
}

/* Leaving an unsaved game takes the same key twice in a row; the first time, this warns. */
static void leave(PlayScreen *screen, uint32_t key)
{
    App *app = screen->app;
    PlaySession *play = screen->play;
    Error error;
    if (!play->recorder.saved && key != screen->leaving_key) {
        error_set(&error,
                  "This game is not saved. F saves it elsewhere; the same key again leaves.");
        app_warn(app, &error);
        screen->leaving_key = key;
    } else if (key == 'q') {
        app_leave(app);
    } else if (key == 'p') {
        ReplaySession *replay = replay_session_of(app_context(app), play->match, &error);
        app_switch(app, replay_screen_new(app, replay, play_screen_new), &error);
    } else {
        PlaySession *next = (key == 'a' ? next_game_rematch : next_game_in_order)(play, &error);
        app_switch(app, play_screen_new(app, next), &error);
    }
}

static bool handle_watching(PlaySession *play, uint32_t key)
{
    if (key == ' ' || key == PRESS_RIGHT || key == PRESS_PAGE_DOWN || key == 'r') {
        play_session_pause(play, key != ' ' || !play->autoplay.running);
    } else if (key == PRESS_ENTER) {
        autoplay_start(&play->autoplay, clock_seconds());
    } else if (key == '<' || key == '>') {
        autoplay_change_speed(&play->autoplay, key == '>');
    } else {
        return false;
    }
    return true;
}

static void undo(App *app, PlaySession *play)
{
    if (!play_session_undo(play))
        app_tell(app, "Nothing to undo.");
}

static bool handle_playing(PlayScreen *screen, uint32_t key)
{
    PlaySession *play = screen->play;
    Error error;
    char name[NAME_MAX];
    switch (key) {
    case 'u': undo(screen->app, play); return true;
    case 'b': play_session_return_to_mistake(play); return true;
    case 'i': ask_for_hint(screen->app, play); return true;
    case 'r':
        if (!play_session_undone(play))
            app_tell(screen->app, "Nothing to redo.");
        else if (!play_session_move(play, play_session_undone(play), &error))
            app_warn(screen->app, &error);
        return true;
    case 'd':
        if (play_session_turn(play) == TURN_PERSON_ALICE && !play_session_finish(play, &error))
            app_warn(screen->app, &error);
        return true;
    case 'F':
        recorder_name(play->match, 1, name);
        app_ask(screen->app, &(PromptRequest){"Save the game in:", save_elsewhere, NULL, screen},
                name);
        return true;
    default: return false;
    }
}

static bool handle_key(PlayScreen *screen, uint32_t key)
{
    PlaySession *play = screen->play;
    bool over = play_session_turn(play) == TURN_OVER;
    if (key == 'q' || (over && (key == 'a' || key == 'p' || key == 'n')))
        leave(screen, key);
    else if (key == PRESS_ENTER && play->failed && !over)
        play_session_try_again(play);
    else if (play->watched && (key == PRESS_LEFT || key == PRESS_PAGE_UP))
        undo(screen->app, play);
    else
        return (play->watched && handle_watching(play, key)) || handle_playing(screen, key);
    return true;
}

/* What a person does while the other side thinks is meant for the position after that. Only
 * looking around, and leaving, need not wait. */
static bool must_wait(PlaySession *play, const Event *event)
{
    bool thinking = !play->watched && play_session_turn(play) == TURN_PROGRAM && !play->failed;
    if (!thinking && play->hints.wanted != ADVICE_HINT)
        return false;
    if (event->kind != EVENT_KEY)
        return event->kind != EVENT_WHEEL_UP && event->kind != EVENT_WHEEL_DOWN;
    return event->key > 0x7F || !strchr("+=-0WASD?qu", (int)event->key);
}

static bool handle(Screen *base, const Event *event)
{
    PlayScreen *screen = (PlayScreen *)base;
    if (must_wait(screen->play, event))
        return false;
    if (event->key != screen->leaving_key)
        screen->leaving_key = 0;
    if (!game_pane_handle_aim(&screen->pane, event) &&
        !(event->kind == EVENT_KEY && handle_key(screen, event->key)) &&
        !help_handle(screen->app, screen->play->watched ? HELP_WATCH : HELP_PLAY,
                     game_pane_dim(&screen->pane), event))
        game_pane_handle_view(&screen->pane, event);
    return true;
}

static void close_screen(Screen *base)
{
    PlayScreen *screen = (PlayScreen *)base;
    PlaySession *play = screen->play;
    if (!play->recorder.saved) {
        error_prefix(&play->recorder.trouble, "the game was not saved");
        app_fail(screen->app, &play->recorder.trouble);
    }
    if (play->failed)
        app_fail(screen->app, &play->failure);
    play_session_free(play);
    free(screen);
}

Screen *play_screen_new(App *app, PlaySession *play)
{
    if (!play)
        return NULL;
    PlayScreen *screen = must_allocate(1, sizeof *screen);
    *screen =
        (PlayScreen){{.update = update, .draw = draw, .handle = handle, .close = close_screen},
                     app,
                     play,
                     .pane = {.app = app, .view = play->view, .aimed = aimed, .context = screen}};
    screen->base.may_hang = bob_is_bot(match_bob(play->match));
    return &screen->base;
}
