#include "course/question/attempt_shapes.h"

#include "course/question/open_places.h"
#include "picture/scene/game_shapes.h"
#include "picture/scene/open_shapes.h"
#include "picture/scene/tiles.h"

/* Tiles are drawn this far around their `at`, which is past the edge of any usual window. */
#define TILED_RADIUS 7.0
#define ROOM 0.2

typedef enum { AS_DOT, AS_LINE, AS_ARROW, AS_CIRCLE, AS_DISK, AS_TILES } DrawnAs;

static const struct {
    DrawnAs as;
    Role role;
} styles[] = {
    [QUESTION_SHAPE_SPOT] = {AS_DOT, ROLE_CONSTRUCTION},
    [QUESTION_SHAPE_CANDIDATE] = {AS_DOT, ROLE_CANDIDATE},
    [QUESTION_SHAPE_RULED_OUT] = {AS_DOT, ROLE_RULED_OUT},
    [QUESTION_SHAPE_SOLUTION] = {AS_DOT, ROLE_WITNESS},
    [QUESTION_SHAPE_MISSED] = {AS_DOT, ROLE_PENDING},
    [QUESTION_SHAPE_SEGMENT] = {AS_LINE, ROLE_CONSTRUCTION},
    [QUESTION_SHAPE_ARROW] = {AS_ARROW, ROLE_CONSTRUCTION},
    [QUESTION_SHAPE_FAULT] = {AS_LINE, ROLE_ILLEGAL},
    [QUESTION_SHAPE_CIRCLE] = {AS_CIRCLE, ROLE_CONSTRUCTION},
    [QUESTION_SHAPE_TILE_EDGE] = {AS_LINE, ROLE_TILE},
    [QUESTION_SHAPE_TILES] = {AS_TILES, ROLE_TILE},
    [QUESTION_SHAPE_TILES_MET] = {AS_TILES, ROLE_TILE_LIT},
    [QUESTION_SHAPE_BOB_DISK] = {AS_DISK, ROLE_BALL},
    [QUESTION_SHAPE_OPT_DISK] = {AS_DISK, ROLE_WITNESS},
    [QUESTION_SHAPE_WRONG_DISK] = {AS_DISK, ROLE_ILLEGAL},
};

static void draw_shape(const SceneBuilder *builder, const QuestionShape *shape, size_t *balls)
{
    DrawnAs as = styles[shape->kind].as;
    Role role = styles[shape->kind].role;
    Vec2 at = projection_of_point(builder->projection, shape->at).at;
    double radius = 0;
    switch (as) {
    case AS_DOT: scene_builder_dot_or_shadow(builder, role, shape->at, shape->label); break;
    case AS_LINE:
    case AS_ARROW:
        scene_builder_line(builder, as == AS_LINE ? SHAPE_PATH : SHAPE_ARROW, role, shape->at,
                           shape->to, shape->label);
        break;
    case AS_CIRCLE:
        radius = space_distance(&builder->projection->space, shape->at, shape->to);
        scene_builder_sphere(builder, role, shape->at, radius, shape->label);
        break;
    case AS_DISK:
        radius = 1;
        scene_builder_ball(builder, role, role == ROLE_BALL ? (*balls)++ : 0, shape->at,
                           shape->label);
        break;
    case AS_TILES:
        tiles_draw(builder, box_around(at, TILED_RADIUS), shape->tiling,
                   role == ROLE_TILE_LIT ? shape->at : NULL);
        radius = 2;
    }
    /* Arrows follow the cursor, and the view holds still while it moves. */
    if (as != AS_ARROW && shape->kind != QUESTION_SHAPE_TILE_EDGE)
        scene_builder_focus(builder, shape->at, radius > 0 ? radius : ROOM);
}

static void draw_note(const SceneBuilder *builder, const QuestionNote *note, size_t *balls)
{
    for (size_t i = 0; i < note->shape_count; i++)
        draw_shape(builder, &note->shapes[i], balls);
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
}

/* All around the points, so that the view does not tell where the answer lies. */
static void make_room(const SceneBuilder *builder, const Attempt *attempt)
{
    const Question *question = &attempt->question;
    double radius = coord_to_double(question_game_view_radius(&attempt->game));
    for (size_t i = 0; question->goals && i < attempt->game.point_count; i++)
        scene_builder_focus(builder, question_game_point(&attempt->game, i), radius);
    scene_builder_focus(builder, question->start, question->form == QUESTION_DISKS ? 1 : ROOM);
    for (size_t i = 0; i < question->solution.count; i++)
        scene_builder_focus(builder, question->solution.moves[i], 0);
}

static void draw_open_region(const SceneBuilder *builder, const Attempt *attempt)
{
    Position first = question_game_position(&attempt->question.game);
    Position now = attempt_position(attempt);
    if (!open_shapes_apply_to(&now))
        return;
    open_shapes_focus(builder, &first);
    if (attempt->outcome == ATTEMPT_OPEN || attempt->outcome == ATTEMPT_WRONG)
        open_shapes_draw(builder, &now,
                         coord_to_double(open_places_reach_of_ball(now.space).radius) - 1);
}

void attempt_shapes_draw(const SceneBuilder *builder, const Attempt *attempt, const Coord *cursor)
{
    const Question *question = &attempt->question;
    size_t balls = attempt->game.ball_count;
    if (question_is_aimed(question))
        make_room(builder, attempt);
    if (question_is_for_bob(question))
        draw_open_region(builder, attempt);
    draw_note(builder, &question->task, &balls);
    draw_note(builder, &attempt->hint, &balls);
    draw_note(builder, &attempt->reason, &balls);
    draw_answer(builder, attempt);
    if (cursor && attempt->outcome == ATTEMPT_OPEN && question_is_aimed(question))
        draw_cursor(builder, attempt, cursor);
}
