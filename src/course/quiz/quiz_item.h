/* One question of a quiz. */
#pragma once

#include "course/question/question.h"

#define QUIZ_MOST_GIVEN 16

typedef struct {
    const char *lesson; /* "planar" */
    const char *kind;   /* in a sheet: "alice", "case", "opt", "catch", "bob" or "number" */
    const char *title;  /* on screen: "Be Alice" */
    Question question;
    Coord given[QUIZ_MOST_GIVEN]; /* the numbers of the task that are not in its game */
    size_t given_count;
} QuizItem;

void quiz_item_give(QuizItem *item, const Coord *numbers, size_t count);
void quiz_item_ask_number(QuizItem *item, Coord solution, const char *advice);
