/* A puzzle (docs/homework.md): one step of the lesson language, in which the student makes the
 * moves of one side at each @be. It follows from those moves alone, so undoing a move, following a
 * link and marking a sheet all just play them again. */
#pragma once

#include "course/lesson/lesson_state.h"

/* How much of a slide is in use. */
typedef struct {
    size_t paragraphs, drawings;
} SlideExtent;

typedef struct {
    const Lesson *lesson;
    size_t step;
    LessonState *state;     /* its game, and the slide for the position */
    AttemptOutcome outcome; /* open until the last move, and then right or wrong */
    QuestionAnswer moves;   /* the student's */
    bool as_alice;
    bool has_flaw; /* the file says which points Alice plays, so the real one explains nothing */

    const LessonLine *next, *sections, *end; /* the lines still to play, and those after them */
    size_t moves_left;                       /* of the @be that is under way */
    SlideExtent task, unhinted;
} Puzzle;

/* The built-in puzzles, from easy to hard; NULL past the last. */
const char *puzzle_name(size_t i);
/* Its `sequel` is the next of them. */
Lesson *puzzle_built_in(const char *name, Error *error);
bool puzzle_is_step(const Lesson *lesson, size_t step);

/* `moves` may be NULL, and may be anything at all. The lesson is not copied. */
Puzzle *puzzle_new(const Lesson *lesson, size_t step, const QuestionAnswer *moves, Error *error);
void puzzle_free(Puzzle *puzzle);

/* A move against the rules changes nothing. After any other failure it can only be freed. */
bool puzzle_move(Puzzle *puzzle, const Coord *move, Error *error);
/* Adds the hint to the slide, until the next move. */
bool puzzle_hint(Puzzle *puzzle, Error *error);
/* The next move of its solution, if all the moves so far were that solution's. */
bool puzzle_solution_move(Puzzle *puzzle, Coord *move, Error *error);
/* Finds the mistakes of a file: its solution must win, and a student who never aims must lose. */
bool puzzle_rehearse(const Lesson *lesson, size_t step, Error *error);
/* The same for a file that is one puzzle. */
bool puzzle_check_file(const Lesson *lesson, Error *error);

/* The real Alice against the same balls, to the end. Where her point differs, a ball that would
 * miss it moves along with it. `same_moves` counts those that the two games start with. */
Match *puzzle_real_game(const Puzzle *puzzle, size_t *same_moves, Error *error);
