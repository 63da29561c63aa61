/* Any bytes are refused with a reason, or give a homework whose every task can be asked, whatever
 * the answer, and whose sheet earns the marks that the student saw. */
#include "course/lesson/puzzle.h"
#include "course/quiz/homework_file.h"
#include "course/quiz/judging.h"
#include "course/quiz/sheet_format.h"
#include "course/quiz/sheet_reader.h"
#include "fuzz.h"

/* Drawn questions are slow, and any task can be mutated into the first. */
enum { MOST_TASKS = 4 };

/* Also lets the real Alice reply to those moves. */
static QuestionAnswer solve(const Script *script)
{
    Puzzle *puzzle = puzzle_new(script->lesson, script->step, NULL, NULL);
    REQUIRE(puzzle != NULL);
    for (Coord move[LESSON_MOST_DIM]; puzzle->outcome == ATTEMPT_OPEN;)
        REQUIRE(puzzle_solution_move(puzzle, move, NULL) && puzzle_move(puzzle, move, NULL));
    size_t same_moves;
    if (puzzle->has_flaw && match_alice(puzzle->state->match)->move)
        match_free(puzzle_real_game(puzzle, &same_moves, NULL));
    QuestionAnswer moves = puzzle->moves;
    puzzle_free(puzzle);
    return moves;
}

/* The student wins a puzzle, and answers a question without moving the cursor. */
static bool answer_task(const QuizTerms *terms, size_t index, FILE *sheet)
{
    static QuizItem item;
    static Attempt attempt;
    static Slide slide;
    quiz_item(terms, index, &item);
    REQUIRE(item.lesson != NULL);
    require_printable(item.question.task.text);
    judging_review(&item, &(QuestionAnswer){0}, &attempt, &slide);
    judging_judge(&item, &(StepInput){0}, &attempt, &slide);
    QuestionAnswer answer = question_choice(1);
    memcpy(answer.moves[0], attempt.cursor, sizeof attempt.cursor);
    if (item.script.is_puzzle)
        answer = solve(&item.script);
    judging_judge(&item, &(StepInput){.answer = answer}, &attempt, NULL);
    bool right = attempt.outcome == ATTEMPT_RIGHT;
    REQUIRE(right || !item.script.is_puzzle);
    sheet_format_print_row(sheet, index, &item, &attempt.answer);
    judging_review(&item, &answer, &attempt, &slide);
    require_printable(attempt.reason.text);
    return right;
}

/* The student has the text that a web page holds, and the lecturer has the file. */
static void hand_in(const HomeworkFile *set)
{
    char *text = homework_file_text(set);
    HomeworkFile *copy = homework_file_new(lesson_parse(text, strlen(text), NULL), NULL);
    REQUIRE(copy && copy->digest == set->digest && copy->count == set->count);
    free(text);
    QuizTerms terms = {.student = "ana", .homework = copy};
    size_t size, score = 0;
    FILE *stream = open_memstream(&text, &size);
    sheet_format_print_terms(stream, &terms);
    for (size_t i = 0; i < copy->count && i < MOST_TASKS; i++)
        score += answer_task(&terms, i, stream);
    fclose(stream);
    SheetMarks marks;
    stream = fuzz_stream((const uint8_t *)text, size);
    REQUIRE(sheet_reader_visit(stream, set, NULL, NULL, &marks, NULL) && marks.score == score);
    fclose(stream);
    free(text);
    homework_file_free(copy);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Error error = {""};
    HomeworkFile *homework =
        homework_file_new(lesson_read(fuzz_stream(data, size), &error), &error);
    if (homework)
        hand_in(homework);
    else
        require_message(&error);
    homework_file_free(homework);
    return 0;
}
