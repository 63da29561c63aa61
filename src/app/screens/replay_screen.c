#include "app/screens/replay_screen.h"

#include <stdlib.h>
#include <string.h>

#include "app/input/view_input.h"
#include "app/session/next_game.h"
#include "app/view/game_text.h"
#include "engine/record/print.h"

typedef struct {
    Screen screen;
    ReplaySession *replay;
    Screen *(*play)(App *, PlaySession *);
    ReplaySession *shorter; /* if two games are compared: the one that follows `replay` */
    Comparison comparison;
} ReplayScreen;

static ReplaySession *session_of(const Screen *screen)
{
    return ((const ReplayScreen *)screen)->replay;
}

static double update(Screen *screen)
{
    if (screen->scene)
        replay_session_update(((ReplayScreen *)screen)->shorter);
    return replay_session_update(session_of(screen));
}

static void offer(Screen *screen, Offers *offers)
{
    offers_list(offers, ACTION_STEP, NULL);
    offers_list(offers, ACTION_PLAY, session_of(screen)->autoplay.running ? "pause" : "play");
    if (!screen->scene)
        offers_list(offers, ACTION_TAKE_OVER, NULL);
    offers_list(offers, ACTION_SPEED, NULL);
    offers_allow(offers, ACTION_STRIDE, false);
    offers_allow(offers, ACTION_ENDS, false);
    offers_allow(offers, ACTION_JUMP, false);
    if (!screen->scene)
        view_input_offer(screen, offers);
}

static void describe_game(Screen *screen, Page *page)
{
    ReplaySession *replay = session_of(screen);
    const Settings *settings = replay->game->settings;
    replay_session_view(replay);
    screen_compose(screen, page);
    text_copy(page->title, sizeof page->title, narration_title(settings).text);
    text_append(page->progress, sizeof page->progress, "replay%s%s",
                settings->bob[0] ? ", Bob: " : "", settings->bob);
    replay_session_text(replay, page);
    page->file = (Phrase){"game.jsonl"};
}

static void describe(Screen *screen, Page *page)
{
    ReplaySession *replay = session_of(screen);
    size_t moves = position_moves(replay->game);
    page_reset(page, PAGE_GAME);
    if (screen->scene) {
        text_copy(page->title, sizeof page->title, "Two games side by side");
        comparison_show(&((ReplayScreen *)screen)->comparison, replay->step, page);
    } else {
        describe_game(screen, page);
    }
    if (replay->step > moves)
        passage_add(&page->status, TONE_PLAIN, STRONG("the end"));
    else
        passage_add(&page->status, TONE_PLAIN, STRONG("move %zu of %zu"), replay->step, moves);
    game_text_autoplay(&replay->autoplay, page);
    text_copy(page->link, sizeof page->link, "replay");
    if (screen->origin_key)
        page_link(page, screen->origin_key, "%s", screen->origin.text);
    if (replay->last_step > 0) {
        page_link(page, "move", "%zu", replay->step);
        page->timeline_at = replay->step - 1;
        page->timeline_of = replay->last_step - 1;
    }
}

static bool jump(Screen *screen, const char *text, Error *error)
{
    ReplaySession *replay = session_of(screen);
    char *end;
    long move = strtol(text, &end, 10);
    if (end[strspn(end, " ")] || move < 1 || (size_t)move > position_moves(replay->game))
        return FAIL(error, "name a move from 1 to %zu", position_moves(replay->game));
    replay_session_go_to(replay, move);
    return true;
}

static void step_by(ReplaySession *replay, size_t steps, bool forward)
{
    replay->autoplay.running = false;
    replay_session_go_to(replay, (long)replay->step + (forward ? (long)steps : -(long)steps));
}

static void take_over(ReplayScreen *screen)
{
    App *app = screen->screen.app;
    Error error;
    app_switch(app, screen->play(app, next_game_take_over(screen->replay, &error)), &error);
}

static bool act(Screen *screen, Action action, size_t number)
{
    ReplaySession *replay = session_of(screen);
    switch (action) {
    case ACTION_STEP: step_by(replay, 1, number == 1); break;
    case ACTION_STRIDE: step_by(replay, replay->last_step / 10 + 1, number == 1); break;
    case ACTION_ENDS: step_by(replay, replay->last_step, number == 1); break;
    case ACTION_PICK_STEP: replay_session_go_to(replay, (long)(number + 1)); break;
    case ACTION_PLAY: replay_session_play_or_pause(replay); break;
    case ACTION_JUMP: app_ask(screen->app, &(PromptRequest){"Go to move:", jump, NULL}, ""); break;
    case ACTION_TAKE_OVER: take_over((ReplayScreen *)screen); break;
    case ACTION_SPEED: autoplay_change_speed(&replay->autoplay, number == 1); break;
    default: replay_session_view(replay); return false;
    }
    return true;
}

/* Who answers him depends on the audit. */
static bool must_wait(Screen *screen, Action action)
{
    return action == ACTION_TAKE_OVER && session_of(screen)->auditor.busy;
}

static bool print(Screen *screen, FILE *stream, Error *error)
{
    const ReplaySession *replay = session_of(screen);
    return record_print(stream, &(Printed){0}, replay->game,
                        replay->record.finished ? &replay->record.optimum : NULL, error);
}

static void close_screen(Screen *screen)
{
    ReplayScreen *own = (ReplayScreen *)screen;
    replay_session_free(own->replay);
    if (own->shorter)
        replay_session_free(own->shorter);
    scene_free(&own->comparison.scene);
}

Screen *replay_screen_new(App *app, ReplaySession *replay, Screen *(*play)(App *, PlaySession *))
{
    static const ScreenType type = {update,    offer, act,   describe,    NULL,
                                    must_wait, NULL,  print, close_screen};
    if (!replay)
        return NULL;
    ReplayScreen *made =
        screen_new(sizeof *made, &type, app, replay->view, TOPIC_REPLAY | TOPIC_SHOW | TOPIC_VIEW);
    made->replay = replay;
    made->play = play;
    return &made->screen;
}

Screen *replay_screen_compare(App *app, const Comparison *both)
{
    bool second_leads = both->games[1]->last_step > both->games[0]->last_step;
    ReplayScreen *made = (ReplayScreen *)replay_screen_new(app, both->games[second_leads], NULL);
    made->shorter = both->games[!second_leads];
    made->comparison = *both;
    made->screen.scene = &made->comparison.scene;
    made->screen.topics = TOPIC_REPLAY;
    return &made->screen;
}
