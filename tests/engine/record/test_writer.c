#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/random.h"
#include "engine/record/reader.h"
#include "engine/record/writer.h"
#include "support/scratch.h"
#include "support/test.h"

static Scratch scratch;
static Game *game;
static const Position *position;
static RecordWriter *writer;
static Error error;

static void begin(Game *new_game)
{
    scratch = scratch_new();
    game = new_game;
    position = game_position(game);
    writer = record_writer_open(scratch.file, false, position, &error);
    assert_non_null(writer);
}

static void begin_in_the_plane(void)
{
    begin(game_new(&(Settings){.space = test_space(SPACE_EUCLIDEAN, 2)}, NULL));
}

static void end(void)
{
    record_writer_close(writer);
    game_free(game);
    scratch_remove(&scratch);
}

static bool save(const Optimum *result)
{
    return record_writer_sync(writer, position, result, &error);
}

/* Bob centres; Alice plays at random, and is often covered. */
static void move(Random *random)
{
    Coord point[] = {(Coord)random_below(random, 9 * COORD_ONE), -(Coord)random_below(random, 99)};
    assert_true(position->pending ? game_place(game, position->last_point, NULL)
                                  : game_show(game, point, NULL));
}

static void assert_saved(const Position *expected, bool finished)
{
    Record record;
    if (!record_load(scratch.file, &record, &error))
        fail_msg("%s", error.message);
    const Position *found = game_position(record.game);
    assert_int_equal(record.finished, finished);
    assert_int_equal(found->point_count, expected->point_count);
    assert_int_equal(found->ball_count, expected->ball_count);
    for (size_t i = 0; expected->points && i < found->point_count; i++)
        assert_memory_equal(position_point(found, i), position_point(expected, i), 16);
    for (size_t i = 0; i < found->ball_count; i++)
        assert_memory_equal(position_ball(found, i), position_ball(expected, i), 16);
    record_clear(&record);
}

TEST(the_text_is_that_of_the_manual)
{
    begin(game_new(&(Settings){test_space(SPACE_SQUARE, 2), "square", "human", .seed = 1}, NULL));
    const Coord *moves[] = {POINT(0, 0), POINT(-0.5, 0), POINT(1, 1),
                            POINT(1, 1), POINT(2, 0),    POINT(2, 0)};
    for (int i = 0; i < 6; i++)
        assert_true((i % 2 ? game_place : game_show)(game, moves[i], NULL));
    Optimum result = {1, 1, witness_new(position->space)};
    assert_true(witness_add(result.cover, POINT(1, 0), NULL) && save(&result));
    char written[1024];
    snprintf(written, sizeof written, "%s", scratch_text(&scratch));
    assert_string_equal(written,
                        scratch_text(&(Scratch){.file = "tests/release/games/square.jsonl"}));
    optimum_clear(&result);
    end();
}

TEST(a_witness_between_grid_values_stays_exact)
{
    begin_in_the_plane();
    Optimum result = {1, 1, witness_new(position->space)};
    assert_true(game_show(game, POINT(0, 0), NULL) && game_place(game, POINT(0, 0), NULL));
    assert_true(witness_add_text(result.cover, (const char *[]){"2/6", "-5e-10"}, NULL));
    assert_true(save(&result));
    assert_contains(scratch_text(&scratch), "[[\"1/3\",\"-0.0000000005\"]]");
    assert_saved(position, true);
    optimum_clear(&result);
    end();
}

TEST(a_witness_too_long_for_a_line_is_left_out)
{
    begin(game_new(&(Settings){.space = test_space(SPACE_EUCLIDEAN, MAX_DIM)}, NULL));
    Coord point[MAX_DIM] = {0};
    assert_true(game_show(game, point, NULL) && game_place(game, point, NULL));
    Optimum result = {1, 2000, witness_new(position->space)};
    for (size_t i = 0; i < result.upper; i++, point[0] += COORD_ONE)
        assert_true(witness_add(result.cover, point, NULL));
    assert_true(save(&result));
    assert_contains(scratch_text(&scratch), "{\"result\":{\"balls\":1,\"opt\":[1,1]}}\n");
    assert_saved(position, true);
    optimum_clear(&result);
    end();
}

