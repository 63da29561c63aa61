/* A number that is counted in the picture. */
#include "base/text.h"
#include "course/quiz/recipes/recipe.h"

enum { TRIES = 200 };

/* Going from the left, each interval starts at the first point that is not yet covered. */
bool recipe_number_line(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    QuestionGame *game = &question->game;
    const Space *space = &game->settings.space;
    question_game_start(game, SPACE_EUCLIDEAN, 1, &bob_centered);
    Coord points[6], at = -3 * COORD_ONE, end = -COORD_LIMIT;
    size_t optimum = 0;
    char listed[80] = "";
    for (size_t i = 0; i < 6; i++) {
        size_t other = random_below(random, i + 1);
        at += grid_point_random_whole(random, 10, 36) * OPEN_PLACES_STEP;
        points[i] = other < i ? points[other] : at;
        points[other] = at;
        text_list(listed, sizeof listed, coord_text(at).text);
        if (grid_point_within(space, &at, &end, 20))
            return false;
        if (at > end) {
            end = at + 2 * COORD_ONE;
            optimum++;
            question_show(&question->explanation, space, ANNOTATION_OPT_DISK, "OPT",
                          (Coord[]){at + COORD_ONE}, NULL);
        }
    }
    for (size_t i = 0; i < 6; i++) {
        question_game_show(game, &points[i]);
        if (game->pending)
            question_game_let_bob_place(game);
    }
    question_say(&question->task,
                 "Centered has paid %zu intervals of length 2 for the points at %s. What is OPT, "
                 "the fewest that cover them all?",
                 game->ball_count, listed);
    question_say(&question->explanation,
                 "Start each interval at the leftmost point that is not yet covered.");
    return game->ball_count > optimum &&
           question_pose_number(question, (Coord)optimum * COORD_ONE, "Go from left to right.");
}

static bool is_near_a_rim(const QuestionGame *game, const Coord *point)
{
    for (size_t i = 0; i < game->ball_count; i++)
        if (grid_point_within(&game->settings.space, position_ball(POSITION_OF(game), i), point,
                              125) != grid_point_within(&game->settings.space,
                                                        position_ball(POSITION_OF(game), i), point,
                                                        75))
            return true;
    return false;
}

bool recipe_number_centered(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    const Space *space = &question->game.settings.space;
    question_game_start(&question->game, SPACE_EUCLIDEAN, 2, &bob_centered);
    QuestionGame played = question->game;
    for (int tries = 0; played.point_count < 7 && tries < TRIES; tries++) {
        Place point = grid_point_random(random, space, (Place){{0}}, 0, 150);
        bool crowded = is_near_a_rim(&played, point.at);
        for (size_t i = 0; i < played.point_count; i++)
            crowded |=
                grid_point_within(space, position_point(POSITION_OF(&played), i), point.at, 45);
        if (crowded)
            continue;
        question_show(&question->task, space, ANNOTATION_OPTION,
                      text_numbered('p', played.point_count, "").text, point.at, NULL);
        quiz_item_give(item, point.at, 2);
        question_game_show(&played, point.at);
        if (!played.pending)
            continue;
        question_show(played.ball_count ? &question->explanation : &question->task, space,
                      ANNOTATION_DISK, text_numbered('D', played.ball_count, "").text, point.at,
                      NULL)
            ->colour = played.ball_count + 1;
        question_game_let_bob_place(&played);
    }
    question_say(&question->task, "Centered gets p1 to p7 in this order. His first disk is drawn. "
                                  "How many disks does he use in all?");
    question_say(&question->explanation, "He pays for each point that no earlier disk covers.");
    return played.point_count == 7 &&
           question_pose_number(question, (Coord)played.ball_count * COORD_ONE,
                                "A point within 1 of an earlier centre is free.");
}

