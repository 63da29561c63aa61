/* A question, as lessons and quizzes both ask it: a position, and goals that are checked exactly.
 * Any answer that meets the goals is right. attempt.h judges one.
 *
 * A Question is a plain value that points to nothing, so it may be copied. */
#pragma once

#include "course/question/question_game.h"
#include "course/question/question_shape.h"

#define QUESTION_MOST_MOVES 12
#define QUESTION_MOST_OPTIONS 6
#define QUESTION_MOST_SHAPES 24
#define QUESTION_TEXT_SIZE 480
#define QUESTION_OPTION_SIZE 64

typedef enum {
    QUESTION_POINTS, /* the student is Alice; if there are several points, Bob answers each */
    QUESTION_DISKS,  /* the student is Bob or OPT; if there are two disks, Alice plays between */
    QUESTION_CHOICE,
    QUESTION_NUMBER,
} QuestionForm;

/* A bit each. A choice that has goals stands for the place of its option. Any other choice, and a
 * number, must equal the solution. */
typedef enum {
    GOAL_UNCOVERED = 1 << 0, /* no ball of Bob's covers the point */
    GOAL_FITS = 1 << 1,      /* one ball can still cover all of Alice's points */
    GOAL_COVERS = 1 << 2,    /* the disk covers all of her points */
    GOAL_SEALS = 1 << 3,     /* the disks are Bob's moves, and leave her no open place */
} QuestionGoal;

/* All zero is no answer yet. */
typedef struct {
    size_t count; /* of the moves so far; 1 once a choice or a number is given */
    Coord moves[QUESTION_MOST_MOVES][QUESTION_MOST_DIM];
    Coord number; /* a choice is its option's number, from 1: the second is 2 * COORD_ONE */
} QuestionAnswer;

/* Words, and the shapes that they speak of. */
typedef struct {
    char text[QUESTION_TEXT_SIZE];
    QuestionShape shapes[QUESTION_MOST_SHAPES];
    size_t shape_count;
} QuestionNote;

typedef struct {
    QuestionForm form;
    unsigned goals;
    size_t most_moves; /* 1 for a choice or a number */
    QuestionGame game;
    Coord start[QUESTION_MOST_DIM]; /* of the cursor; never a solution */
    char options[QUESTION_MOST_OPTIONS][QUESTION_OPTION_SIZE];
    Coord option_places[QUESTION_MOST_OPTIONS][QUESTION_MOST_DIM];
    size_t option_count;
    QuestionAnswer solution;
    /* A lesson has its own words, and leaves these empty. */
    QuestionNote task, explanation;
    char advice[QUESTION_TEXT_SIZE]; /* the idea, which the hint starts with */
} Question;

/* Adds a sentence. */
void question_say(QuestionNote *note, const char *format, ...) PRINTF_LIKE(2);
/* `to` is NULL for the kinds that have none. A full note gives up its last shape. */
QuestionShape *question_show(QuestionNote *note, const Space *space, QuestionShapeKind kind,
                             const char *label, const Coord *at, const Coord *to);
/* Adds the words and the shapes of another note. */
void question_append(QuestionNote *note, const QuestionNote *other);

static inline bool question_is_aimed(const Question *question)
{
    return question->form == QUESTION_POINTS || question->form == QUESTION_DISKS;
}

/* Whether its disks are moves of Bob's, which must cover the last point. Other disks are free. */
static inline bool question_is_for_bob(const Question *question)
{
    return question->goals & GOAL_SEALS;
}

/* The option that an answer picks, counted from 0; `option_count` if it picks none. */
size_t question_chosen(const Question *question, const QuestionAnswer *answer);
/* The answer that picks an option, counted from 0. */
QuestionAnswer question_choice(size_t option);
/* Reads a typed number, such as "7", "1.5", "1,5" or "3/2". */
bool question_read_number(const char *text, QuestionAnswer *answer, Error *error);
