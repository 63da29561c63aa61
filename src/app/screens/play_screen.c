#include "app/screens/play_screen.h"

#include "app/app.h"
#include "app/input/aim_input.h"
#include "app/input/view_input.h"
#include "app/screens/play_page.h"
#include "app/screens/replay_screen.h"
#include "app/session/next_game.h"
#include "engine/record/print.h"

typedef struct {
    Screen screen;
    PlaySession *play;
} PlayScreen;

static PlaySession *session_of(const Screen *screen)
{
    return ((const PlayScreen *)screen)->play;
}

static double update(Screen *screen)
{
    PlaySession *play = session_of(screen);
    if (hints_ready(&play->hints) == ADVICE_HINT) {
        aim_at(&play->view->aim, play->hints.hint);
        play->view->aim_area = box_empty();
        hints_forget(&play->hints);
        app_tell(screen->app, "Hint: the disk is now at the best centre that a search found.");
    }
    bool was_empty = play->position->point_count == 0;
    double wait = play_session_update(play);
    /* The view of her first point must not depend on whether a frame came before it. */
    if (was_empty && play->position->point_count > 0)
        screen->camera = (Camera){0};
    return wait;
}

static void offer_lines(const PlaySession *play, Offers *offers)
{
    if (play->lines.count < 2)
        return;
    offers_list(offers, ACTION_OTHER_LINE, NULL);
    offers_list(offers, ACTION_COMPARE, NULL);
}

static void offer_move(const Screen *screen, const PlaySession *play, Offers *offers)
{
    const AliceType *alice = play->view->composer.alice;
    bool aiming = play->view->aim.kind != AIM_NONE;
    if (aiming)
        aim_input_offer(screen, offers, NULL, play->position->pending ? "place" : "show");
    aim_input_offer_more(screen, offers);
    if (aim_may_find_open(&play->view->aim))
        offers_list(offers, ACTION_AIM_OPEN, NULL);
    if (play_session_turn(play) == TURN_PERSON_ALICE)
        offers_list(offers, ACTION_FINISH, NULL);
    offers_allow(offers, ACTION_HINT, alice && alice->hunt_margin > 0);
    offers_list(offers, ACTION_UNDO, NULL);
    offer_lines(play, offers);
    if (aiming)
        offers_allow(offers, ACTION_TYPE_PLACE, play->position->space->dim < 3);
}

static void offer(Screen *screen, Offers *offers)
{
    const PlaySession *play = session_of(screen);
    bool over = play_session_turn(play) == TURN_OVER;
    if (over) {
        if (play_session_hunt_is_lost(play))
            offers_list(offers, ACTION_MISTAKE, NULL);
        offer_lines(play, offers);
        offers_list(offers, ACTION_AGAIN, NULL);
        offers_list(offers, ACTION_REPLAY, NULL);
        offers_list(offers, ACTION_NEXT_GAME, NULL);
    } else if (play->failed) {
        offers_list(offers, ACTION_RETRY, NULL);
    } else if (play->watched) {
        offers_list(offers, ACTION_PAUSE, play->autoplay.running ? "pause" : "step");
        offers_allow(offers, ACTION_CONTINUE, !play->autoplay.running);
        offers_list(offers, ACTION_SPEED, NULL);
        offers_list(offers, ACTION_UNDO, "back");
    } else {
        offer_move(screen, play, offers);
    }
    offers_list(offers, ACTION_UNDO, NULL);
    offer_lines(play, offers);
    offers_allow(offers, ACTION_REDO, false)->refused = !play_session_undone(play);
    offers_allow(offers, ACTION_HINT, false)->refused =
        over || !play->bob_is_person || !bob_for_hints(play->position->space);
    if (play->watched)
        offers_allow(offers, ACTION_STEP, false)->refused = over;
    if (play->lines.host->typed_path)
        offers_allow(offers, ACTION_SAVE_AS, false);
    view_input_offer(screen, offers);
}

static void describe(Screen *screen, Page *page)
{
    page_reset(page, PAGE_GAME);
    screen_compose(screen, page);
    play_page_write(session_of(screen), page);
}

static void make_move(Screen *screen, const Coord *move)
{
    Error error;
    if (!play_session_move(session_of(screen), move, &error))
        app_warn(screen->app, &error);
}

static void aimed(Screen *screen, bool chosen)
{
    if (chosen)
        make_move(screen, screen->view->aim.at);
}

static void ask_for_hint(App *app, PlaySession *play)
{
    if (play_session_turn(play) != TURN_PERSON_BOB)
        app_tell(app, "Hints are for Bob's turn.");
    else if (!bob_for_hints(play->position->space))
        app_tell(app, "No hint here: hints are only for the plane, with unit disks.");
    else
        hints_ask(&play->hints, ADVICE_HINT, play->position);
}

static bool save_elsewhere(Screen *screen, const char *text, Error *error)
{
    PlaySession *play = session_of(screen);
    Recorder *recorder = &play->chosen;
    char path[PATH_MAX];
    if (!recorder->host->typed_path(text, path, error) ||
        !recorder_move_to(recorder, path, false, play->position, match_result(play->match), error))
        return false;
    if (!recorder->saved) /* there was room for the moves, but not the result */
        return FAIL(error, "%s", recorder->trouble.message);
    app_tell(screen->app, "The game is now saved in %s", text_phrase("%s", path).text);
    return true;
}

/* Leaving an unsaved game takes the same action twice in a row. False lets the application leave.
 */
