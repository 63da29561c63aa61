#include "tui/screens/take_over.h"

#include "base/text.h"
#include "tui/screens/play.h"

/* Once the last ball is down nothing is left to play, so he starts before it. */
static Position starting_position(const Record *record, size_t moves)
{
    const Position *whole = game_position(record->game);
    if (record->finished && moves == position_moves(whole))
        while (moves > 0 && !position_rewind(whole, moves).pending)
            moves--;
    return position_rewind(whole, moves);
}

/* A person as Alice who stopped halfway comes back as Alice. */
static bool resumes_as_alice(const Record *record, size_t moves)
{
    const Position *whole = game_position(record->game);
    const AliceType *alice = alice_find(whole->settings->alice);
    return !record->finished && moves == position_moves(whole) && alice && !alice->move &&
           alice_suits(alice, whole->settings, NULL);
}

/* A command in a record is never run: a person stands in for a bot. */
static const char *bob_to_resume(const Settings *settings)
{
    const BobType *bob = bob_find(settings->bob);
    return bob && !bob_is_bot(bob) && bob_suits(bob, &settings->space, NULL) ? bob->name : "human";
}

Screen *take_over(App *app, const Record *record, size_t moves, const Audit *audit, Error *error)
{
    Position start = starting_position(record, moves);
    Settings settings = *start.settings;
    PlayOptions options = {0};
    bool as_alice = resumes_as_alice(record, moves);
    bool genuine = audit->alice && start.point_count <= audit->genuine_points;
    text_copy(settings.bob, sizeof settings.bob,
              as_alice ? bob_to_resume(start.settings) : "human");
    if (!as_alice && !genuine) {
        text_copy(settings.alice, sizeof settings.alice, "file");
        settings.epsilon = 0;
        options.script = game_branch(&settings, game_position(record->game), error);
        if (!options.script)
            return NULL;
    }
    return play_screen(app, game_branch(&settings, &start, error), &options, error);
}
