#include "app/session/next_game.h"

#include "base/text.h"

PlaySession *next_game_rematch(const PlaySession *play, Error *error)
{
    Settings settings = *play->position->settings;
    PlayOptions options = {0};
    if (match_bob(play->match)->uses_seed || settings.alice_is_bot)
        settings.seed = (settings.seed + 1) & MAX_SEED;
    if (play->options.script) {
        options.script = game_branch(&settings, game_position(play->options.script), error);
        if (!options.script)
            return NULL;
    }
    return play_session_new(play->view->context, game_new(&settings, error), &options, error);
}

PlaySession *next_game_in_order(const PlaySession *play, Error *error)
{
    const Settings *settings = play->position->settings;
    size_t count = 0, now = 0;
    for (; alice_types[count]; count++)
        if (alice_types[count] == match_alice(play->match))
            now = count;
    PlaySession *next = NULL;
    for (size_t i = 1; i <= count && !next; i++) {
        const AliceType *alice = alice_types[(now + i) % count];
        Pairing pairing = {alice->name, settings->bob, .dim = alice->first_dim,
                           .seed = settings->seed};
        if (alice->move)
            next = play_session_for(play->view->context, &pairing, &(PlayOptions){0}, error);
    }
    return next;
}

/* Once the last ball is down nothing is left to play, so he starts before it. */
static Position starting_position(const Record *record, size_t moves)
{
    const Position *game = game_position(record->game);
    if (record->finished && moves == position_moves(game))
        while (moves > 0 && !position_rewind(game, moves).pending)
            moves--;
    return position_rewind(game, moves);
}

/* A person as Alice who stopped halfway comes back as Alice. */
static bool resumes_as_alice(const Record *record, size_t moves)
{
    const Position *game = game_position(record->game);
    const AliceType *alice = alice_find(game->settings->alice);
    return !record->finished && moves == position_moves(game) && alice && !alice->move &&
           alice_suits(alice, game->settings, NULL);
}

/* A command in a record is never run: a person stands in for a bot. */
static const char *bob_to_resume(const Settings *settings)
{
    const BobType *bob = bob_find(settings->bob);
    return bob && !bob_is_bot(bob) && bob_suits(bob, &settings->space, NULL) ? bob->name : "human";
}

PlaySession *next_game_take_over(const ReplaySession *replay, Error *error)
{
    const Record *record = &replay->record;
    size_t moves = replay->step - (replay->step > position_moves(replay->game));
    Position start = starting_position(record, moves);
    Settings settings = *start.settings;
    PlayOptions options = {0};
    bool as_alice = resumes_as_alice(record, moves);
    bool genuine = replay->audit.alice && start.point_count <= replay->audit.genuine_points;
    text_copy(settings.bob, sizeof settings.bob,
              as_alice ? bob_to_resume(start.settings) : "human");
    if (!as_alice && !genuine) {
        text_copy(settings.alice, sizeof settings.alice, "file");
        settings.epsilon = 0;
        options.script = game_branch(&settings, game_position(record->game), error);
        if (!options.script)
            return NULL;
    }
    return play_session_new(replay->view->context, game_branch(&settings, &start, error), &options,
                            error);
}
