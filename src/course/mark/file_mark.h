/* The mark for one file. Nothing in the file is believed.
 *
 * Each kind of work, such as a game or an answer sheet, is one WorkKind and one row of file_mark.c.
 * All that follows (students, copies, the roster, the report) reads only the FileMark. */
#pragma once

#include <stdio.h>

#include "course/mark/submissions.h"
#include "course/question/attempt.h"
#include "course/quiz/quiz.h"
#include "engine/alice/alice.h"
#include "engine/bob/bob.h"
#include "engine/game/game.h"

enum { PANEL_BOB_GAMES = 5 };

/* How students' programs are run; program_work.c has their opponents. */
typedef struct {
    const char *command; /* {} stands for the student's file; NULL if nothing is to be run */
    Side side;           /* that the students play */
    uint64_t seed;
    BobOptions options;
    size_t centered_pays[PANEL_BOB_GAMES];
} Panel;

/* Checks the command, and finds what Centered pays. */
bool panel_prepare(Panel *panel, Error *error);

/* What the lecturer has set. What is left zero is not required. */
typedef struct {
    const AliceType *alice;
    int dim;
    size_t most_balls;
    bool sets_game; /* one of the three above is given */
    bool sets_quiz; /* `quiz` is given */
    QuizTerms quiz;
    Panel panel;
    bool wants_tasks; /* each mark is to keep its tasks, for a report */
} Assignment;

/* One question that has an answer, or one game. Its texts last as long as the assignment. */
typedef struct {
    const char *lesson;
    Phrase idea; /* with the lesson, for idea_find() */
    bool right;
    const char *mistake; /* of a wrong answer; the same words for the same kind of mistake */
    QuestionAnswer
        *answer; /* the wrong answer, to the question of `terms` with this task's index */
    Game *game;  /* or the lost game */
} TaskMark;

typedef struct {
    const Submission *file;
    Sender sender;
    const struct WorkKind *kind; /* NULL if it is of none */
    bool is_attachment;          /* a picture, a document or a receipt: plainly not the work */
    bool valid; /* an attempt at this assignment, so it can replace an earlier one */
    size_t score, max_score;
    Error reason;    /* for the marks lost */
    Phrase remark;   /* which costs none */
    QuizTerms terms; /* of a sheet, which has the student's ID in them */
    uint64_t digest; /* of the moves or the answers; 0 if there are none */
    TaskMark *tasks;
    size_t task_count, task_capacity;
} FileMark;

typedef struct {
    const char *bytes;
    size_t size;
    FILE *stream; /* over the bytes, at their start */
} Contents;

typedef struct WorkKind {
    const char *noun;  /* "a game" */
    const char *parts; /* "moves": what two copies have in common */
    /* The most that it can earn, if the assignment asks for this kind; otherwise 0. */
    size_t (*marks_set)(const Assignment *assignment);
    /* False if the file is not of this kind; it may still leave a reason. Any thread may call it.
     */
    bool (*mark)(const Contents *contents, const Assignment *assignment, FileMark *mark);
} WorkKind;

extern const WorkKind game_work, program_work, sheet_work;

/* Any thread may call it. The mark points to `file`, and needs file_mark_clear(). */
void file_mark(const Submission *file, const Assignment *assignment, FileMark *mark);
void file_mark_clear(FileMark *mark);
/* Mixes one more value into a mark's digest. */
uint64_t file_mark_digest(uint64_t digest, uint64_t value);
/* For a WorkKind, if the assignment wants tasks. The mark takes over the answer or the game. */
void file_mark_add_task(FileMark *mark, TaskMark task);
