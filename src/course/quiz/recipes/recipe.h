/* The ways to make a question, one file for each kind. Each gets an item that is all zero, and
 * returns false if the position came out too easy, too hard or unclear; it is then called again.
 *
 * Words and shapes may change. What is drawn from `random`, and what is made of it, may not. */
#pragma once

#include "base/assets.h"
#include "course/lesson/lesson.h"
#include "course/quiz/fresh_game.h"

#define QUIZ_MOST_GIVEN 16

/* A step in the lesson language, which takes the place of a recipe. */
typedef struct {
    const Asset *file;    /* of built-in questions; or else: */
    const Lesson *lesson; /* which a homework owns */
    size_t step;
    uint64_t seed;
    bool is_puzzle;
} Script;

static inline bool script_is_set(const Script *script)
{
    return script->file || script->lesson;
}

/* One question of a quiz. */
typedef struct {
    const char *lesson; /* "planar" */
    const char *kind;   /* in a sheet: "alice", "why", "own", "puzzle" and so on */
    const char *title;  /* on screen: "Be Alice" */
    Phrase idea;        /* for idea_find(); or the title, if no lesson teaches it */
    Script script;      /* all zero for a recipe */
    Question question;
    Coord given[QUIZ_MOST_GIVEN]; /* the numbers of the task that are not in its game */
    size_t given_count;
} QuizItem;

static inline void quiz_item_give(QuizItem *item, const Coord *numbers, size_t count)
{
    for (size_t i = 0; i < count && item->given_count < QUIZ_MOST_GIVEN; i++)
        item->given[item->given_count++] = numbers[i];
}

typedef bool Recipe(Random *random, QuizItem *item);

Recipe recipe_alice_line, recipe_alice_volume, recipe_alice_planar, recipe_alice_hemisphere,
    recipe_alice_one_more, recipe_alice_square, recipe_alice_hex, recipe_alice_coin,
    recipe_alice_fifth;

Recipe recipe_case_planar, recipe_case_hemisphere, recipe_case_escape, recipe_case_square,
    recipe_case_hex, recipe_case_cubic;

Recipe recipe_opt_three, recipe_opt_four, recipe_opt_square, recipe_opt_hex;

Recipe recipe_catch_centered, recipe_catch_grid, recipe_catch_bricks, recipe_catch_flowers;

Recipe recipe_bob_line, recipe_bob_last_disk, recipe_bob_two_disks;

Recipe recipe_number_line, recipe_number_centered, recipe_number_radius, recipe_number_poles,
    recipe_number_dimension, recipe_number_bricks, recipe_number_flowers, recipe_number_coin,
    recipe_number_cubic;
