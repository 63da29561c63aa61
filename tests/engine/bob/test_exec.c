/* Bots as the full screen and `cover` use them. test_bots.py has their failures. */
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/text.h"
#include "engine/match/match.h"
#include "support/scratch.h"
#include "support/test.h"

#define PATIENCE_SECONDS 60

/* Centres each ball, and copies his input to the scratch file. */
#define LOGGING_BOT                                                                                \
    "while read -r word rest; do echo $word $rest >>$FILE; "                                       \
    "[ $word != point ] || echo $rest; done"

static Scratch scratch;
static Match *match;
static Cancel cancel;
static Error error;

static void begin(Game *(*make)(const Settings *, Error *), const char *command)
{
    scratch = scratch_new();
    cancel_set(&cancel, false);
    Settings settings = {.space = test_space(SPACE_EUCLIDEAN, 2)};
    text_append(settings.bob, sizeof settings.bob, "exec:FILE='%s'; %s", scratch.file, command);
    BobOptions options = {.timeout = 100, .cancel = &cancel};
    match = match_new(make(&settings, NULL), &options, NULL);
    assert_non_null(match);
}

static void end(void)
{
    match_free(match);
    assert_true(waitpid(-1, NULL, WNOHANG) < 0 && errno == ECHILD);
    scratch_remove(&scratch);
}

static void play(const Coord *point)
{
    if (!match_show(match, point, &error) || !match_play_out(match, &error))
        fail_msg("%s", error.message);
}

TEST(he_hears_the_whole_game)
{
    begin(game_new_streaming, LOGGING_BOT);
    play(POINT(0, 0));
    play(POINT(0.5, 0.1));
    play(POINT(-3, 1e-9));
    play(POINT(-3, 1));
    assert_true(match_finish(match, &error));
    assert_string_equal(scratch_text(&scratch), "game euclidean 2\npoint 0 0\ncovered 0.5 0.1\n"
                                                "point -3 0.000000001\ncovered -3 1\nend\n");
    end();
}

TEST(he_catches_up_when_he_joins_late)
{
    begin(game_new, LOGGING_BOT);
    assert_true(match_show(match, POINT(0, 0), NULL) && match_place(match, POINT(1, 0), NULL));
    play(POINT(2, 0));
    play(POINT(5, 0));
    assert_string_equal(scratch_text(&scratch),
                        "game euclidean 2\npoint 0 0\ncovered 2 0\npoint 5 0\n");
    assert_memory_equal(match_position(match)->balls, POINT(1, 0, 5, 0), 4 * sizeof(Coord));
    end();
}

TEST(he_starts_anew_after_an_undo)
{
    begin(game_new, LOGGING_BOT);
    play(POINT(0, 0));
    play(POINT(5, 0));
    match_rewind(match, 2);
    unlink(scratch.file);
    play(POINT(7, 0));
    assert_string_equal(scratch_text(&scratch), "game euclidean 2\npoint 0 0\npoint 7 0\n");
    end();
}

TEST(he_is_asked_once_for_each_point_whoever_places_the_ball)
{
    begin(game_new, LOGGING_BOT);
    Plan plan;
    assert_true(match_show(match, POINT(1, 2), NULL));
    for (int i = 0; i < 2; i++) {
        assert_true(match_think(match, &plan, &error));
        assert_memory_equal(plan.point, POINT(1, 2), 2 * sizeof(Coord));
    }
    assert_true(match_apply(match, &plan, NULL));
    assert_true(match_show(match, POINT(5, 0), NULL) && match_place(match, POINT(5, 1), NULL));
    assert_true(match_finish(match, &error));
    assert_string_equal(scratch_text(&scratch), "game euclidean 2\npoint 1 2\npoint 5 0\nend\n");
    end();
}

TEST(more_covered_points_than_a_pipe_holds_all_arrive)
{
    begin(game_new_streaming, "echo 0 0; grep -c '^covered 0.5 0.25$' >$FILE");
    play(POINT(0, 0));
    for (int i = 0; i < 50000; i++)
        play(POINT(0.5, 0.25));
    assert_true(match_finish(match, &error));
    assert_string_equal(scratch_text(&scratch), "50000\n");
    end();
}

TEST(answering_covered_points_is_a_flood_and_no_deadlock)
{
    begin(game_new_streaming, "echo 0 0; cat");
    play(POINT(0, 0));
    for (int i = 0; i < 100000 && match_show(match, POINT(0.5, 0.25), &error); i++)
        continue;
    assert_contains(error.message, "that nobody asked for");
    end();
}

static void *step_with_signals_blocked(void *stepped)
{
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, NULL);
    *(bool *)stepped = match_step(match, &error);
    return NULL;
}

static pthread_t start_worker(bool *stepped)
{
    pthread_t worker;
    assert_true(match_show(match, POINT(0, 0), NULL));
    assert_int_equal(pthread_create(&worker, NULL, step_with_signals_blocked, stepped), 0);
    return worker;
}

TEST(he_inherits_no_signal_settings_and_outlives_the_thread)
{
    if (access("/proc/self/status", R_OK) != 0)
        SKIP("only Linux shows a process's signals in /proc");
    begin(game_new, "grep -E '^Sig(Blk|Ign)' /proc/self/status >$FILE; " LOGGING_BOT);
    bool stepped;
    signal(SIGPIPE, SIG_IGN);
    pthread_join(start_worker(&stepped), NULL);
    signal(SIGPIPE, SIG_DFL);
    assert_true(stepped);
    assert_contains(scratch_text(&scratch), "SigBlk:\t0000000000000000\n");
    assert_contains(scratch_text(&scratch), "0000000\ngame"); /* beyond these are libc's own */
    play(POINT(5, 0));
    end();
}

static bool await_file(const char *path)
{
    double deadline = clock_seconds() + PATIENCE_SECONDS;
    while (access(path, F_OK) < 0 && clock_seconds() < deadline)
        usleep(1000);
    return access(path, F_OK) == 0;
}

TEST(a_move_can_be_cancelled)
{
    begin(game_new, "touch $FILE; sleep 1000");
    bool stepped;
    pthread_t worker = start_worker(&stepped);
    bool started = await_file(scratch.file);
    cancel_set(&cancel, true);
    pthread_join(worker, NULL);
    assert_true(started);
    assert_false(stepped);
    assert_contains(error.message, "interrupted");
    end();
}

TEST(writing_to_a_bot_that_has_gone_raises_no_signal)
{
    begin(game_new, "exec <&-; echo 0 0; exit 3");
    play(POINT(0, 0));
    assert_true(match_show(match, POINT(5, 0), NULL));
    assert_false(match_step(match, &error));
    assert_contains(error.message, "at p2: the bot exited with status 3");
    end();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(he_hears_the_whole_game),
        cmocka_unit_test(he_catches_up_when_he_joins_late),
        cmocka_unit_test(he_starts_anew_after_an_undo),
        cmocka_unit_test(he_is_asked_once_for_each_point_whoever_places_the_ball),
        cmocka_unit_test(more_covered_points_than_a_pipe_holds_all_arrive),
        cmocka_unit_test(answering_covered_points_is_a_flood_and_no_deadlock),
        cmocka_unit_test(he_inherits_no_signal_settings_and_outlives_the_thread),
        cmocka_unit_test(a_move_can_be_cancelled),
        cmocka_unit_test(writing_to_a_bot_that_has_gone_raises_no_signal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
