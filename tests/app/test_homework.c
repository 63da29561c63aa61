/* A homework from the ID to the sheet, as in a browser: by links, with a reload at every step. */
#include "support/test.h"

#include <stdlib.h>
#include <string.h>

#include "app/link.h"
#include "app/session/quiz_session.h"
#include "course/lesson/puzzle.h"
#include "support/memory_host.h"

static const char mine[] = "# Mine\n## Stop her\n@game square\n@be bob\n@point (1, 1)\n"
                           "@goal balls = 1\nShe goes on.\n@solution (0.5, 0.5)\n"
                           "## Five\n@puzzle pentagon\n";

static QuizItem item;

static void assert_says(App *app, const char *words)
{
    if (!strstr(read_page(app), words))
        fail_msg("'%s' is not in:\n%s", words, read_page(app));
}

static void reload(App *app)
{
    char link[PAGE_LINK_SIZE];
    text_copy(link, sizeof link, app_page(app)->link);
    assert_true(link_open(app, link));
    app_tick(app);
}

static void enter(App *app, const char *text)
{
    app_type(app, text);
    press_keys(app, "Enter");
}

static void play(App *app, int dim, const Coord *move)
{
    Phrase text = {""};
    for (int axis = 0; axis < dim; axis++)
        text_append(text.text, sizeof text.text, "%s ", coord_text(move[axis]).text);
    press_keys(app, ":");
    enter(app, text.text);
}

static void win_puzzle(App *app)
{
    Puzzle *guide = puzzle_new(item.script.lesson, item.script.step, NULL, NULL);
    press_keys(app, "Enter");
    for (Coord move[LESSON_MOST_DIM]; guide->outcome == ATTEMPT_OPEN;) {
        if (guide->moves.count > 0)
            reload(app);
        assert_true(puzzle_solution_move(guide, move, NULL) && puzzle_move(guide, move, NULL));
        play(app, item.question.game.settings.space.dim, move);
    }
    assert_says(app, "Solved.");
    press_keys(app, "n");
    puzzle_free(guide);
}

static void answer_rightly(App *app)
{
    const Question *question = &item.question;
    for (size_t i = 0; question_is_aimed(question) && i < question->solution.count; i++)
        play(app, question->game.settings.space.dim, question->solution.moves[i]);
    if (question->form == QUESTION_CHOICE)
        press_keys(app, text_phrase("%s Enter", coord_text(question->solution.number).text).text);
    if (question->form == QUESTION_NUMBER) {
        press_keys(app, "1");
        enter(app, coord_text(question->solution.number).text);
    }
    assert_says(app, "Right");
    assert_says(app, "Lesson ");
    press_keys(app, "Enter");
}

static SheetMarks marks_of(const char *sheet, const HomeworkFile *homework)
{
    SheetMarks marks;
    Error error;
    FILE *stream = fmemopen((void *)sheet, strlen(sheet), "r");
    if (!sheet_reader_visit(stream, homework, NULL, NULL, &marks, &error))
        fail_msg("%s", error.message);
    fclose(stream);
    return marks;
}

TEST(each_ready_homework_can_earn_full_marks)
{
    for (const Asset *asset = assets; asset->name; asset++) {
        if (strcmp(asset->folder, "homework") != 0)
            continue;
        Host host = memory_host();
        App *app = app_new(&host);
        HomeworkFile *homework = homework_file_built_in(asset->name, NULL);
        QuizTerms terms = {.student = "ana", .homework = homework};
        assert_true(link_open(app, text_phrase("homework?name=%s", asset->name).text));
        app_tick(app);
        enter(app, "ana");
        for (size_t i = 0; i < homework->count; i++) {
            reload(app);
            quiz_item(&terms, i, &item);
            (item.script.is_puzzle ? win_puzzle : answer_rightly)(app);
        }
        assert_says(app, "The homework is complete");
        assert_int_equal(marks_of(memory_host_file(app_page(app)->file.text), homework).score,
                         homework->count);
        assert_true(app_free(app, NULL));
        homework_file_free(homework);
    }
}

static App *begin_mine(const Host *host)
{
    App *app = app_new(host);
    assert_true(link_open_file(app, "mine.txt", mine, strlen(mine)));
    reload(app);
    assert_says(app, "It has 2 tasks");
    return app;
}

TEST(a_puzzle_may_be_tried_again_and_counts_once_it_is_won_and_saved)
{
    Host host = memory_host();
    App *app = begin_mine(&host);
    enter(app, " ");
    assert_says(app, "ID has 1 to");
    enter(app, "ben");
    press_keys(app, "Enter Enter");
    assert_says(app, "She goes on.");
    memory_host_is_full = true;
    press_keys(app, "u");
    play(app, 2, POINT(0.5, 0.5));
    assert_says(app, "not saved");
    memory_host_is_full = false;
    press_keys(app, "u Enter a Enter q");
    assert_says(app, "score 1/1");
    press_keys(app, "Enter Enter Enter q PgDn PgDn Enter");
    assert_says(app, "1 of 2");
    const char *sheet = memory_host_file(app_page(app)->file.text);
    assert_non_null(strstr(sheet, "\"answer\":[[0.5,0.5]]"));
    assert_non_null(strstr(sheet, "\"answer\":[[0,0],[0,0]]"));
    assert_true(app_free(app, NULL));
}

TEST(a_sheet_goes_on_in_another_browser_once_its_homework_is_open)
{
    Host host = memory_host();
    App *app = begin_mine(&host);
    enter(app, "ben");
    press_keys(app, "PgDn PgDn");
    char *sheet = strdup(memory_host_file(app_page(app)->file.text));
    assert_true(app_free(app, NULL));
    host = memory_host();
    app = app_new(&host);
    assert_false(link_open_file(app, "sheet.jsonl", sheet, strlen(sheet)));
    assert_says(app, "its homework is not here");
    assert_true(link_open_file(app, "mine.txt", mine, strlen(mine)));
    assert_true(link_open_file(app, "sheet.jsonl", sheet, strlen(sheet)));
    assert_says(app, "Make him pay 5");
    assert_true(app_free(app, NULL));
    free(sheet);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_ready_homework_can_earn_full_marks),
        cmocka_unit_test(a_puzzle_may_be_tried_again_and_counts_once_it_is_won_and_saved),
        cmocka_unit_test(a_sheet_goes_on_in_another_browser_once_its_homework_is_open),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
