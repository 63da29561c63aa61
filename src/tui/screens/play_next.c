/* From one game to the next: starting one by name, and the choices that an ending offers. */
#include "tui/screens/play.h"
#include "tui/screens/play_state.h"
#include "tui/screens/replay.h"

Screen *play_screen_for(App *app, const Pairing *pairing, const PlayOptions *options, Error *error)
{
    Settings settings;
    if (!pairing_resolve(pairing, &settings, error))
        return NULL;
    return play_screen(app, game_new(&settings, error), options, error);
}

Screen *play_screen_for_challenge(App *app, const Challenge *challenge, Error *error)
{
    Pairing pairing = {"human", challenge->bob, challenge->space, challenge->dim, 0, DEFAULT_SEED};
    return play_screen_for(app, &pairing, &(PlayOptions){.challenge = challenge}, error);
}

int play_first_dim(const char *alice)
{
    return alice_find(alice)->most_dim == MAX_DIM ? 3 : 0;
}

static Screen *rematch(const Play *play, Error *error)
{
    Settings settings = *session_position(play->session)->settings;
    PlayOptions options = {.challenge = play->challenge};
    if (match_bob(play->session->match)->uses_seed)
        settings.seed = (settings.seed + 1) & MAX_SEED;
    if (play->session->script) {
        const Position *script = game_position(play->session->script);
        options.script = game_branch(script->settings, script, error);
        if (!options.script)
            return NULL;
    }
    return play_screen(play->app, game_new(&settings, error), &options, error);
}

static Screen *next_challenge(const Play *play, Error *error)
{
    const Challenge *next = play->challenge[1].title ? play->challenge + 1 : challenges;
    return play_screen_for_challenge(play->app, next, error);
}

/* The next in the table who can meet this Bob. */
static Screen *next_adversary(const Play *play, Error *error)
{
    const Settings *settings = session_position(play->session)->settings;
    size_t count = 0, now = 0;
    for (; alice_types[count]; count++)
        if (alice_types[count] == match_alice(play->session->match))
            now = count;
    Screen *screen = NULL;
    for (size_t i = 1; i <= count && !screen; i++) {
        const AliceType *alice = alice_types[(now + i) % count];
        Pairing pairing = {alice->name, settings->bob, .dim = play_first_dim(alice->name),
                           .seed = settings->seed};
        if (alice->kind != ALICE_HUMAN)
            screen = play_screen_for(play->app, &pairing, &(PlayOptions){0}, error);
    }
    return screen;
}

bool play_may_leave(Play *play, bool warned)
{
    if (play->session->recorder.saved || warned)
        return true;
    Error error;
    error_set(&error, "This game is not saved. F saves it elsewhere; the same key again leaves.");
    app_warn(play->app, &error);
    play->warned_of_loss = true;
    return false;
}

bool play_handle_ending(Play *play, uint32_t key, bool warned)
{
    if (key == 'b' && coach_ready(&play->coach) == ADVICE_REVIEW && play->coach.review.found) {
        Review review = play->coach.review;
        session_rewind(play->session, review.moves);
        pace_set_running(&play->pace, false);
        play_catch_up(play);
        aim_at(&play->aim, review.better);
        return true;
    }
    if (key != 'a' && key != 'p' && key != 'n')
        return false;
    if (!play_may_leave(play, warned))
        return true;
    Error error;
    Screen *next = key == 'a' ? rematch(play, &error)
                   : key == 'p'
                       ? replay_screen_of(play->app, session_position(play->session), &error)
                   : play->challenge ? next_challenge(play, &error)
                                     : next_adversary(play, &error);
    app_switch(play->app, next, &error);
    return true;
}
