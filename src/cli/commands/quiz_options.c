#include "cli/commands/quiz_options.h"

bool quiz_options_read(const Arguments *arguments, const char *student, QuizTerms *terms,
                       Error *error)
{
    *terms = (QuizTerms){.question_count = arguments->questions};
    for (size_t i = 0; i < arguments->lessons.count; i++)
        if (!quiz_add_lesson(terms, arguments->lessons.items[i], error))
            return false;
    return !student || quiz_set_student(terms, student, error);
}
