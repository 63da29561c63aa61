#include "course/question/attempt_shapes.h"

#include "course/question/open_places.h"
#include "course/question/solver.h"
#include "picture/scene/annotation_shapes.h"
#include "picture/scene/game_shapes.h"
#include "picture/scene/open_shapes.h"

#define ROOM 0.2
#define SAME_PLACE 1e-6

static bool is_drawn_as_bobs(const SceneBuilder *builder, const Coord *centre)
{
    Vec2 at = projection_of_point(builder->projection, centre).at;
    for (size_t i = 0; i < builder->scene->shape_count; i++) {
        const Shape *shape = &builder->scene->shapes[i];
        if (shape->role == ROLE_BALL && shape->kind == SHAPE_DISK &&
            vec2_distance(shape->at, at) < SAME_PLACE)
            return true;
    }
    return false;
}

/* An answer that is no move of the game: a free disk, or a point with no goal of the game's. */
static void draw_answer(const SceneBuilder *builder, const Attempt *attempt)
{
    const Question *question = &attempt->question;
    const Coord *at = attempt->answer.moves[0];
    bool wrong = attempt->outcome == ATTEMPT_WRONG;
    if (attempt->outcome == ATTEMPT_OPEN || !question_is_aimed(question))
        return;
    if (question->form == QUESTION_DISKS && !question_is_for_bob(question)) {
        const char *label = wrong ? "" : question->goals ? "OPT" : "answer";
        if (wrong || question->goals || !is_drawn_as_bobs(builder, at))
            scene_builder_ball(builder, wrong ? ROLE_ILLEGAL : ROLE_WITNESS, 0, at, label);
        scene_builder_focus(builder, at, 1);
    } else if (!question->goals) {
        scene_builder_dot_or_shadow(builder, wrong ? ROLE_RULED_OUT : ROLE_REPLY, at, "answer");
        scene_builder_focus(builder, at, ROOM);
    }
}

static void draw_cursor(const SceneBuilder *builder, const Attempt *attempt, const Coord *cursor)
{
    const Question *question = &attempt->question;
    Position position = attempt_position(attempt);
    if (question_is_for_bob(question)) {
        game_shapes_draw_preview_ball(builder, &position, cursor);
    } else if (question->form == QUESTION_DISKS) {
        scene_builder_ball(builder, ROLE_PREVIEW, 0, cursor, "");
        scene_builder_dot_or_shadow(builder, ROLE_PREVIEW, cursor, "");
    } else if (question->goals) {
        game_shapes_draw_preview_point(builder, &position, cursor);
    } else {
        scene_builder_dot_or_shadow(builder, ROLE_REPLY, cursor, "?");
    }
    /* A point's marker hides the cursor's, so there the cursor is a ring around it. */
    for (size_t i = 0; question->form == QUESTION_POINTS && i < position.point_count; i++)
        if (space_distance(position.space, cursor, position_point(&position, i)) < ROOM / 2)
            scene_add_round(builder->scene, SHAPE_CIRCLE, ROLE_REPLY,
                            projection_of_point(builder->projection, cursor).at, ROOM, "")
                ->heavy = true;
}

/* All around the points, so that the view does not tell where the answer lies. */
static void make_room(const SceneBuilder *builder, const Attempt *attempt)
{
    const Question *question = &attempt->question;
    double radius = coord_to_double(solver_view_radius(&attempt->game.settings.space));
    for (size_t i = 0; question->goals && i < attempt->game.point_count; i++)
        scene_builder_focus(builder, position_point(POSITION_OF(&attempt->game), i), radius);
    scene_builder_focus(builder, question->start, question->form == QUESTION_DISKS ? 1 : ROOM);
    for (size_t i = 0; i < question->solution.count; i++)
        scene_builder_focus(builder, question->solution.moves[i], 0);
}

static void draw_open_region(const SceneBuilder *builder, const Attempt *attempt)
{
    Position now = attempt_position(attempt);
    if (!open_shapes_apply_to(&now))
        return;
    open_shapes_focus(builder, POSITION_OF(&attempt->question.game));
    if (attempt->outcome == ATTEMPT_OPEN || attempt->outcome == ATTEMPT_WRONG)
        open_shapes_draw(builder, &now,
                         coord_to_double(open_places_reach_of_ball(now.space).radius) - 1);
}

void attempt_shapes_draw(const SceneBuilder *builder, const Attempt *attempt, const Coord *cursor)
{
    const Question *question = &attempt->question;
    Position position = attempt_position(attempt);
    if (question_is_aimed(question))
        make_room(builder, attempt);
    if (question_is_for_bob(question))
        draw_open_region(builder, attempt);
    annotation_shapes_draw_all(builder, &position, &question->task.annotations);
    annotation_shapes_draw_all(builder, &position, &attempt->hint.annotations);
    annotation_shapes_draw_all(builder, &position, &attempt->reason.annotations);
    draw_answer(builder, attempt);
    if (cursor && attempt->outcome == ATTEMPT_OPEN && question_is_aimed(question))
        draw_cursor(builder, attempt, cursor);
}
