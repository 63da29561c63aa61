#include "support/test.h"

#include <stdio.h>
#include <sys/stat.h>

#include "app/session/finished_lessons.h"
#include "support/headless_app.h"

#define LIST "unitcover/finished-lessons.txt"

TEST(the_best_score_is_kept_whatever_else_the_file_holds)
{
    HeadlessApp folder = headless_app_open(1, 1);
    LessonScore best;
    assert_false(finished_lessons_find(folder.host, "hex", &best));
    assert_true(finished_lessons_add(folder.host, "hex", (LessonScore){2, 3}, NULL));
    FILE *list = fopen(LIST, "a");
    fprintf(list, "hex 9 3\nhex -1 3\nhex 3 3 3\nhexagon 3 3\n\xff\n%0500d\nsquare 1 4\r\n", 0);
    fclose(list);
    assert_true(finished_lessons_add(folder.host, "hex", (LessonScore){1, 3}, NULL));
    assert_true(finished_lessons_find(folder.host, "hex", &best));
    assert_int_equal(best.right, 2);
    assert_int_equal(best.questions, 3);
    assert_true(finished_lessons_find(folder.host, "square", &best));
    assert_false(finished_lessons_find(folder.host, "he", &best));
    headless_app_close(&folder);
}

TEST(a_pipe_in_its_place_is_not_waited_for)
{
    HeadlessApp folder = headless_app_open(1, 1);
    Error error;
    assert_true(mkdir("unitcover", 0700) == 0 && mkfifo(LIST, 0600) == 0);
    assert_false(finished_lessons_find(folder.host, "hex", &(LessonScore){0}));
    assert_false(finished_lessons_add(folder.host, "hex", (LessonScore){0}, &error));
    assert_contains(error.message, "not an ordinary file");
    headless_app_close(&folder);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_best_score_is_kept_whatever_else_the_file_holds),
        cmocka_unit_test(a_pipe_in_its_place_is_not_waited_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
