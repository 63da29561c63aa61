#include "cli/commands/quiz_options.h"

bool quiz_options_read(const Arguments *arguments, const char *student, QuizTerms *terms,
                       Error *error)
{
    *terms = (QuizTerms){.question_count = VALUE(arguments, QUESTIONS).whole};
    for (size_t i = 0; i < VALUE(arguments, LESSON).all.count; i++)
        if (!quiz_add_lesson(terms, VALUE(arguments, LESSON).all.items[i], error))
            return false;
    return !student || quiz_set_student(terms, student, error);
}
