/* The lines of an answer sheet, written and read. docs/formats.md describes them. */
#pragma once

#include <jansson.h>
#include <stdio.h>

#include "course/quiz/quiz.h"

#define SHEET_FORMAT "unitcover-quiz"
enum { SHEET_VERSION_OF_QUIZ = 1, SHEET_VERSION_OF_HOMEWORK = 2 };

void sheet_format_print_terms(FILE *stream, const QuizTerms *terms);
/* An answer with no move is printed as given up. */
void sheet_format_print_row(FILE *stream, size_t index, const QuizItem *item,
                            const QuestionAnswer *answer);

/* A line comes from exact_json_parse(). */
bool sheet_format_read_terms(const json_t *line, QuizTerms *terms, Error *error);
/* For a line whose terms were read. `digest` is set to that of the sheet's homework, or to 0. Fails
 * if the sheet needs another homework than this one, which may be NULL. */
bool sheet_format_read_homework(const json_t *line, const HomeworkFile *homework, uint64_t *digest,
                                Error *error);
/* Whether the line holds this very question. Its words are for people, and are not compared. */
bool sheet_format_holds(const json_t *line, const QuizItem *item);
bool sheet_format_read_answer(const json_t *line, const Question *question, QuestionAnswer *answer,
                              Error *error);
/* Adds the line's numbers, however they are spelled. */
uint64_t sheet_format_digest(uint64_t digest, const json_t *line);
