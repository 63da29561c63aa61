/* unitcover quiz: questions on the proofs, for practice or for marks. */
#include "app/screens/quiz_screen.h"
#include "cli/commands/full_screen.h"
#include "cli/commands/homework_option.h"
#include "cli/options.h"

typedef struct {
    QuizTerms terms;
    HomeworkFile *homework;
    const char *record;
} QuizRequest;

static Screen *open_quiz(App *app, void *context, Error *error)
{
    QuizRequest *request = context;
    HomeworkFile *homework = request->homework;
    const char *student = request->terms.student[0] ? request->terms.student : NULL;
    request->homework = NULL;
    if (homework)
        return quiz_screen_new(app, quiz_session_of_homework(app_context(app), homework, student,
                                                             request->record, error));
    return quiz_screen_new(
        app, quiz_session_new(app_context(app), &request->terms, request->record, error));
}

static Status take_quiz(const Arguments *arguments)
{
    Error error;
    QuizRequest request = {.record = arguments->record};
    if (!options_read_quiz(arguments, VALUE(arguments, STUDENT).text, &request.terms, &error))
        return command_fail(STATUS_WRONG_CALL, &error);
    if (arguments->record && !GIVEN(arguments, STUDENT) && !GIVEN(arguments, HOMEWORK)) {
        error_set(&error, "--record needs --student: practice has no answer sheet");
        return command_fail(STATUS_WRONG_CALL, &error);
    }
    Status status = homework_option_read(arguments, &request.homework);
    if (status == STATUS_DONE)
        status = full_screen_run(arguments, open_quiz, &request);
    homework_file_free(request.homework);
    return status;
}

const Command quiz_command = {
    .name = "quiz",
    .operands = "",
    .summary = "answer questions on the proofs, for practice or for marks",
    .about =
        "Asks about positions that the lessons did not show. Any answer that meets the goal is "
        "right, and the picture shows why a wrong one fails. Without --student it is practice, "
        "with hints, further tries and no end.\n\n"
        "With --student the questions follow from the ID, and there are 12 unless --questions "
        "says otherwise. There are no hints, and only the first answer counts. Each answer is "
        "saved at once in quiz-ID.jsonl (with the names of any --lesson), or in the file that "
        "--record names, and the same "
        "command resumes the quiz. 'unitcover mark' marks that file.\n\n"
        "With --homework, the questions and puzzles are those of that file. Without --student it "
        "asks for the ID.",
    .examples = "unitcover quiz\n"
                "unitcover quiz --lesson planar --lesson square\n"
                "unitcover quiz --student s1234567 --questions 10\n"
                "unitcover quiz --homework plane --student s1234567\n",
    .options = DISPLAY_OPTIONS | OPTION(STUDENT) | OPTION(LESSON) | OPTION(QUESTIONS) |
               OPTION(RECORD) | OPTION(HOMEWORK),
    .repeatable = OPTION(LESSON),
    .run = take_quiz,
};