/* Returns how many there are. The centre is within 2 of the origin. */
static size_t show_lattice_points(QuestionNote *note, const Space *space, const Coord *centre,
                                  AnnotationKind kind)
{
    size_t count = 0;
    for (Coord i = 0; i < (space->dim == 2 ? 49 : 343); i++) {
        Coord point[3] = {(i % 7 - 3) * COORD_ONE, (i / 7 % 7 - 3) * COORD_ONE,
                          (i / 49 - 3) * COORD_ONE};
        if (space_covers(space, centre, point)) {
            count++;
            question_show(note, space, kind, "", point, NULL);
        }
    }
    return count;
}

static bool ask_tiles_met(Random *random, QuizItem *item, SpaceKind kind, Tiling tiling,
                          const char *noun)
{
    Question *question = &item->question;
    const Space *space = &question->game.settings.space;
    question_game_start(&question->game, kind, 2, NULL);
    size_t wanted = grid_point_random_whole(random, 1, 3);
    for (int tries = 0; tries < TRIES; tries++) {
        Place centre = grid_point_random(random, space, (Place){{0}}, 0, 150);
        /* No point is in doubt if a smaller disk and a larger one meet as many. */
        if (tiling_met(tiling, &(Space){kind, 2, 90 * HUNDREDTH}, centre.at).count != wanted ||
            tiling_met(tiling, &(Space){kind, 2, 110 * HUNDREDTH}, centre.at).count != wanted)
            continue;
        quiz_item_give(item, centre.at, 2);
        show_lattice_points(&question->task, space, centre.at, ANNOTATION_OPTION);
        question_show(&question->task, space, ANNOTATION_OPT_DISK, "OPT", centre.at, NULL);
        question_show(&question->task, space, ANNOTATION_TILES, "", centre.at, NULL)->tiling =
            tiling;
        question_show(&question->explanation, space, ANNOTATION_TILES_MET, "", centre.at, NULL)
            ->tiling = tiling;
        question_say(&question->task,
                     "Bob gives an uncovered point the disk of its %s. Alice shows every lattice "
                     "point in this disk of OPT. In how many %ss do they lie?",
                     noun, noun);
        question_say(&question->explanation,
                     "The picture shades those %ss. No disk meets more than 3.", noun);
        return question_pose_number(question, (Coord)wanted * COORD_ONE,
                                    "Count a tile only if the disk covers one of its points.");
    }
    return false;
}

bool recipe_number_bricks(Random *random, QuizItem *item)
{
    return ask_tiles_met(random, item, SPACE_SQUARE, TILING_BRICKS, "brick");
}

bool recipe_number_flowers(Random *random, QuizItem *item)
{
    return ask_tiles_met(random, item, SPACE_HEX, TILING_FLOWERS, "flower");
}

bool recipe_number_cubic(Random *random, QuizItem *item)
{
    static const int tenths[] = {0, 0, 2, 4, 5, 5, 6, 8};
    Question *question = &item->question;
    const Space *space = &question->game.settings.space;
    question_game_start(&question->game, SPACE_CUBIC, 3, NULL);
    Coord centre[3];
    for (int axis = 0; axis < 3; axis++)
        centre[axis] = tenths[random_below(random, 8)] * COORD_ONE / 10;
    size_t count = show_lattice_points(&question->explanation, space, centre, ANNOTATION_SOLUTION);
    question_show(&question->task, space, ANNOTATION_SPOT, "centre", centre, NULL);
    quiz_item_give(item, centre, 3);
    question_show(&question->explanation, space, ANNOTATION_DISK, "", centre, NULL)->colour = 1;
    question_say(&question->task,
                 "A unit ball is centred at %s. How many points of the cubic lattice does it "
                 "cover?",
                 point_phrase(space, centre).text);
    question_say(&question->explanation, "They are marked, and lie in one cube or one cross.");
    return question_pose_number(question, (Coord)count * COORD_ONE,
                                "For each corner nearby, compare its squared distance with 1.");
}
