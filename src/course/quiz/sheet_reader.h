/* Reads and marks an answer sheet (docs/formats.md), and believes nothing that it says. */
#pragma once

#include <stdio.h>

#include "course/quiz/quiz.h"

typedef struct {
    QuizTerms terms; /* as the first line gives them; all zero if it cannot be read */
    size_t answered, score;
    bool right[QUIZ_MOST_QUESTIONS];
    /* Of the questions and answers as written, without the ID: copies share it, also a copy whose
     * ID was changed. 0 if there is no answer. */
    uint64_t digest;
    char reason[600]; /* for the marks lost; empty at full marks */
} SheetMarks;

/* Whether a file's first line says that it is an answer sheet, of any version. */
bool sheet_reader_recognises(const char *first_line);

/* False if the sheet is not genuine or cannot be read: then the score is 0, and the error names the
 * line. The terms and the digest hold what was read all the same. A sheet that stops early, even
 * within a line, is genuine. The most that it can score is quiz_length() of its terms. */
bool sheet_reader_mark(FILE *stream, SheetMarks *marks, Error *error);
/* The same, and prints each complete row again to `copy`, as unitcover writes it. */
bool sheet_reader_copy(FILE *stream, FILE *copy, SheetMarks *marks, Error *error);
