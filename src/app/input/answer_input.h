/* The actions that answer the question on a screen, for lessons and quizzes alike. */
#pragma once

#include "app/screen.h"

/* The first member of such a screen. */
typedef struct {
    Screen screen;
    /* Gives its session the whole answer so far. */
    bool (*take)(Screen *screen, const QuestionAnswer *answer, Error *error);
} QuestionScreen;

/* All of these are for a question that takes an answer. */
void answer_input_offer(const Screen *screen, Offers *offers);
/* False if the action is no part of an answer. */
bool answer_input_act(Screen *screen, Action action, size_t number);
void answer_input_aimed(Screen *screen, bool chosen);
void answer_input_write_status(const GameView *view, Page *page);
