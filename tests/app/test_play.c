#include "support/test.h"

#include "app/session/play_session.h"
#include "base/unused.h"
#include "cli/native_host.h"
#include "engine/record/reader.h"
#include "support/scratch.h"

static Scratch scratch;
static Host host;
static SessionContext context = {.host = &host};

/* A finished game that is taken back would go among the saved games of whoever runs this. */
static bool no_folder(UNUSED const char *name, UNUSED bool to_write, UNUSED char path[PATH_MAX],
                      Error *error)
{
    return FAIL(error, "there is no folder");
}

static Game *new_game(const char *alice, const char *bob)
{
    Settings settings;
    assert_true(pairing_resolve(&(Pairing){alice, bob, .seed = 1}, &settings, NULL));
    return game_new(&settings, NULL);
}

static void let_programs_move(PlaySession *session)
{
    while (play_session_turn(session) == TURN_PROGRAM && !session->failed) {
        session->steps_owed = session->watched;
        play_session_update(session);
    }
}

static PlaySession *begin_with(Game *game, Game *script)
{
    scratch = scratch_new();
    PlayOptions options = {.record = scratch.file, .script = script};
    PlaySession *session = play_session_new(&context, game, &options, NULL);
    assert_non_null(session);
    let_programs_move(session);
    return session;
}

static PlaySession *begin(const char *alice, const char *bob)
{
    return begin_with(new_game(alice, bob), NULL);
}

static void end(PlaySession *session)
{
    play_session_free(session);
    scratch_remove(&scratch);
}

static void play(PlaySession *session, const Coord *move)
{
    assert_non_null(move);
    assert_true(play_session_move(session, move, NULL));
    let_programs_move(session);
}

/* In the session and in its file alike. */
static void assert_state(const PlaySession *session, size_t points, size_t balls, Turn turn)
{
    Record record;
    assert_true(record_load(scratch.file, &record, NULL));
    const Position *position = session->position, *saved = game_position(record.game);
    assert_int_equal(position->point_count, points);
    assert_int_equal(position->ball_count, balls);
    assert_int_equal(play_session_turn(session), turn);
    assert_int_equal(saved->point_count, points);
    assert_int_equal(saved->ball_count, balls);
    assert_int_equal(record.finished, turn == TURN_OVER);
    for (size_t i = 0; i < balls; i++)
        assert_true(
            space_same_point(saved->space, position_ball(saved, i), position_ball(position, i)));
    record_clear(&record);
}

TEST(undo_goes_back_to_bobs_decisions_and_redo_makes_them_again)
{
    PlaySession *session = begin("square", "human");
    assert_false(play_session_undo(session));
    play(session, POINT(0.5, 0));
    while (play_session_turn(session) != TURN_OVER)
        play(session, session->position->last_point);
    assert_state(session, 3, 3, TURN_OVER);
    for (size_t points = 3; points > 0; points--) {
        assert_true(play_session_undo(session));
        assert_state(session, points, points - 1, TURN_PERSON_BOB);
    }
    assert_false(play_session_undo(session));
    assert_memory_equal(play_session_undone(session), POINT(0.5, 0), 2 * sizeof(Coord));
    for (int i = 0; i < 3; i++)
        play(session, play_session_undone(session));
    assert_state(session, 3, 3, TURN_OVER);
    assert_null(play_session_undone(session));
    end(session);
}

TEST(another_move_ends_redo_but_a_refused_one_does_not)
{
    PlaySession *session = begin("planar", "human");
    play(session, POINT(0, 0));
    play_session_undo(session);
    assert_false(play_session_move(session, POINT(0.6, 0.800000001), NULL));
    assert_state(session, 1, 0, TURN_PERSON_BOB);
    assert_non_null(play_session_undone(session));
    play(session, POINT(0.6, 0.8));
    assert_null(play_session_undone(session));
    end(session);
}

TEST(alice_takes_back_her_ending_and_then_each_point_with_its_answer)
{
    PlaySession *session = begin("human", "centered");
    play(session, POINT(0, 0));
    play(session, POINT(2, 0));
    play(session, POINT(1, 0));
    assert_true(play_session_finish(session, NULL));
    assert_state(session, 3, 2, TURN_OVER);
    static const size_t balls[] = {0, 1, 2, 2};
    for (int points = 3; points >= 0; points--) {
        assert_true(play_session_undo(session));
        assert_state(session, points, balls[points], TURN_PERSON_ALICE);
    }
    assert_false(play_session_undo(session));
    end(session);
}

TEST(two_people_take_back_one_move_each)
{
    PlaySession *session = begin("human", "human");
    play(session, POINT(0, 0));
    assert_false(play_session_finish(session, NULL));
    play(session, POINT(1, 0));
    play_session_undo(session);
    assert_state(session, 1, 0, TURN_PERSON_BOB);
    play_session_undo(session);
    assert_state(session, 0, 0, TURN_PERSON_ALICE);
    end(session);
}

