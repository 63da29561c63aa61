#include "tui/screens/replay.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/must_allocate.h"
#include "match/audit.h"
#include "scene/narration.h"
#include "tui/game/autoplay.h"
#include "tui/game/footer.h"
#include "tui/game/panel.h"
#include "tui/screens/help.h"
#include "tui/screens/take_over.h"

enum { PANEL_COLUMNS = 31 };
/* Enough to check any proof of a few dimensions before the first frame. */
#define AUDIT_PATIENCE 0.1

typedef struct {
    Screen screen;
    App *app;
    Record record;
    const Position *game;
    Board *board;
    bool board_is_current;
    Worker *auditor;
    Audit audit;
    size_t step; /* the moves on show; in a finished game, one more is the ending */
    Autoplay autoplay;
    Rect timeline;
} Replay;

static size_t last_step(const Replay *replay)
{
    return position_moves(replay->game) + replay->record.finished;
}

static size_t moves_shown(const Replay *replay)
{
    size_t moves = position_moves(replay->game);
    return replay->step < moves ? replay->step : moves;
}

/* Alice's reasons are given only for points that really are her answers. */
static const AliceType *genuine_alice(const Replay *replay, const Position *position)
{
    bool genuine =
        !worker_is_busy(replay->auditor) && position->point_count <= replay->audit.genuine_points;
    return genuine ? replay->audit.alice : NULL;
}

static void go_to(Replay *replay, size_t step)
{
    step = step > 0 ? step : 1;
    replay->step = step < last_step(replay) ? step : last_step(replay);
    replay->board_is_current = false;
}

/* Left until the board is needed: in a long game it is slower than a held key repeats. */
static void catch_up(Replay *replay)
{
    if (replay->board_is_current)
        return;
    replay->board_is_current = true;
    Position position = position_rewind(replay->game, moves_shown(replay));
    bool ending = replay->step > position_moves(replay->game);
    bool more = position.point_count < replay->game->point_count;
    board_show(replay->board,
               &(Moment){.position = &position,
                         .alice = genuine_alice(replay, &position),
                         .result = ending ? &replay->record.optimum : NULL,
                         .next = more ? position_point(replay->game, position.point_count) : NULL});
}

static double update(Screen *screen)
{
    Replay *replay = (Replay *)screen;
    size_t due = autoplay_take(&replay->autoplay, clock_seconds());
    if (worker_collect(replay->auditor, 0) || due > 0)
        go_to(replay, replay->step + due);
    if (replay->step == last_step(replay))
        autoplay_pause(&replay->autoplay);
    return autoplay_wait(&replay->autoplay, clock_seconds());
}

static void write_provenance(TextBlock *page, const Replay *replay)
{
    const Board *board = replay->board;
    if (!worker_is_busy(replay->auditor) && replay->audit.alice && !board->composer.alice)
        text_block_write(page, PEN(BAD), "From p%zu on, these are not the answers of Alice %s.",
                         replay->audit.genuine_points + 1, replay->audit.alice->name);
    text_block_gap(page);
    if (!replay->record.finished && replay->step == last_step(replay))
        text_block_say(page, BOLD(ACCENT), "The record ends here, unfinished. Press t to play on.");
    text_block_gap(page);
}

static void draw_panel(Replay *replay, Frame *frame, Rect rect)
{
    TextBlock page = text_block_new(frame, rect.columns);
    panel_score(&page, replay->board);
    if (replay->board->composer.result)
        panel_verdict(&page, replay->board);
    else
        panel_reasons(&page, replay->board, rect.rows);
    write_provenance(&page, replay);
    panel_finish(&page, replay->board, frame, rect);
}

static void draw_status(Replay *replay, Frame *frame, Rect line)
{
    char text[64];
    size_t moves = position_moves(replay->game);
    int digits = snprintf(text, sizeof text, "%zu", moves);
    if (replay->step > moves)
        snprintf(text, sizeof text, "%-*s  ", 9 + 2 * digits, "the end");
    else
        snprintf(text, sizeof text, "move %*zu of %zu  ", digits, replay->step, moves);
    frame_text_text(frame, &line, BOLD(TEXT), text);
    autoplay_draw(&replay->autoplay, frame, &line);
    replay->timeline = line;
    if (last_step(replay) > 0)
        screen_layout_timeline(frame, line, replay->step - 1, last_step(replay) - 1);
}

static void draw(Screen *screen, Frame *frame)
{
    Replay *replay = (Replay *)screen;
    Board *board = replay->board;
    const Settings *settings = replay->game->settings;
    catch_up(replay);
    ScreenLayout layout = screen_layout_of(frame, PANEL_COLUMNS);
    /* With her answer on show, the ghost is the ball that Bob is about to place. */
    bool ghost = (board->overlays.answer || board->overlays.map) &&
                 board->composer.position.pending &&
                 board->composer.position.ball_count < replay->game->ball_count;
    board_draw(board,
               ghost ? position_ball(replay->game, board->composer.position.ball_count) : NULL,
               frame, layout.picture);
    char right[PLAYER_NAME_SIZE + 32];
    snprintf(right, sizeof right, "replay%s%s", settings->bob[0] ? ", Bob: " : "", settings->bob);
    screen_layout_title(frame, narration_title(settings).text, right);
    draw_panel(replay, frame, layout.panel);
    draw_status(replay, frame, layout.status);
    KeyLine keys = {0};
    key_line_add(&keys, "← →", "step");
    key_line_add(&keys, "Space", replay->autoplay.running ? "pause" : "play");
    key_line_add(&keys, "t", "take over");
    key_line_add(&keys, "< >", "speed");
    footer_view_keys(&keys, board);
    screen_layout_keys(frame, &keys, app_leaving_verb(replay->app));
}

