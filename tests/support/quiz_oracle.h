/* Judges the answers of a quiz a second time: by the referee, by the hunter's open region, and by
 * brute force in floating point. It shares no code with src/course/question. */
#pragma once

#include "course/quiz/quiz.h"

/* The game is the item's, with the moves of an aimed answer and the replies to them. */
bool quiz_oracle_accepts_game(const QuizItem *item, const Position *game, const Coord *last_move);
bool quiz_oracle_accepts_option(const QuizItem *item, size_t option);
double quiz_oracle_number(const QuizItem *item);