TEST(a_watched_game_goes_back_move_by_move_to_its_first_point)
{
    PlaySession *session = begin("planar", "centered");
    assert_state(session, 4, 4, TURN_OVER);
    for (size_t moves = 8; moves > 0; moves--) {
        assert_true(play_session_undo(session));
        assert_state(session, (moves + 1) / 2, moves / 2, TURN_PROGRAM);
    }
    assert_false(play_session_undo(session));
    end(session);
}

TEST(undo_drops_the_reply_that_is_being_thought_of)
{
    host = native_host(NULL);
    host.own_path = no_folder;
    PlaySession *session = begin("hunter", "human");
    assert_true(play_session_move(session, POINT(0, 0), NULL));
    play_session_update(session);
    assert_true(play_session_undo(session));
    play_session_update(session);
    assert_false(session->failed);
    assert_state(session, 1, 0, TURN_PERSON_BOB);
    end(session);
    host.start_job = NULL;
}

TEST(a_script_stops_only_at_points_that_this_bob_has_left_uncovered)
{
    Game *script = new_game("human", "human");
    for (int x = 0; x <= 4; x += 2)
        assert_true(game_show(script, POINT(x, 0), NULL) && game_place(script, POINT(x, 0), NULL));
    Settings settings = {test_space(SPACE_EUCLIDEAN, 2), .alice = "file", .bob = "human"};
    PlaySession *session = begin_with(game_new(&settings, NULL), script);
    play(session, POINT(1, 0));
    assert_state(session, 3, 1, TURN_PERSON_BOB);
    play_session_undo(session);
    play(session, POINT(0, 0));
    assert_state(session, 2, 1, TURN_PERSON_BOB);
    play(session, POINT(3, 0));
    assert_state(session, 3, 2, TURN_OVER);
    assert_int_equal(match_result(session->match)->lower, 2);
    end(session);
}

TEST(a_lost_hunt_leads_back_to_a_better_disk)
{
    PlaySession *session = begin("hunter", "human");
    while (play_session_turn(session) != TURN_OVER) {
        Coord away[2]; /* from p1, which wastes as much of the disk as it can */
        const Position *position = session->position;
        Vec2 out = vec2_polar(
            0.999, atan2((double)position->last_point[1], (double)position->last_point[0]));
        space_shift(position->space, position->last_point, (double[]){out.x, out.y}, away);
        play(session, away);
    }
    assert_true(play_session_hunt_is_lost(session));
    play_session_return_to_mistake(session);
    assert_int_equal(play_session_turn(session), TURN_PERSON_BOB);
    assert_true(game_ball_is_legal(session->position, session->view->aim.at, NULL));
    Plan reply;
    Annotation lost = annotations_first(&session->view->remarks, ANNOTATION_WRONG_DISK);
    Position after = position_with_ball(session->position, lost.at);
    assert_true(alice_move(alice_find("hunter"), &after, &reply, NULL, NULL));
    assert_memory_equal(annotations_first(&session->view->remarks, ANNOTATION_MISSED).at,
                        reply.point, 2 * sizeof(Coord));
    assert_true(session->view->overlays.reply);
    end(session);
}

TEST(the_aim_starts_on_the_point_and_moves_in_twentieths)
{
    PlaySession *session = begin("planar", "human");
    for (int i = 0; i < 10; i++)
        aim_step(&session->view->aim, 0, 1, 0, false);
    play(session, session->view->aim.at);
    assert_memory_equal(session->position->last_ball, POINT(0, 0.5), 2 * sizeof(Coord));
    assert_memory_equal(session->view->aim.at, session->position->last_point, 2 * sizeof(Coord));
    end(session);
}

int main(void)
{
    host = native_host(NULL);
    host.own_path = no_folder;
    host.start_job = NULL;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(undo_goes_back_to_bobs_decisions_and_redo_makes_them_again),
        cmocka_unit_test(another_move_ends_redo_but_a_refused_one_does_not),
        cmocka_unit_test(alice_takes_back_her_ending_and_then_each_point_with_its_answer),
        cmocka_unit_test(two_people_take_back_one_move_each),
        cmocka_unit_test(a_watched_game_goes_back_move_by_move_to_its_first_point),
        cmocka_unit_test(undo_drops_the_reply_that_is_being_thought_of),
        cmocka_unit_test(a_script_stops_only_at_points_that_this_bob_has_left_uncovered),
        cmocka_unit_test(a_lost_hunt_leads_back_to_a_better_disk),
        cmocka_unit_test(the_aim_starts_on_the_point_and_moves_in_twentieths),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
