#include "support/test.h"

#include <string.h>

#include "app/session/lesson_session.h"
#include "app/view/game_text.h"
#include "base/array.h"
#include "cli/native_host.h"
#include "support/shapes.h"

static Host host;
static SessionContext context = {.host = &host};

static LessonSession *begin(const char *text)
{
    Error error;
    LessonSession *session =
        lesson_session_new(&context, lesson_parse(text, strlen(text), &error), &error);
    if (!session)
        fail_msg("%s", error.message);
    return session;
}

static void assert_says(const LessonSession *session, const char *wanted)
{
    Page page = {0};
    game_text_slide(session->view, &page);
    page_free(&page);
    for (size_t i = 0; i < page.text.count; i++)
        if (strstr(page.text.paragraphs[i].text, wanted))
            return;
    fail_msg("step %zu does not say '%s'", session->step + 1, wanted);
}

static void aim(LessonSession *session, const Coord *at)
{
    aim_at(&session->view->aim, at);
    assert_true(lesson_session_follow_aim(session, NULL));
}

static const char two_steps[] = "# Mine\nA summary.\n"
                                "## The opening\n@game planar\n@alice\n@turn p1 + (0.5, 0)\nGo.\n"
                                "## Her answer\n@alice\nBob was {dist(c1, p1)} away.\n";

TEST(a_lesson_continues_from_the_disk_of_the_class)
{
    LessonSession *session = begin(two_steps);
    aim(session, POINT(0, 0.75));
    assert_true(lesson_session_go_on(session, NULL));
    assert_says(session, "Bob was 0.75 away");
    const Shape *disk = shape_labelled(game_view_compose(session->view, box_empty()), "D1");
    assert_near(vec2_distance(disk->at, (Vec2){0, 0.75}), 0, 1e-9);
    assert_false(lesson_session_has_more(session));
    lesson_session_free(session);
}

TEST(a_disk_that_misses_its_point_bars_the_way)
{
    LessonSession *session = begin(two_steps);
    Error error;
    aim(session, POINT(1.5, 0));
    assert_false(lesson_session_go_on(session, &error));
    assert_contains(error.message, "misses p1 by 0.5");
    assert_int_equal(session->step, 0);
    lesson_session_free(session);
}

static const char asked[] =
    "# Mine\nA summary.\n"
    "## Her point\n@game planar\n@play 2\n@show answer\n@ask point\nWhere?\n"
    "@goal uncovered fits\n@solution (1.5, 0)\nJust outside.\n"
    "## How many\n@ask number\nHow many disks?\n@solution 1\n";

static void answer_at(LessonSession *session, const Coord *at)
{
    QuestionAnswer answer = {.count = 1, .moves = {{at[0], at[1]}}};
    assert_true(lesson_session_answer(session, &answer, NULL));
}

TEST(a_question_is_asked_and_then_revealed_within_its_step)
{
    LessonSession *session = begin(asked);
    assert_null(shape_labelled(game_view_compose(session->view, box_empty()), "p2"));
    assert_true(lesson_session_go_on(session, NULL));
    assert_int_equal(session->step, 0);
    assert_says(session, "Just outside.");
    const Shape *point = shape_labelled(game_view_compose(session->view, box_empty()), "p2");
    assert_near(point->at.x, 1.5, 1e-9);
    assert_true(lesson_session_go_back(session, NULL) && lesson_session_is_asking(session));
    answer_at(session, POINT(1.5, 0));
    assert_int_equal(lesson_session_score(session).right, 0); /* it had been shown */
    lesson_session_free(session);
}

TEST(a_lesson_is_finished_only_with_no_question_left_out)
{
    LessonSession *session = begin(asked);
    assert_true(lesson_session_go_to(session, 1, NULL) && lesson_session_go_on(session, NULL));
    assert_false(lesson_session_has_more(session) || lesson_session_is_finished(session));
    assert_true(lesson_session_restart(session, NULL));
    answer_at(session, POINT(0, -1.2));
    while (lesson_session_has_more(session))
        assert_true(lesson_session_go_on(session, NULL));
    assert_true(lesson_session_is_finished(session));
    assert_int_equal(lesson_session_score(session).right, 1);
    assert_int_equal(lesson_session_score(session).questions, 2);
    lesson_session_free(session);
}

TEST(overlays_are_locked_until_the_questions_on_their_game_are_tried)
{
    LessonSession *session = begin("# Mine\nA summary.\n"
                                   "## Another game\n@game planar\n@alice\nLook.\n"
                                   "## This game\n@game planar\n@alice\n@turn p1\nGo.\n"
                                   "## Between\nLook.\n"
                                   "## Asked\n@ask number\nHow many?\n@solution 4\n"
                                   "## After\n@alice\nLook.\n");
    static const bool locked[] = {false, true, true, true, false /* revealed */, false};
    for (size_t i = 0; i < COUNT_OF(locked); i++) {
        assert_true(i == 0 || lesson_session_go_on(session, NULL));
        assert_int_equal(session->view->overlays_locked, locked[i]);
    }
    assert_true(lesson_session_go_to(session, 1, NULL));
    assert_false(session->view->overlays_locked);
    lesson_session_free(session);
}

TEST(every_step_of_every_lesson_has_a_heading_and_a_picture)
{
    for (const char *const *name = lesson_names; *name; name++) {
        LessonSession *session = lesson_session_new(&context, lesson_built_in(*name, NULL), NULL);
        do {
            assert_says(session, session->lesson->steps[session->step].heading);
            assert_false(box_is_empty(game_view_compose(session->view, box_empty())->focus));
        } while (lesson_session_has_more(session) && lesson_session_go_on(session, NULL));
        assert_int_equal(session->step + 1, session->lesson->step_count);
        lesson_session_free(session);
    }
}

int main(void)
{
    host = native_host(NULL);
    host.start_job = NULL;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lesson_continues_from_the_disk_of_the_class),
        cmocka_unit_test(a_disk_that_misses_its_point_bars_the_way),
        cmocka_unit_test(a_question_is_asked_and_then_revealed_within_its_step),
        cmocka_unit_test(a_lesson_is_finished_only_with_no_question_left_out),
        cmocka_unit_test(overlays_are_locked_until_the_questions_on_their_game_are_tried),
        cmocka_unit_test(every_step_of_every_lesson_has_a_heading_and_a_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
