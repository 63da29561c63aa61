/* The mark for one file: an answer sheet or a recorded game. Nothing in the file is believed. */
#pragma once

#include "course/quiz/quiz.h"
#include "engine/alice/alice.h"

/* What the lecturer has set. What is left zero is not required. */
typedef struct {
    const AliceType *alice;
    int dim;
    size_t most_balls;
    bool sets_game; /* one of the three above is given */
    bool sets_quiz; /* `quiz` is given */
    QuizTerms quiz;
} Homework;

typedef enum { FILE_UNKNOWN, FILE_GAME, FILE_SHEET } FileKind;

typedef struct {
    const char *path;
    FileKind kind;
    char student[QUIZ_STUDENT_SIZE]; /* a sheet's ID, or else the name in the path, or empty */
    size_t score, max_score;
    Error reason;    /* for the marks lost */
    uint64_t digest; /* of the moves or the answers; 0 if there are none */
} FileMark;

/* Any thread may call it. `path` is not copied. */
void file_mark(const char *path, const Homework *homework, FileMark *mark);
/* Takes the marks away, and gives the most that the homework could have earned. */
void file_mark_refuse(FileMark *mark, const Homework *homework, const char *reason);
