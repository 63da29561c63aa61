#include "course/quiz/quiz_item.h"

#include "base/text.h"

void quiz_item_give(QuizItem *item, const Coord *numbers, size_t count)
{
    for (size_t i = 0; i < count && item->given_count < QUIZ_MOST_GIVEN; i++)
        item->given[item->given_count++] = numbers[i];
}

void quiz_item_ask_number(QuizItem *item, Coord solution, const char *advice)
{
    Question *question = &item->question;
    question->form = QUESTION_NUMBER;
    question->most_moves = question->solution.count = 1;
    question->solution.number = solution;
    text_copy(question->advice, sizeof question->advice, advice);
}
