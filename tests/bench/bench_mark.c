/* The time of mark on a class's games, against that of verify on the same; and on a class's zip
 * with its report, against that on the folder: bench_mark PROGRAM */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <zip.h>

#include "base/random.h"
#include "bench.h"
#include "course/quiz/sheet_format.h"

enum { GAMES = 500, STUDENTS = 300, MOST_ROUNDS = 21, CLASS_ROUNDS = 5 };

static char folder[] = "bench-XXXXXX", paths[GAMES][80], archive[32], report[32];

static void record_games(const char *program, const char *alice)
{
    for (int i = 0; i < GAMES; i++) {
        char seed[16];
        snprintf(seed, sizeof seed, "%d", i);
        snprintf(paths[i], sizeof paths[i], "%s/%d.jsonl", folder, i);
        bench_run((const char *[]){program, "run", "--alice", alice, "--bob", "random", "--seed",
                                   seed, "--record", paths[i], "--force", NULL});
    }
}

/* The two commands take turns. */
static bool compare(const char *program, const char *alice, int rounds)
{
    const char *verify[GAMES + 3] = {program, "verify"};
    double ratios[MOST_ROUNDS], seconds[MOST_ROUNDS];
    record_games(program, alice);
    for (int i = 0; i < GAMES; i++)
        verify[2 + i] = paths[i];
    for (int round = 0; round < rounds; round++) {
        seconds[round] = bench_run((const char *[]){program, "mark", folder, NULL}).seconds;
        ratios[round] = seconds[round] / bench_run(verify).seconds;
    }
    char what[64];
    snprintf(what, sizeof what, "mark, %d games of Alice %s", GAMES, alice);
    bench_report(what, bench_median(seconds, rounds), "s");
    return bench_check(what, bench_median(ratios, rounds), "x verify", 1);
}

static void remove_work(void)
{
    for (int i = 0; i < GAMES; i++)
        unlink(paths[i]);
}

/* Later questions are missed more often. A wrong answer is the cursor's start, or another number.
 */
static void write_sheet(const char *path, int student)
{
    static QuizItem item;
    QuizTerms terms = {.question_count = QUIZ_USUAL_QUESTIONS};
    Random random = random_stream(1, student);
    FILE *stream = fopen(path, "w");
    if (!stream || !quiz_set_student(&terms, text_phrase("s%d", student).text, NULL))
        bench_abandon("cannot write %s", path);
    sheet_format_print_terms(stream, &terms);
    for (size_t i = 0; i < QUIZ_USUAL_QUESTIONS; i++) {
        quiz_item(&terms, i, &item);
        QuestionAnswer answer = item.question.solution;
        if (random_below(&random, 18) <= i) {
            answer.number = answer.number == COORD_ONE ? 2 * COORD_ONE : COORD_ONE;
            space_copy_point(&item.question.game.settings.space, item.question.start,
                             answer.moves[0]);
        }
        sheet_format_print_row(stream, i, &item, &answer);
    }
    fclose(stream);
}

static void hand_in_sheets(void)
{
    zip_t *zip = zip_open(archive, ZIP_CREATE, NULL);
    for (int i = 0; zip && i < STUDENTS; i++) {
        Phrase name = text_phrase("Student_%d_assignsubmission_file_quiz.jsonl", i);
        snprintf(paths[i], sizeof paths[i], "%s/%s", folder, name.text);
        write_sheet(paths[i], i);
        zip_file_add(zip, name.text, zip_source_file(zip, paths[i], 0, -1), 0);
    }
    if (!zip || zip_close(zip) != 0)
        bench_abandon("cannot write %s", archive);
}

/* The status of mark is 1 when marks are lost, so a shell runs both. */
static bool compare_zip(const char *program)
{
    const char *on_folder = "\"$0\" mark \"$1\"; [ $? = 1 ]";
    const char *on_zip = "\"$0\" mark \"$1\" --report \"$2\" --force; [ $? = 0 ]";
    double ratios[CLASS_ROUNDS], seconds[CLASS_ROUNDS];
    remove_work();
    hand_in_sheets();
    for (int round = 0; round < CLASS_ROUNDS; round++) {
        seconds[round] =
            bench_run((const char *[]){"sh", "-c", on_zip, program, archive, report, NULL}).seconds;
        ratios[round] =
            seconds[round] /
            bench_run((const char *[]){"sh", "-c", on_folder, program, folder, NULL}).seconds;
    }
    const char *what = "mark, a zip of 300 sheets, with the report";
    bench_report(what, bench_median(seconds, CLASS_ROUNDS), "s");
    return bench_check(what, bench_median(ratios, CLASS_ROUNDS), "x the folder", 1.5);
}

static void remove_all(void)
{
    remove_work();
    unlink(archive);
    unlink(report);
    rmdir(folder);
}

int main(int argc, char **argv)
{
    if (argc != 2)
        bench_abandon("usage: bench_mark PROGRAM");
    if (!mkdtemp(folder) || atexit(remove_all) != 0)
        bench_abandon("cannot make a folder for the games");
    snprintf(archive, sizeof archive, "%s.zip", folder);
    snprintf(report, sizeof report, "%s.html", folder);
    bool met = compare(argv[1], "planar", MOST_ROUNDS);
    fflush(stdout);
    met &= compare(argv[1], "hunter", 1);
    met &= compare_zip(argv[1]);
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
