/* The games under assets/games, as they are compiled in: each is sound, and no case is missing. */
#include <stdio.h>
#include <string.h>

#include "base/assets.h"
#include "engine/match/audit.h"
#include "engine/record/reader.h"
#include "support/test.h"

static bool is_game(const Asset *asset)
{
    return strcmp(asset->folder, "games") == 0;
}

static Record read_sample(const Asset *asset)
{
    assert_non_null(asset);
    FILE *stream = fmemopen((void *)asset->text, asset->size, "r");
    assert_non_null(stream);
    Record record;
    Error error;
    if (!record_read(stream, &record, &error))
        fail_msg("%s: %s", asset->name, error.message);
    fclose(stream);
    return record;
}

/* One bit for each case of her proof that the game goes through. */
static unsigned cases_met(const AliceType *alice, const Position *game)
{
    unsigned cases = 0;
    for (size_t i = 0; i < game->point_count; i++) {
        Position before = position_before_point(game, i);
        Plan plan;
        assert_true(alice_move(alice, &before, &plan, NULL, NULL));
        if (plan.proof_case != NO_CASE)
            cases |= 1U << plan.proof_case;
    }
    return cases;
}

static size_t balls_in(const char *name)
{
    Record record = read_sample(asset_find("games", name));
    size_t balls = game_position(record.game)->ball_count;
    record_clear(&record);
    return balls;
}

static void assert_one_ball_holds_all(const Record *record)
{
    const Position *game = game_position(record->game);
    assert_int_equal(record->optimum.upper, 1);
    for (size_t i = 0; i < game->point_count; i++)
        assert_true(space_covers(game->space, witness_centre(record->optimum.cover, 0),
                                 position_point(game, i)));
}

TEST(every_sample_is_a_complete_game_of_its_alice)
{
    for (const Asset *asset = assets; asset->name; asset++) {
        if (!is_game(asset))
            continue;
        Record record = read_sample(asset);
        const Position *game = game_position(record.game);
        Audit audit;
        assert_true(audit_points(game, &audit, NULL, NULL));
        if (!record.finished || !audit.complete)
            fail_msg("%s is unfinished, or its points are not Alice's answers", asset->name);
        else if (audit.alice->fixed_against)
            assert_int_equal(game->ball_count, game->point_count);
        else if (audit.alice->hunt_margin == 0)
            assert_int_equal(game->ball_count, alice_target(audit.alice, game->space->dim));
        assert_one_ball_holds_all(&record);
        record_clear(&record);
    }
}

TEST(the_samples_show_every_adversary_and_every_case)
{
    for (const AliceType *const *alice = alice_types; *alice; alice++) {
        unsigned cases = 0, games = 0;
        for (const Asset *asset = assets; asset->name; asset++) {
            if (!is_game(asset))
                continue;
            Record record = read_sample(asset);
            const Position *game = game_position(record.game);
            if (strcmp(game->settings->alice, (*alice)->name) == 0) {
                cases |= cases_met(*alice, game);
                games++;
            }
            record_clear(&record);
        }
        if (games == 0 && (*alice)->move)
            fail_msg("no sample shows %s", (*alice)->name);
        for (size_t i = 0; i < (*alice)->case_count; i++)
            if (!(cases >> i & 1))
                fail_msg("no sample of %s shows: %s", (*alice)->name, (*alice)->cases[i].label);
    }
}

TEST(the_hunts_end_as_their_names_say)
{
    size_t target = alice_find("hunter")->target;
    assert_int_equal(balls_in("hunter-won"), target);
    assert_true(balls_in("hunter-lost") > target);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_sample_is_a_complete_game_of_its_alice),
        cmocka_unit_test(the_samples_show_every_adversary_and_every_case),
        cmocka_unit_test(the_hunts_end_as_their_names_say),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
