#include "support/test.h"

#include "app/session/replay_session.h"
#include "cli/native_host.h"
#include "support/awkward.h"
#include "support/shapes.h"

static Host host;
static SessionContext context = {.host = &host};

static ReplaySession *replay_of(Pairing pairing)
{
    Match *match = test_match(pairing);
    assert_true(match_play_out(match, NULL));
    ReplaySession *replay = replay_session_of(&context, match_position(match), match_result(match));
    match_free(match);
    return replay;
}

static const Scene *scene_at(ReplaySession *replay, long step)
{
    replay_session_go_to(replay, step);
    return game_view_compose(replay_session_view(replay), box_empty());
}

TEST(each_step_adds_a_move_and_the_last_adds_the_cover)
{
    ReplaySession *replay = replay_of((Pairing){.alice = "planar", .bob = "centered"});
    for (long step = 1; step <= 8; step++) {
        const Scene *scene = scene_at(replay, step);
        assert_int_equal(shapes_with_role(scene, ROLE_PENDING), step % 2);
        assert_int_equal(shapes_with_role(scene, ROLE_POINT), step / 2);
        assert_null(shape_labelled(scene, "OPT"));
    }
    assert_non_null(shape_labelled(scene_at(replay, 1000), "OPT"));
    Page page = {0};
    replay_session_text(replay, &page);
    assert_contains(page.text.paragraphs[0].text, "4 disks where one is enough");
    replay_session_go_to(replay, -5);
    assert_int_equal(replay->step, 1);
    replay_session_free(replay);
}

TEST(the_preview_of_her_answer_is_the_point_that_she_plays_next)
{
    ReplaySession *replay = replay_of((Pairing){.alice = "planar", .bob = "random", .seed = 3});
    replay->view->overlays.reply = true;
    const Shape *preview = shape_labelled(scene_at(replay, 3), "p3?");
    assert_non_null(preview);
    Vec2 at = preview->at;
    assert_near(vec2_distance(at, shape_labelled(scene_at(replay, 5), "p3")->at), 0, 1e-9);
    replay_session_free(replay);
}

int main(void)
{
    host = native_host(NULL);
    host.start_job = NULL;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_step_adds_a_move_and_the_last_adds_the_cover),
        cmocka_unit_test(the_preview_of_her_answer_is_the_point_that_she_plays_next),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
