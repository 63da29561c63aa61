#include "support/test.h"

#include "match/pairing.h"
#include "record/reader.h"
#include "support/headless_app.h"
#include "tui/game/session.h"

static HeadlessApp headless;

static Game *new_game(const char *alice, const char *bob)
{
    Settings settings;
    assert_true(pairing_resolve(&(Pairing){alice, bob, .seed = 1}, &settings, NULL));
    return game_new(&settings, NULL);
}

static void let_programs_move(Session *session)
{
    while (session_turn(session) == TURN_PROGRAM && !session->failed) {
        session_think(session);
        while (session_is_thinking(session))
            session_collect(session);
    }
}

static Session *begin_with(Game *game, Game *script)
{
    headless = headless_app_open(80, 24);
    Session *session = session_new(headless.app, game, script, "game.jsonl", false, NULL);
    assert_non_null(session);
    let_programs_move(session);
    return session;
}

static Session *begin(const char *alice, const char *bob)
{
    return begin_with(new_game(alice, bob), NULL);
}

static void end(Session *session)
{
    session_free(session);
    headless_app_close(&headless);
}

static void play(Session *session, const Coord *move)
{
    assert_non_null(move);
    assert_true(session_play(session, move, NULL));
    let_programs_move(session);
}

/* In the session and in its file alike. */
static void assert_state(const Session *session, size_t points, size_t balls, Turn turn)
{
    Record record;
    assert_true(record_load("game.jsonl", &record, NULL));
    const Position *position = session_position(session), *saved = game_position(record.game);
    assert_int_equal(position->point_count, points);
    assert_int_equal(position->ball_count, balls);
    assert_int_equal(session_turn(session), turn);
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
    Session *session = begin("square", "human");
    assert_false(session_undo(session));
    play(session, POINT(0.5, 0));
    while (session_turn(session) != TURN_OVER)
        play(session, session_position(session)->last_point);
    assert_state(session, 3, 3, TURN_OVER);
    for (size_t points = 3; points > 0; points--) {
        assert_true(session_undo(session));
        assert_state(session, points, points - 1, TURN_PERSON_BOB);
    }
    assert_false(session_undo(session));
    assert_memory_equal(session_undone(session), POINT(0.5, 0), 2 * sizeof(Coord));
    for (int i = 0; i < 3; i++)
        play(session, session_undone(session));
    assert_state(session, 3, 3, TURN_OVER);
    assert_null(session_undone(session));
    end(session);
}

TEST(another_move_ends_redo_but_a_refused_one_does_not)
{
    Session *session = begin("planar", "human");
    play(session, POINT(0, 0));
    session_undo(session);
    assert_false(session_play(session, POINT(0.6, 0.800000001), NULL));
    assert_state(session, 1, 0, TURN_PERSON_BOB);
    assert_non_null(session_undone(session));
    play(session, POINT(0.6, 0.8));
    assert_null(session_undone(session));
    end(session);
}

TEST(alice_takes_back_her_ending_and_then_each_point_with_its_answer)
{
    Session *session = begin("human", "centered");
    play(session, POINT(0, 0));
    play(session, POINT(2, 0));
    play(session, POINT(1, 0));
    assert_true(session_finish(session, NULL));
    assert_state(session, 3, 2, TURN_OVER);
    static const size_t balls[] = {0, 1, 2, 2};
    for (int points = 3; points >= 0; points--) {
        assert_true(session_undo(session));
        assert_state(session, points, balls[points], TURN_PERSON_ALICE);
    }
    assert_false(session_undo(session));
    end(session);
}

TEST(two_people_take_back_one_move_each)
{
    Session *session = begin("human", "human");
    play(session, POINT(0, 0));
    assert_false(session_finish(session, NULL));
    play(session, POINT(1, 0));
    session_undo(session);
    assert_state(session, 1, 0, TURN_PERSON_BOB);
    session_undo(session);
    assert_state(session, 0, 0, TURN_PERSON_ALICE);
    end(session);
}

TEST(a_watched_game_goes_back_move_by_move_to_its_first_point)
{
    Session *session = begin("planar", "centered");
    assert_state(session, 4, 4, TURN_OVER);
    for (size_t moves = 8; moves > 0; moves--) {
        assert_true(session_undo(session));
        assert_state(session, (moves + 1) / 2, moves / 2, TURN_PROGRAM);
    }
    assert_false(session_undo(session));
    end(session);
}

TEST(undo_drops_the_answer_that_is_being_thought_of)
{
    Session *session = begin("hunter", "human");
    assert_true(session_play(session, POINT(0, 0), NULL));
    session_think(session);
    assert_true(session_undo(session));
    session_collect(session);
    assert_false(session->failed);
    assert_state(session, 1, 0, TURN_PERSON_BOB);
    end(session);
}

TEST(a_script_stops_only_at_points_that_this_bob_has_left_uncovered)
{
    Game *script = new_game("human", "human");
    for (int x = 0; x <= 4; x += 2)
        assert_true(game_show(script, POINT(x, 0), NULL) && game_place(script, POINT(x, 0), NULL));
    Settings settings = {test_space(SPACE_EUCLIDEAN, 2), .alice = "file", .bob = "human"};
    Session *session = begin_with(game_new(&settings, NULL), script);
    play(session, POINT(1, 0));
    assert_state(session, 3, 1, TURN_PERSON_BOB);
    session_undo(session);
    play(session, POINT(0, 0));
    assert_state(session, 2, 1, TURN_PERSON_BOB);
    play(session, POINT(3, 0));
    assert_state(session, 3, 2, TURN_OVER);
    assert_int_equal(match_result(session->match)->lower, 2);
    end(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(undo_goes_back_to_bobs_decisions_and_redo_makes_them_again),
        cmocka_unit_test(another_move_ends_redo_but_a_refused_one_does_not),
        cmocka_unit_test(alice_takes_back_her_ending_and_then_each_point_with_its_answer),
        cmocka_unit_test(two_people_take_back_one_move_each),
        cmocka_unit_test(a_watched_game_goes_back_move_by_move_to_its_first_point),
        cmocka_unit_test(undo_drops_the_answer_that_is_being_thought_of),
        cmocka_unit_test(a_script_stops_only_at_points_that_this_bob_has_left_uncovered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
