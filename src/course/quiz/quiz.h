/* The questions of a quiz. They follow from its terms alone, by integer arithmetic, so they are the
 * same on every machine. Answer sheets depend on every one of them staying as it is.
 */
#pragma once

#include "course/quiz/recipes/recipe.h"

#define QUIZ_STUDENT_SIZE 128
#define QUIZ_USUAL_QUESTIONS 12
#define QUIZ_MOST_QUESTIONS 100

/* A script; or without one, a question that is drawn from some lessons. */
typedef struct {
    Script script;
    Lesson *built_in; /* the script's lesson, if that is a built-in puzzle */
    uint32_t lessons;
    size_t turn;
} HomeworkTask;

/* homework_file.h reads one. */
typedef struct {
    const char *name; /* of a ready homework, or NULL */
    Lesson *lesson;
    Lesson own;      /* the same lines, with only the steps that a lesson could have */
    uint64_t digest; /* never 0 */
    HomeworkTask tasks[QUIZ_MOST_QUESTIONS];
    size_t count, drawn;
} HomeworkFile;

/* All zero is endless practice on every lesson. */
typedef struct {
    char student[QUIZ_STUDENT_SIZE]; /* empty for practice */
    uint64_t seed;                   /* only for practice */
    uint32_t lessons;                /* a bit for each; none stands for all */
    size_t question_count;           /* 0 for no end, or with a student for the usual number */
    const HomeworkFile *homework;    /* optional: it takes the place of those two */
} QuizTerms;

/* Takes the ID without the spaces around it. */
bool quiz_set_student(QuizTerms *terms, const char *id, Error *error);
bool quiz_add_lesson(QuizTerms *terms, const char *name, Error *error);
/* The name of the i-th lesson that the terms ask about, or NULL past the last. */
const char *quiz_lesson(const QuizTerms *terms, size_t i);
/* How many questions there are; 0 for no end. */
size_t quiz_length(const QuizTerms *terms);

/* Whether two quizzes have the same lessons and length, or homework, whoever takes them. */
bool quiz_same_terms(const QuizTerms *a, const QuizTerms *b);
/* "12 questions on all lessons", "1 question on planar, hex". */
Phrase quiz_terms_phrase(const QuizTerms *terms);

/* Question `index`, counted from 0. */
void quiz_item(const QuizTerms *terms, size_t index, QuizItem *item);
