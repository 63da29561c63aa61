#include "course/question/goal.h"

#include "base/text.h"
#include "course/question/one_ball.h"

QuestionGoal goal_missed_by_point(const Position *game, unsigned goals, const Coord *point)
{
    if (goals & GOAL_UNCOVERED && position_covers(game, point))
        return GOAL_UNCOVERED;
    return goals & GOAL_FITS && !one_ball_takes(game, point, NULL) ? GOAL_FITS : 0;
}

size_t goal_point_outside(const Position *game, const Coord *centre)
{
    size_t i = 0;
    while (i < game->point_count && space_covers(game->space, centre, position_point(game, i)))
        i++;
    return i;
}

/* A length that is known to be above a whole limit, with the decimals that it takes to see so. */
static Phrase above(double length, int limit)
{
    if (length < limit + 1e-6)
        return text_phrase("just over %d", limit);
    return text_phrase("%.*f", length < limit + 0.01 ? 6 : 2, length);
}

static void refute_covered(const Position *game, const Coord *point, const char *name,
                           QuestionNote *note)
{
    const Space *space = game->space;
    size_t ball = position_covering_ball(game, point);
    const Coord *centre = position_ball(game, ball);
    Phrase length = text_phrase("%.2f ≤ 1", space_distance(space, centre, point));
    question_say(note, "%c%zu covers %s%s, so Bob pays nothing for it.", space_ball_letter(space),
                 ball + 1, name,
                 space_clearance(space, centre, point) == 0 ? " (the rim counts)" : "");
    question_show(note, space, ANNOTATION_WRONG_DISK, "", centre, NULL);
    question_show(note, space, ANNOTATION_FAULT, length.text, centre, point);
}

static void refute_pair(const Space *space, const Coord *pair, const Phrase *names,
                        QuestionNote *note)
{
    Phrase length = above(space_distance(space, pair, pair + space->dim), 2);
    question_say(note, "From %s to %s is %s, and one %s is only 2 wide.", names[0].text,
                 names[1].text, length.text, space_ball_noun(space));
    question_show(note, space, ANNOTATION_FAULT, length.text, pair, pair + space->dim);
}

static void refute_triple(const Space *space, const Coord *triple, const Phrase *names,
                          QuestionNote *note)
{
    Coord centre[QUESTION_MOST_DIM];
    one_ball_centre(&(Position){.space = space,
                                .point_count = 3,
                                .points = triple,
                                .last_point = triple + 2L * space->dim},
                    centre);
    Phrase radius = above(space_distance(space, centre, triple), 1);
    question_say(note, "The smallest circle around %s, %s and %s has radius %s: too large.",
                 names[0].text, names[1].text, names[2].text, radius.text);
    question_show(note, space, ANNOTATION_CIRCLE, "", centre, triple);
    question_show(note, space, ANNOTATION_FAULT, radius.text, centre, triple + 2L * space->dim);
}

static void refute_misfit(const Position *game, const Coord *point, const char *name,
                          QuestionNote *note)
{
    const Space *space = game->space;
    Coord blamed[3 * QUESTION_MOST_DIM];
    Phrase names[3];
    Misfit misfit = {0};
    one_ball_takes(game, point, &misfit);
    for (size_t i = 0; i < misfit.count; i++) {
        bool is_new = misfit.points[i] == game->point_count;
        space_copy_point(space, is_new ? point : position_point(game, misfit.points[i]),
                         blamed + i * space->dim);
        names[i] = is_new ? text_phrase("%s", name) : text_numbered('p', misfit.points[i], "");
    }
    question_say(note, "With %s, OPT is more than 1.", name);
    if (misfit.count == 2)
        refute_pair(space, blamed, names, note);
    if (misfit.count == 3)
        refute_triple(space, blamed, names, note);
}

void goal_refute_point(const Position *game, QuestionGoal missed, const Coord *point,
                       const char *name, QuestionNote *note)
{
    if (missed == GOAL_UNCOVERED)
        refute_covered(game, point, name, note);
    else
        refute_misfit(game, point, name, note);
}

static void show_cover_with(const Position *game, const Coord *point, QuestionNote *note)
{
    const Space *space = game->space;
    Position after = position_with_point(game, point);
    Coord centre[QUESTION_MOST_DIM];
    one_ball_centre(&after, centre);
    question_show(note, space, ANNOTATION_OPT_DISK, "OPT", centre, NULL);
}

void goal_confirm_point(const Position *game, unsigned goals, const Coord *point, const char *name,
                        QuestionNote *note)
{
    const char *noun = space_ball_noun(game->space);
    if (goals & GOAL_UNCOVERED)
        question_say(note, "No %s of Bob's covers %s.", noun, name);
    if (goals & GOAL_FITS) {
        question_say(note, "One %s covers %s.", noun,
                     text_all_of(game->point_count + 1, "point").text);
        show_cover_with(game, point, note);
    }
}

void goal_refute_cover(const Position *game, const Coord *centre, QuestionNote *note)
{
    const Space *space = game->space;
    size_t worst = goal_point_outside(game, centre);
    for (size_t i = worst; i < game->point_count; i++) {
        const Coord *point = position_point(game, i);
        if (!space_covers(space, centre, point))
            question_show(note, space, ANNOTATION_MISSED, "", point, NULL);
        if (space_clearance(space, centre, point) >
            space_clearance(space, centre, position_point(game, worst)))
            worst = i;
    }
    const Coord *point = position_point(game, worst);
    Phrase length = above(space_distance(space, centre, point), 1);
    question_say(note, "The %s misses p%zu, which is %s from its centre.", space_ball_noun(space),
                 worst + 1, length.text);
    question_show(note, space, ANNOTATION_FAULT, length.text, centre, point);
}

void goal_refute_seal(const Position *game, const Coord *place, QuestionNote *note)
{
    const Space *space = game->space;
    Phrase name = text_numbered('p', game->point_count, "");
    question_say(note, "Alice can still play %s.", name.text);
    question_show(note, space, ANNOTATION_MISSED, name.text, place, NULL);
    goal_confirm_point(game, GOAL_UNCOVERED | GOAL_FITS, place, name.text, note);
}
