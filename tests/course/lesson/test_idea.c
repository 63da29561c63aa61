/* The report sends a class to a step of a lesson, so that step must be there. */
#include "course/lesson/idea.h"
#include "course/lesson/lesson.h"
#include "course/quiz/quiz.h"
#include "support/test.h"

/* More than any lesson has kinds of question. */
enum { QUESTIONS = 12 };

static void assert_taught(const char *name, const char *word)
{
    Idea idea;
    if (!idea_find(name, word, &idea))
        fail_msg("put '// idea %s: ...' under the step of lesson %s that teaches it", word,
                 name ? name : "open");
    Lesson *lesson = lesson_built_in(idea.lesson, NULL);
    assert_in_range(idea.step, 1, lesson->step_count);
    assert_string_equal(idea.heading.text, lesson->steps[idea.step - 1].heading);
    assert_true(*idea.title.text);
    lesson_free(lesson);
}

TEST(every_kind_of_question_names_its_idea_and_its_step)
{
    static QuizItem item;
    for (size_t i = 0; quiz_lesson(&(QuizTerms){0}, i); i++) {
        QuizTerms terms = {.student = "ana", .question_count = QUESTIONS};
        assert_true(quiz_add_lesson(&terms, quiz_lesson(&(QuizTerms){0}, i), NULL));
        for (size_t index = 0; index < QUESTIONS; index++) {
            quiz_item(&terms, index, &item);
            assert_taught(item.lesson, item.kind);
        }
    }
    assert_taught(NULL, "hunter");
    assert_false(idea_find("planar", "hunter", &(Idea){0}));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_of_question_names_its_idea_and_its_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
