/* What the lines of a step read and change, and what the files of this folder, which play those
 * lines, call of each other. */
#pragma once

#include "course/lesson/expression.h"
#include "course/lesson/idea.h"
#include "course/lesson/lesson.h"
#include "course/lesson/slide.h"
#include "course/question/attempt.h"
#include "engine/match/match.h"

/* What the class has done at a step. */
typedef struct {
    bool made;                     /* until then, the lesson's own place is used for `centre` */
    Coord centre[LESSON_MOST_DIM]; /* of the disk; in a question, the cursor */
    QuestionAnswer answer;
    bool wants_hint, revealed;
    bool on_paper; /* there is no class: the step is for a slide */
    /* Where a @sweep is: 0 at rest, and 1 more after each time there and back. With `from_start`,
     * it is the share of the way from its first value to its last. */
    double swept;
    bool from_start;
    uint64_t seed; /* of @draw and @shuffle */
} StepInput;

typedef struct {
    Match *match;
    Scope scope;
    Slide slide;
    Attempt *attempt; /* NULL unless this step asks a question */
    bool paragraph_is_open;
    Idea idea;      /* that this step names, if it has a `lesson` */
    uint64_t draws; /* how many numbers have been drawn */
    /* A puzzle may have slow players, and a @point for a built-in Alice, who then plays no more. */
    bool in_puzzle, alice_has_strayed;
    const StepInput *input; /* of the step being played; may be NULL */
    size_t line;            /* of the file, for errors */
} LessonState;

/* The arguments of one line, which semicolons separate. */
typedef struct {
    Coord points[3][LESSON_MOST_DIM];
    size_t point_count;
    double number;
    const char *text;
    bool text_is_plain;
    int detail; /* the row's own */
} Given;

/* A table ends with a row that has no word. */
typedef struct {
    const char *word;
    /* For each argument: 'v' a point, 'n' a number; last, 'V' for a point that may be left out, or
     * 't' for any text, even none, or 'T' for one whose braces hold no expressions. */
    const char *takes;
    bool (*run)(LessonState *state, const Given *given, Error *error);
    int detail;
    bool is_move;
} Directive;

/* Adds a line of a lesson to a paragraph: {braces} are evaluated, and *stars* give emphasis.
 * With `raises`, a ^ starts an exponent. */
bool prose_add(Paragraph *paragraph, const Scope *scope, const char *line, bool raises,
               Error *error);

typedef struct {
    char text[LESSON_LONGEST_LINE + 1];
} Argument;

/* Takes the text up to the next semicolon, without the spaces around it. */
Argument directives_next_argument(const char **rest);
const Directive *directives_find(const char *word, Error *error);
/* `rest` is the line after the word. */
bool directives_run(const Directive *directive, LessonState *state, const char *rest, Error *error);

extern const Directive move_directives[], picture_directives[];

/* Lights the step's tiles, if any, that the ball at `centre` meets, and names their number `met`.
 */
bool picture_directives_light_tiles(LessonState *state, const Coord *centre, Error *error);

typedef enum { QUESTION_PASS_READ, QUESTION_PASS_CHECK, QUESTION_PASS_SHOW } QuestionPass;

typedef struct {
    Question question;
    bool options_are_places, has_conditions, has_hint;
    size_t solution_line; /* 0 if there is none */

    QuestionPass pass;
    bool showing; /* the words and drawings of the current section */
    Tone tone;
    bool past_task, past_solution;
    size_t failed_line; /* of the first @goal that the answer misses, or 0 */
    /* What the last pass shows. */
    bool shows_hint, shows_every_goal;
} QuestionLines;

bool question_lines_know(const char *word);
/* `rest` is the line after the word. */
bool question_lines_ask(QuestionLines *lines, LessonState *state, const char *rest, Error *error);
/* Any of the four, where it stands after the @ask; `lines` is NULL where it stands before. */
bool question_lines_run(QuestionLines *lines, LessonState *state, const char *word,
                        const char *rest, Error *error);
/* Ends the task, unless a section has done so. */
void question_lines_end_task(QuestionLines *lines, LessonState *state);

typedef struct {
    const LessonLine *first, *end;
    bool before_question; /* the step goes on with an @ask */
} StepLines;

/* `question` is NULL unless the lines follow an @ask. On failure `state->line` is at fault. */
bool step_lines_play(LessonState *state, const StepLines *lines, QuestionLines *question,
                     Error *error);

typedef enum {
    QUESTION_STEP_ASKED,
    QUESTION_STEP_PASSED,    /* a later step is shown, so the answer is known */
    QUESTION_STEP_REHEARSED, /* every section is played, and nothing is mended */
} QuestionStepUse;

/* Plays from the @ask to the end of the step, and sets `state->attempt`. That stays NULL if the
 * class's earlier disks leave the question without an answer. */
bool question_step_play(LessonState *state, const LessonLine *ask, const LessonLine *end,
                        QuestionStepUse use, Error *error);
