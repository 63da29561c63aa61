#include "picture/scene/narration.h"

#include "base/text.h"

enum { MOST_NAMED = 2 };

Phrase narration_title(const Settings *settings)
{
    const AliceType *alice = alice_find(settings->alice);
    const Space *space = &settings->space;
    if (!alice || !alice->move || !alice_suits(alice, settings, NULL))
        return text_phrase("A game %s %s", space_preposition(space), space_phrase(space).text);
    if (alice->least_dim == alice->most_dim)
        return text_phrase("%s", alice->title);
    return text_phrase("%s, d = %d", alice->title, space->dim);
}

Phrase narration_whereabouts(const Position *position, const Coord *point)
{
    if (position->ball_count == 0)
        return text_phrase("uncovered");
    size_t ball;
    double clearance = position_clearance(position, point, &ball);
    char letter = space_ball_letter(position->space);
    if (clearance == 0)
        return text_phrase("on the rim of %c%zu", letter, ball + 1);
    return text_phrase("%s %s %c%zu", length_phrase(clearance < 0 ? -clearance : clearance).text,
                       clearance < 0 ? "inside" : "outside", letter, ball + 1);
}

Phrase narration_last_move(const Position *position)
{
    size_t count = position->point_count;
    if (count == 0)
        return text_phrase("No point has been shown yet.");
    if (position->pending)
        return text_phrase("p%zu is %s.", count,
                           narration_whereabouts(position, position->last_point).text);
    if (!position_ends_with_ball(position))
        return text_phrase("p%zu was already covered: %s.", count,
                           narration_whereabouts(position, position->last_point).text);
    return text_phrase("Bob covers p%zu with %c%zu.", count, space_ball_letter(position->space),
                       position->ball_count);
}

Phrase narration_last_centre(const Position *position)
{
    double distance = space_distance(position->space, position->last_ball, position->last_point);
    if (distance == 0)
        return text_phrase("centred on p%zu", position->point_count);
    return text_phrase("centred %s from p%zu", length_phrase(distance).text, position->point_count);
}

Phrase narration_verdict(const Position *position, const Optimum *optimum)
{
    size_t balls = position->ball_count;
    const char *noun = space_ball_noun(position->space);
    if (position->point_count == 0)
        return text_phrase("Alice showed no point.");
    if (optimum->lower != optimum->upper)
        return text_phrase("Bob used %zu %ss. OPT is only known to be %s: ratio %s.", balls, noun,
                           optimum_phrase(optimum).text, optimum_ratio_phrase(optimum, balls).text);
    if (balls == optimum->upper)
        return text_phrase("Bob used %zu %s%s, and fewer are not enough: ratio 1.", balls, noun,
                           text_plural(balls));
    Phrase enough =
        optimum->upper == 1 ? text_phrase("one is") : text_phrase("%zu are", optimum->upper);
    return text_phrase("Bob used %zu %ss where %s enough: ratio %s.", balls, noun, enough.text,
                       optimum_ratio_phrase(optimum, balls).text);
}

void narration_caption(Scene *scene, const Position *position, const Optimum *result,
                       const Explanation *explanation, const Projection *projection)
{
    Phrase first = result ? narration_verdict(position, result) : narration_last_move(position);
    text_copy(scene->title, sizeof scene->title, narration_title(position->settings).text);
    text_copy(scene->caption, sizeof scene->caption, first.text);
    if (position->pending && explanation->why[0])
        text_append(scene->caption, sizeof scene->caption, " %s", explanation->why);
    if (projection->name[0])
        text_append(scene->caption, sizeof scene->caption, " (%s)", projection->name);
}

void narration_explain(const AliceType *alice, const Position *position, Explanation *explanation)
{
    explanation_clear(explanation);
    if (!alice || !alice->explain || position->point_count == 0)
        return;
    Position before = position_before_point(position, position->point_count - 1);
    Position shown = position_rewind(position, position_moves(&before) + 1);
    alice->explain(&shown, explanation);
}

/* Four coordinates tell little of a point of many. If few are not zero, those tell all. */
static Phrase sparse_or_usual(const Space *space, const Coord *point)
{
    Phrase phrase = {""};
    int named = 0;
    for (int i = 0; i < space->dim && named <= MOST_NAMED; i++)
        if (point[i] != 0 && ++named <= MOST_NAMED)
            text_append(phrase.text, sizeof phrase.text, "%sx%d=%s", named > 1 ? " " : "", i + 1,
                        coord_text(point[i]).text);
    if (space->dim <= 4 || named > MOST_NAMED)
        return point_phrase(space, point);
    return named ? phrase : (Phrase){"the origin"};
}

Phrase narration_place(const Space *space, const Coord *point)
{
    const Coord exact_step = COORD_ONE / 10000, step = COORD_ONE / 1000;
    Coord rounded[MAX_DIM];
    bool exact = true;
    for (int i = 0; i < space->dim; i++) {
        exact = exact && point[i] % exact_step == 0;
        rounded[i] = coord_round(point[i], step);
    }
    return text_phrase("%s%s", exact ? "" : "≈",
                       sparse_or_usual(space, exact ? point : rounded).text);
}