TEST(the_file_follows_moves_endings_and_undos)
{
    begin_in_the_plane();
    Random random = random_stream(1, 0);
    for (int step = 0; step < 300; step++) {
        uint64_t choice = random_below(&random, 8);
        bool finished = choice == 0 && !position->pending;
        if (choice == 1)
            game_rewind(game, random_below(&random, position_moves(position) + 1));
        for (uint64_t i = 4; i <= choice; i++)
            move(&random);
        assert_true(save(finished ? &(Optimum){0} : NULL));
        assert_saved(position, finished);
    }
    end();
}

TEST(an_undo_never_touches_the_old_file)
{
    begin_in_the_plane();
    assert_true(game_show(game, POINT(7, 7), NULL) && save(NULL));
    FILE *old = fopen(scratch.file, "r");
    game_rewind(game, 0);
    assert_true(save(NULL));
    Record record;
    assert_true(record_read(old, &record, &error));
    assert_int_equal(game_position(record.game)->point_count, 1);
    assert_saved(position, false);
    record_clear(&record);
    fclose(old);
    end();
}

TEST(a_streaming_game_is_recorded_point_by_point)
{
    begin(game_new_streaming(&(Settings){.space = test_space(SPACE_EUCLIDEAN, 2)}, NULL));
    Random random = random_stream(2, 0);
    for (int i = 0; i < 50; i++) {
        move(&random);
        if (position->pending)
            move(&random);
        assert_true(save(NULL));
    }
    assert_true(save(&(Optimum){0}));
    assert_saved(position, true);
    unlink(scratch.file);
    assert_false(save(NULL));
    end();
}

static bool save_with_room_for(size_t bytes)
{
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){bytes, usual.rlim_max});
    bool saved = save(NULL);
    setrlimit(RLIMIT_FSIZE, &usual);
    return saved;
}

TEST(a_full_disk_leaves_the_last_good_file_and_saving_recovers)
{
    begin_in_the_plane();
    assert_true(game_show(game, POINT(7, 7), NULL) && save(NULL));
    size_t length = strlen(scratch_text(&scratch));
    assert_true(game_place(game, POINT(7, 7), NULL));
    for (int attempt = 0; attempt < 2; attempt++) { /* an append, then a rewrite */
        assert_false(save_with_room_for(length + 5));
        assert_contains(error.message, "cannot write");
        assert_int_equal(strlen(scratch_text(&scratch)), length);
    }
    assert_true(save(NULL));
    assert_saved(position, false);
    end();
}

TEST(a_second_game_is_refused_the_file_or_takes_it_whole)
{
    begin_in_the_plane();
    Game *other = game_branch(position->settings, position, NULL);
    assert_true(game_show(other, POINT(3, 3), NULL));
    assert_null(record_writer_open(scratch.file, false, game_position(other), &error));
    assert_contains(error.message, "already exists");
    record_writer_close(record_writer_open(scratch.file, true, game_position(other), &error));
    assert_true(game_show(game, POINT(7, 7), NULL));
    for (int attempt = 0; attempt < 2; attempt++) {
        assert_false(save(NULL));
        assert_contains(error.message, "another game or program has replaced it");
        assert_saved(game_position(other), false);
    }
    game_free(other);
    end();
}

TEST(a_removed_file_is_written_again)
{
    begin_in_the_plane();
    unlink(scratch.file);
    assert_true(game_show(game, POINT(7, 7), NULL) && save(NULL));
    assert_true(game_place(game, POINT(7, 7), NULL) && save(NULL));
    assert_saved(position, false);
    end();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_text_is_that_of_the_manual),
        cmocka_unit_test(a_witness_between_grid_values_stays_exact),
        cmocka_unit_test(a_witness_too_long_for_a_line_is_left_out),
        cmocka_unit_test(the_file_follows_moves_endings_and_undos),
        cmocka_unit_test(an_undo_never_touches_the_old_file),
        cmocka_unit_test(a_streaming_game_is_recorded_point_by_point),
        cmocka_unit_test(a_full_disk_leaves_the_last_good_file_and_saving_recovers),
        cmocka_unit_test(a_second_game_is_refused_the_file_or_takes_it_whole),
        cmocka_unit_test(a_removed_file_is_written_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
