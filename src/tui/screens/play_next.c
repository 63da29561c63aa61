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
        Pairing pairing = {alice->name, settings->bob, .dim = alice->first_dim,
                           .seed = settings->seed};
        if (alice->move)
            screen = play_screen_for(play->app, &pairing, &(PlayOptions){0}, error);
    }
    return screen;
}

bool play_may_leave(Play *play, uint32_t key)
{
    if (play->session->recorder.saved || key == play->leaving_key)
        return true;
    Error error;
    error_set(&error, "This game is not saved. F saves it elsewhere; the same key again leaves.");
    app_warn(play->app, &error);
    play->leaving_key = key;
    return false;
}

static bool return_to_reviewed_move(Play *play)
{
    if (hints_ready(&play->hints) != ADVICE_REVIEW || !play->hints.review.found)
        return false;
    Review review = play->hints.review;
    session_rewind(play->session, review.moves);
    autoplay_pause(&play->autoplay);
    play->steps_owed = 0;
    play_catch_up(play);
    aim_at(&play->aim, review.better);
    return true;
}

static Screen *sequel(const Play *play, uint32_t key, Error *error)
{
    if (key == 'a')
        return rematch(play, error);
    if (key == 'p')
        return replay_screen_of(play->app, play->session->match, error);
    return play->challenge ? next_challenge(play, error) : next_adversary(play, error);
}

bool play_handle_ending(Play *play, uint32_t key)
{
    if (key == 'b')
        return return_to_reviewed_move(play);
    if (key != 'a' && key != 'p' && key != 'n')
        return false;
    Error error;
    if (play_may_leave(play, key))
        app_switch(play->app, sequel(play, key, &error), &error);
    return true;
}