static bool leave(App *app, PlaySession *play, Action action)
{
    Error error;
    if (play_session_save_again(play) && !app_confirm(app)) {
        app_tell(app, "This game is not saved. %s saves it elsewhere; %s again leaves.",
                 action_mention(ACTION_SAVE_AS).text, action_mention(action).text);
    } else if (action == ACTION_LEAVE) {
        return false;
    } else if (action == ACTION_REPLAY) {
        ReplaySession *replay =
            replay_session_of(app_context(app), play->position, match_result(play->match));
        Screen *screen = replay_screen_new(app, replay, play_screen_new);
        screen_set_origin(screen, "_saved", play_session_recorder(play)->path);
        app_switch(app, screen, &error);
    } else {
        PlaySession *next =
            (action == ACTION_AGAIN ? next_game_rematch : next_game_in_order)(play, &error);
        app_switch(app, play_screen_new(app, next), &error);
    }
    return true;
}

/* Opens at the move where the present line parts from the nearest. The earlier is on the left. */
static void compare(App *app, PlaySession *play)
{
    Lines *lines = &play->lines;
    size_t other = lines_nearest(lines, play->position);
    size_t pair[2] = {other < lines->present ? other : lines->present,
                      other < lines->present ? lines->present : other};
    Comparison both = {0};
    lines_keep(lines, play->position, match_result(play->match));
    for (int side = 0; side < 2; side++) {
        const Record *copy = &lines->items[pair[side]].copy;
        both.games[side] = replay_session_of(app_context(app), game_position(copy->game),
                                             copy->finished ? &copy->optimum : NULL);
        both.names[side] = text_phrase("Line %zu", pair[side] + 1);
    }
    Screen *screen = replay_screen_compare(app, &both);
    screen->type->act(screen, ACTION_PICK_STEP,
                      lines_common_moves(both.games[0]->game, both.games[1]->game));
    screen_set_origin(screen, "_saved", play_session_recorder(play)->path);
    app_open(app, screen);
}

static void step(Screen *screen, bool forward)
{
    PlaySession *play = session_of(screen);
    if (!forward && !play_session_undo(play))
        app_tell(screen->app, "Nothing to undo.");
    else if (forward && play->watched)
        play_session_pause(play, true);
    else if (forward && play_session_undone(play))
        make_move(screen, play_session_undone(play));
    else if (forward)
        app_tell(screen->app, "Nothing to redo.");
}

static bool act(Screen *screen, Action action, size_t number)
{
    PlaySession *play = session_of(screen);
    const Host *host = play->lines.host;
    Error error;
    switch (action) {
    case ACTION_LEAVE:
    case ACTION_AGAIN:
    case ACTION_REPLAY:
    case ACTION_NEXT_GAME: return leave(screen->app, play, action);
    case ACTION_RETRY: play_session_try_again(play); break;
    case ACTION_UNDO:
    case ACTION_REDO: step(screen, action == ACTION_REDO); break;
    case ACTION_OTHER_LINE: play_session_next_line(play); break;
    case ACTION_COMPARE: compare(screen->app, play); break;
    case ACTION_STEP: step(screen, number == 1); break;
    case ACTION_PAUSE: play_session_pause(play, !play->autoplay.running); break;
    case ACTION_CONTINUE: autoplay_start(&play->autoplay, host->now()); break;
    case ACTION_SPEED: autoplay_change_speed(&play->autoplay, number == 1); break;
    case ACTION_MISTAKE: play_session_return_to_mistake(play); break;
    case ACTION_HINT: ask_for_hint(screen->app, play); break;
    case ACTION_FINISH:
        if (!play_session_finish(play, &error))
            app_warn(screen->app, &error);
        break;
    case ACTION_SAVE_AS:
        app_ask(screen->app, &(PromptRequest){"Save the game in:", save_elsewhere, NULL},
                recorder_name(host, play->position->settings, 1).text);
        break;
    default: return false;
    }
    return true;
}

/* What a person does while the other side thinks is meant for the position after that. */
static bool must_wait(Screen *screen, Action action)
{
    const PlaySession *play = session_of(screen);
    bool thinking = !play->watched && play_session_turn(play) == TURN_PROGRAM && !play->failed;
    return (thinking || play->hints.wanted == ADVICE_HINT) && !action_table[action].never_waits;
}

static bool print(Screen *screen, FILE *stream, Error *error)
{
    const Match *match = session_of(screen)->match;
    return record_print(stream, &(Printed){0}, match_position(match), match_result(match), error);
}

static void close_screen(Screen *screen)
{
    PlaySession *play = session_of(screen);
    const Recorder *failed = play_session_save_again(play);
    if (failed) {
        Error trouble = failed->trouble;
        error_prefix(&trouble, "the game was not saved");
        app_fail(screen->app, &trouble);
    }
    if (play->failed)
        app_fail(screen->app, &play->failure);
    play_session_free(play);
}

Screen *play_screen_new(App *app, PlaySession *play)
{
    static const ScreenType type = {update,    offer, act,   describe,    aimed,
                                    must_wait, NULL,  print, close_screen};
    if (!play)
        return NULL;
    unsigned topics = play->watched ? TOPIC_WATCH : TOPIC_AIM | TOPIC_GAME;
    PlayScreen *made =
        screen_new(sizeof *made, &type, app, play->view, topics | TOPIC_SHOW | TOPIC_VIEW);
    made->play = play;
    made->screen.may_hang =
        bob_is_bot(match_bob(play->match)) || play->position->settings->alice_is_bot;
    return &made->screen;
}
