/* A question, as lessons and quizzes both ask it: a position, and goals that are checked exactly.
 * Any answer that meets the goals is right. attempt.h judges one.
 *
 * A Question is a plain value that points to nothing, so it may be copied. */
#pragma once

#include "engine/bob/bob.h"
#include "engine/game/annotation.h"

#define QUESTION_MOST_DIM 16
#define QUESTION_MOST_POINTS 40

/* The moves of its small game, held by value. All that reads or judges them takes a Position. Its
 * balls have radius 1. */
typedef struct {
    Settings settings; /* Alice is "human"; Bob is the one who answers the student's points */
    size_t point_count, ball_count;
    bool pending;
    Coord points[QUESTION_MOST_POINTS * QUESTION_MOST_DIM];
    Coord balls[QUESTION_MOST_POINTS * QUESTION_MOST_DIM];
    uint32_t balls_before[QUESTION_MOST_POINTS];
} QuestionGame;

/* `bob` is NULL for a person. */
void question_game_start(QuestionGame *game, SpaceKind kind, int dim, const BobType *bob);
/* `position` has no imagined move, and leaves room for the moves of an answer. */
void question_game_copy(QuestionGame *game, const Position *position);
/* It points into the game. */
Position question_game_position(const QuestionGame *game);
/* The same as an argument, which lasts to the end of the block or until the next move. */
#define POSITION_OF(game) ((const Position[]){question_game_position(game)})

void question_game_show(QuestionGame *game, const Coord *point);
void question_game_place(QuestionGame *game, const Coord *centre);
/* The game's Bob covers the pending point. */
void question_game_let_bob_place(QuestionGame *game);

#define QUESTION_MOST_MOVES 12
#define QUESTION_MOST_OPTIONS 6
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

/* Words, and what they speak of in the picture. */
typedef struct {
    char text[QUESTION_TEXT_SIZE];
    Annotations annotations;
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

/* Sets what is asked. The solution is to have `moves` moves as well. */
void question_pose(Question *question, QuestionForm form, unsigned goals, size_t moves,
                   const char *advice);
/* The same for a number. It returns true, since a recipe of the quiz ends with it. */
bool question_pose_number(Question *question, Coord solution, const char *advice);

/* Adds a sentence. */
void question_say(QuestionNote *note, const char *format, ...) PRINTF_LIKE(2);
Annotation *question_show(QuestionNote *note, const Space *space, AnnotationKind kind,
                          const char *label, const Coord *at, const Coord *to);
/* Adds the words and the annotations of another note. */
void question_append(QuestionNote *note, const Space *space, const QuestionNote *other);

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
