#include "app/session/replay_session.h"

#include <stdlib.h>

#include "app/session/saved_games.h"
#include "app/view/game_text.h"
#include "base/must_allocate.h"

/* Enough to check any proof of a few dimensions before the first picture. */
#define AUDIT_PATIENCE 0.1

static void audit(void *context, const Cancel *cancel)
{
    ReplaySession *replay = context;
    if (!audit_points(replay->game, &replay->audit, cancel, NULL))
        replay->audit = (Audit){0};
}

ReplaySession *replay_session_new(SessionContext *context, Record *record, bool to_resume)
{
    ReplaySession *replay = must_allocate(1, sizeof *replay);
    replay->record = *record;
    *record = (Record){0};
    replay->game = game_position(replay->record.game);
    replay->last_step = position_moves(replay->game) + replay->record.finished;
    replay->view = game_view_new(context);
    replay->autoplay = autoplay_new(context->host->speed);
    replay->auditor.host = context->host;
    worker_start(&replay->auditor, audit, replay);
    const AliceType *alice = alice_find(replay->game->settings->alice);
    worker_collect(&replay->auditor, alice && alice->slow ? 0 : AUDIT_PATIENCE);
    replay_session_go_to(replay,
                         to_resume && !replay->record.finished ? (long)replay->last_step : 0);
    game_view_suit(replay_session_view(replay), alice);
    return replay;
}

ReplaySession *replay_session_of(SessionContext *context, const Position *position,
                                 const Optimum *result)
{
    Record record = saved_games_copy(position, result);
    return replay_session_new(context, &record, false);
}

void replay_session_free(ReplaySession *replay)
{
    worker_free(&replay->auditor);
    game_view_free(replay->view);
    record_clear(&replay->record);
    free(replay);
}

void replay_session_go_to(ReplaySession *replay, long step)
{
    step = step > 0 ? step : 1;
    replay->step = (size_t)step < replay->last_step ? (size_t)step : replay->last_step;
    replay->view_is_current = false;
}

double replay_session_update(ReplaySession *replay)
{
    size_t due = autoplay_take(&replay->autoplay, replay->view->context->host->now());
    if (worker_collect(&replay->auditor, 0) || due > 0)
        replay_session_go_to(replay, (long)(replay->step + due));
    if (replay->step == replay->last_step)
        replay->autoplay.running = false;
    return autoplay_wait(&replay->autoplay, replay->view->context->host->now());
}

void replay_session_play_or_pause(ReplaySession *replay)
{
    if (replay->step == replay->last_step)
        replay_session_go_to(replay, 0);
    if (replay->autoplay.running)
        replay->autoplay.running = false;
    else
        autoplay_start(&replay->autoplay, replay->view->context->host->now());
}

GameView *replay_session_view(ReplaySession *replay)
{
    if (replay->view_is_current)
        return replay->view;
    replay->view_is_current = true;
    const Position *game = replay->game;
    bool ending = replay->step > position_moves(game);
    Position now = position_rewind(game, replay->step - ending);
    /* Alice's reasons are given only for points that really are her answers. */
    bool genuine = !replay->auditor.busy && now.point_count <= replay->audit.genuine_points;
    game_view_show(replay->view, &now, genuine ? replay->audit.alice : NULL,
                   ending ? &replay->record.optimum : NULL,
                   now.point_count < game->point_count ? position_point(game, now.point_count)
                                                       : NULL);
    replay->view->next_ball = now.pending && now.ball_count < game->ball_count
                                  ? position_ball(game, now.ball_count)
                                  : NULL;
    return replay->view;
}

void replay_session_text(ReplaySession *replay, Page *page)
{
    game_text_position(replay_session_view(replay), &page->text);
    if (!replay->auditor.busy && replay->audit.alice && !replay->view->composer.alice)
        passage_add(&page->text, TONE_BAD, "From p%zu on, these are not the answers of Alice %s.",
                    replay->audit.genuine_points + 1, replay->audit.alice->name);
    if (!replay->record.finished && replay->step == replay->last_step) {
        passage_add(&page->text, TONE_HEADING, "The record ends here, unfinished.");
        passage_add(&page->text, TONE_HEADING, "Press %s to continue.",
                    action_mention(ACTION_TAKE_OVER).text)
            ->attached = true;
    }
}
