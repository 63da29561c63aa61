#include "tui/screens/replay_screen.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "picture/scene/narration.h"
#include "tui/game/game_pane.h"
#include "tui/game/side_panel.h"
#include "tui/game/status_line.h"
#include "tui/screens/help.h"

enum { PANEL_COLUMNS = 31 };

typedef struct {
    Screen base;
    App *app;
    ReplaySession *replay;
    Screen *(*play)(App *, PlaySession *);
    GamePane pane;
    Rect timeline;
} ReplayScreen;

static double update(Screen *base)
{
    return replay_session_update(((ReplayScreen *)base)->replay);
}

static void draw_status(ReplayScreen *screen, Frame *frame, Rect line)
{
    const ReplaySession *replay = screen->replay;
    size_t moves = position_moves(replay->game);
    int digits = snprintf(NULL, 0, "%zu", moves);
    Phrase step = replay->step > moves
                      ? text_phrase("%-*s  ", 9 + 2 * digits, "the end")
                      : text_phrase("move %*zu of %zu  ", digits, replay->step, moves);
    frame_text_write(frame, &line, BOLD(TEXT), step.text);
    status_line_autoplay(frame, &line, &replay->autoplay);
    screen->timeline = replay->last_step > 0 ? line : (Rect){0};
    screen_layout_timeline(frame, screen->timeline, replay->step - 1, replay->last_step - 1);
}

static void draw(Screen *base, Frame *frame)
{
    ReplayScreen *screen = (ReplayScreen *)base;
    GameView *view = replay_session_view(screen->replay);
    const Settings *settings = screen->replay->game->settings;
    ScreenLayout layout = screen_layout_of(frame, PANEL_COLUMNS);
    game_pane_draw(&screen->pane, frame, layout.picture);
    screen_layout_title(
        frame, narration_title(settings).text,
        text_phrase("replay%s%s", settings->bob[0] ? ", Bob: " : "", settings->bob).text);
    Passage passage = {0};
    replay_session_text(screen->replay, layout.panel.rows < SIDE_PANEL_ROOMY_ROWS, &passage);
    side_panel_draw(view, &passage, frame, layout.panel);
    draw_status(screen, frame, layout.status);
    KeyLine keys = {0};
    key_line_add(&keys, "← →", "step");
    key_line_add(&keys, "Space", screen->replay->autoplay.running ? "pause" : "play");
    key_line_add(&keys, "t", "be Bob");
    key_line_add(&keys, "< >", "speed");
    status_line_view_keys(&keys, view);
    screen_layout_keys(frame, &keys, app_leaving_verb(screen->app));
}

static bool jump(void *context, const char *text, Error *error)
{
    ReplaySession *replay = context;
    char *end;
    long move = strtol(text, &end, 10);
    if (end[strspn(end, " ")] || move < 1 || (size_t)move > position_moves(replay->game))
        return FAIL(error, "name a move from 1 to %zu", position_moves(replay->game));
    replay_session_go_to(replay, move);
    return true;
}

static bool handle(Screen *base, const Event *event)
{
    ReplayScreen *screen = (ReplayScreen *)base;
    ReplaySession *replay = screen->replay;
    uint32_t key = event->key;
    long last = (long)replay->last_step, stride = event->shift ? last / 10 + 1 : 1;
    long by = key == PRESS_HOME  ? -last
              : key == PRESS_END ? last
                                 : screen_layout_step_of(event) * stride;
    Error error;
    if (key == 't' && worker_is_busy(replay->auditor))
        return false;
    if (by) {
        replay->autoplay.running = false;
        replay_session_go_to(replay, (long)replay->step + by);
    } else if (screen_layout_timeline_is_hit(screen->timeline, event)) {
        replay_session_go_to(
            replay, 1 + (long)screen_layout_timeline_at(screen->timeline, event->column, last - 1));
    } else if (key == ' ') {
        replay_session_play_or_pause(replay);
    } else if (key == ':') {
        app_ask(screen->app, &(PromptRequest){"Go to move:", jump, NULL, replay}, "");
    } else if (key == 't') {
        app_switch(screen->app, screen->play(screen->app, next_game_take_over(replay, &error)),
                   &error);
    } else if (key == '<' || key == '>') {
        autoplay_change_speed(&replay->autoplay, key == '>');
    } else if (!help_handle(screen->app, HELP_REPLAY, game_pane_dim(&screen->pane), event)) {
        replay_session_view(replay);
        game_pane_handle_view(&screen->pane, event);
    }
    return true;
}

static void close_screen(Screen *base)
{
    ReplayScreen *screen = (ReplayScreen *)base;
    replay_session_free(screen->replay);
    free(screen);
}

Screen *replay_screen_new(App *app, ReplaySession *replay, Screen *(*play)(App *, PlaySession *))
{
    if (!replay)
        return NULL;
    ReplayScreen *screen = must_allocate(1, sizeof *screen);
    *screen =
        (ReplayScreen){{.update = update, .draw = draw, .handle = handle, .close = close_screen},
                       app,
                       replay,
                       play,
                       .pane = {.app = app, .view = replay->view}};
    return &screen->base;
}