static bool jump(void *context, const char *text, Error *error)
{
    Replay *replay = context;
    char *end;
    long long move = strtoll(text, &end, 10);
    if (end[strspn(end, " ")] || move < 1 || (size_t)move > position_moves(replay->game))
        return FAIL(error, "name a move from 1 to %zu", position_moves(replay->game));
    go_to(replay, (size_t)move);
    return true;
}

static void step_by(Replay *replay, int direction, bool far)
{
    size_t stride = far ? last_step(replay) / 10 + 1 : 1;
    autoplay_pause(&replay->autoplay);
    if (direction > 0)
        go_to(replay, replay->step + stride);
    else
        go_to(replay, replay->step > stride ? replay->step - stride : 0);
}

static void toggle_playing(Replay *replay)
{
    if (replay->step == last_step(replay))
        go_to(replay, 0);
    if (replay->autoplay.running)
        autoplay_pause(&replay->autoplay);
    else
        autoplay_start(&replay->autoplay, clock_seconds());
}

static bool handle_key(Replay *replay, const Event *event)
{
    int direction = screen_layout_step_of(event);
    Error error;
    if (direction) {
        step_by(replay, direction, event->shift);
    } else if (event->key == PRESS_HOME || event->key == PRESS_END) {
        autoplay_pause(&replay->autoplay);
        go_to(replay, event->key == PRESS_HOME ? 0 : last_step(replay));
    } else if (event->key == ' ') {
        toggle_playing(replay);
    } else if (event->key == ':') {
        app_ask(replay->app, &(PromptRequest){"Go to move:", jump, NULL, replay}, "");
    } else if (event->key == 't') {
        Screen *game =
            take_over(replay->app, &replay->record, moves_shown(replay), &replay->audit, &error);
        app_switch(replay->app, game, &error);
    } else {
        return autoplay_handle(&replay->autoplay, event) ||
               help_handle(replay->app, HELP_REPLAY, event);
    }
    return true;
}

static bool handle(Screen *screen, const Event *event)
{
    Replay *replay = (Replay *)screen;
    if (event->kind == EVENT_KEY && event->key == 't' && worker_is_busy(replay->auditor))
        return false;
    if (screen_layout_timeline_is_hit(replay->timeline, event) && last_step(replay) > 0) {
        go_to(replay, 1 + screen_layout_timeline_at(replay->timeline, event->column,
                                                    last_step(replay) - 1));
    } else if (event->kind != EVENT_KEY || !handle_key(replay, event)) {
        catch_up(replay);
        board_handle(replay->board, event);
    }
    return true;
}

static void close_replay(Screen *screen)
{
    Replay *replay = (Replay *)screen;
    worker_free(replay->auditor);
    board_free(replay->board);
    record_clear(&replay->record);
    free(replay);
}

static void audit(void *context, const Cancel *cancel)
{
    Replay *replay = context;
    if (!audit_points(replay->game, &replay->audit, cancel, NULL))
        replay->audit = (Audit){0};
}

Screen *replay_screen(App *app, Record *record, bool to_resume)
{
    Replay *replay = must_allocate(1, sizeof *replay);
    replay->screen = (Screen){update, draw, handle, close_replay, NULL};
    replay->app = app;
    replay->record = *record;
    *record = (Record){0};
    replay->game = game_position(replay->record.game);
    replay->board = board_new(app);
    replay->autoplay = autoplay_new(app_preferences(app)->speed);
    replay->auditor = worker_new(app);
    worker_start(replay->auditor, audit, replay);
    worker_collect(replay->auditor, AUDIT_PATIENCE);
    go_to(replay, to_resume && !replay->record.finished ? last_step(replay) : 0);
    catch_up(replay);
    board_suit(replay->board, alice_find(replay->game->settings->alice));
    return &replay->screen;
}

/* The centres are rounded, which is good enough for a picture. */
static bool copy_result(const Match *match, Optimum *copy, Error *error)
{
    const Optimum *result = match_result(match);
    *copy = *result;
    copy->cover = must_have(witness_new(match_position(match)->space));
    for (size_t i = 0; result->cover && i < witness_count(result->cover); i++)
        if (!witness_add(copy->cover, witness_centre(result->cover, i), error))
            return false;
    return true;
}

Screen *replay_screen_of(App *app, const Match *match, Error *error)
{
    const Position *position = match_position(match);
    Record record = {.game = game_branch(position->settings, position, error), .finished = true};
    if (record.game && copy_result(match, &record.optimum, error))
        return replay_screen(app, &record, false);
    record_clear(&record);
    return NULL;
}
