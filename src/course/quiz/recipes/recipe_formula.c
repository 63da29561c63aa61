/* A number that follows from a step of a proof. */

#include "course/quiz/recipes/recipe.h"

#define ROW_WIDTH (4 * COORD_ONE)

bool recipe_number_radius(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    const Space *space = &question->game.settings.space;
    question_game_start(&question->game, SPACE_EUCLIDEAN, 2, NULL);
    int radius = 5 * grid_point_random_whole(random, 6, 15);
    int distance = 5 * grid_point_random_whole(random, 20, 34);
    const Coord given[] = {radius * HUNDREDTH, distance * HUNDREDTH};
    const Coord m[2] = {0}, back[2] = {-given[0]}, point[2] = {given[1]};
    const Coord centre[2] = {(given[1] - given[0]) / 2};
    quiz_item_give(item, given, 2);
    question_say(&question->task,
                 "Alice's points lie in a circle of radius %s around m. Her next point, p, is %s "
                 "from m. What is the radius of the smallest circle around that circle and p?",
                 coord_text(given[0]).text, coord_text(given[1]).text);
    question_show(&question->task, space, ANNOTATION_CIRCLE, "", m, back);
    question_show(&question->task, space, ANNOTATION_SPOT, "m", m, NULL);
    question_show(&question->task, space, ANNOTATION_OPTION, "p", point, NULL);
    question_say(&question->explanation, "Its diameter is %s + %s.", coord_text(given[0]).text,
                 coord_text(given[1]).text);
    question_show(&question->explanation, space, ANNOTATION_CIRCLE, "", centre, point);
    question_show(&question->explanation, space, ANNOTATION_SEGMENT, "", back, point);
    return question_pose_number(question, (given[0] + given[1]) / 2,
                                "Its diameter runs from p through m to the far side.");
}

/* A row of dots below the game, one for each ball. The first `paid` are crossed out. */
static void show_tally(Question *question, int dim, int count, int paid)
{
    const Space *space = &question->game.settings.space;
    const Coord *first = question->game.points;
    Phrase poles = text_phrase("%d poles", dim);
    for (int i = 0; i < count; i++) {
        Coord at[2] = {first[0] - ROW_WIDTH / 2 + ROW_WIDTH * i / (count - 1),
                       first[1] - 3 * COORD_ONE};
        const char *label = i == 0         ? "origin"
                            : i == dim + 1 ? "escape"
                            : i == dim / 2 ? poles.text
                                           : "";
        question_show(&question->explanation, space,
                      i < paid ? ANNOTATION_RULED_OUT : ANNOTATION_OPTION, label, at, NULL);
    }
}

bool recipe_number_poles(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    int dim = grid_point_random_whole(random, 5, 20);
    int paid = grid_point_random_whole(random, 2, dim - 1);
    if (!fresh_game_poles(random, &question->game))
        return false;
    quiz_item_give(item, (Coord[]){dim * COORD_ONE, paid * COORD_ONE}, 2);
    question_say(&question->task,
                 "The picture shows the proof with hemispheres in the plane. In dimension %d, "
                 "Bob has placed %d balls so far. How many more does that proof force?",
                 dim, paid);
    question_say(&question->explanation, "The origin and %d poles cost %d balls in all.", dim,
                 dim + 1);
    show_tally(question, dim, dim + 1, paid);
    return question_pose_number(question, (dim + 1 - paid) * COORD_ONE,
                                "She plays the origin, and then one pole for each dimension.");
}

bool recipe_number_dimension(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    int dim = grid_point_random_whole(random, 4, 20);
    bool backward = random_below(random, 2);
    if (!fresh_game_poles(random, &question->game))
        return false;
    quiz_item_give(item, (Coord[]){(backward ? dim + 2 : dim) * COORD_ONE, backward * COORD_ONE},
                   2);
    question_say(&question->task,
                 "The picture shows Alice's origin and poles in the plane. After "
                 "them she escapes once more, as she can in any dimension from 2.");
    if (backward)
        question_say(&question->task, "In which dimension does that force exactly %d balls?",
                     dim + 2);
    else
        question_say(&question->task, "How many balls does she force in dimension %d?", dim);
    question_say(&question->explanation, "The origin, %d poles and the escape cost %d balls.", dim,
                 dim + 2);
    show_tally(question, dim, dim + 2, 0);
    return question_pose_number(question, (backward ? dim : dim + 2) * COORD_ONE,
                                "Count the origin, one pole for each dimension, and the escape.");
}

bool recipe_number_coin(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    const Space *space = &question->game.settings.space;
    question_game_start(&question->game, SPACE_EUCLIDEAN, 1, NULL);
    Coord gap = grid_point_random_whole(random, 6, 38) * OPEN_PLACES_STEP, a = -gap / 2,
          b = gap / 2;
    Coord cut = grid_point_random_whole(random, -20, 19) * OPEN_PLACES_STEP;
    quiz_item_give(item, &gap, 1);
    question_say(&question->task,
                 "Bob cuts the line into intervals of length 2, moved by a uniform random amount. "
                 "One throw is drawn. The points a and b were fixed before, %s apart. He pays "
                 "for each interval that holds a point. What does he pay on average?",
                 coord_text(gap).text);
    question_show(&question->task, space, ANNOTATION_OPTION, "a", &a, NULL);
    question_show(&question->task, space, ANNOTATION_OPTION, "b", &b, NULL);
    for (int i = 0; i < 2; i++)
        question_show(&question->task, space, ANNOTATION_DISK, "",
                      (Coord[]){cut + (2 * i - 1) * COORD_ONE}, NULL)
            ->colour = i + 1;
    question_say(&question->explanation,
                 "He pays 1, and another if a cut falls between a and b. The chance of that is "
                 "%s / 2.",
                 coord_text(gap).text);
    question_show(&question->explanation, space, ANNOTATION_FAULT, coord_text(gap).text, &a, &b);
    return question_pose_number(question, COORD_ONE + gap / 2,
                                "How likely is a cut between a and b?");
}
