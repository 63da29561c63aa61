/* Reads and marks an answer sheet (docs/formats.md), and believes nothing that it says. */
#pragma once

#include <stdio.h>

#include "course/question/attempt.h"
#include "course/quiz/quiz.h"

typedef struct {
    QuizTerms terms;          /* as the first line gives them; all zero if it cannot be read */
    uint64_t homework_digest; /* of the homework that it needs, or 0 */
    size_t answered, score;
    bool right[QUIZ_MOST_QUESTIONS];
    /* Of the questions and answers as written, without the ID: copies share it, also a copy whose
     * ID was changed. 0 if there is no answer. */
    uint64_t digest;
    char reason[600];        /* for the marks lost; empty at full marks */
    size_t first_other_line; /* of a greeting or a signature, which is left out; or 0 */
} SheetMarks;

/* A sheet starts within so many, even after a greeting. */
#define SHEET_START_BYTES 8192
/* Whether the start of a file says that it is an answer sheet, of any version. */
bool sheet_reader_recognises(const char *bytes, size_t size);

/* False if the sheet is not genuine or cannot be read: then the score is 0, and the error names the
 * line. The terms and the digest hold what was read all the same. A sheet that stops early, even
 * within a line, is genuine. The most that it can score is quiz_length() of its terms. */
bool sheet_reader_mark(FILE *stream, SheetMarks *marks, Error *error);

/* The next two also read the sheet of a homework, if they are given that one and not NULL. */

/* Prints each complete row again to `copy`, as unitcover writes it. It refuses
 * other text around the sheet. */
bool sheet_reader_copy(FILE *stream, const HomeworkFile *homework, FILE *copy, SheetMarks *marks,
                       Error *error);

/* Told of each row in turn. A later row may still show that the sheet is not genuine. */
typedef void SheetVisitor(void *context, const QuizItem *item, const Attempt *attempt);
bool sheet_reader_visit(FILE *stream, const HomeworkFile *homework, SheetVisitor *visitor,
                        void *context, SheetMarks *marks, Error *error);
