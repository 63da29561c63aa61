#include "tui/screens/lesson.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/text.h"
#include "lesson/lesson_state.h"
#include "tui/game/aim.h"
#include "tui/game/footer.h"
#include "tui/screens/help.h"
#include "tui/screens/lesson_text.h"

enum { PANEL_COLUMNS = 35 };

typedef struct {
    Screen screen;
    App *app;
    Lesson *lesson;
    size_t step;
    StepInput choices[LESSON_MOST_STEPS];
    LessonState *state; /* the board shows its game; its slide follows the ghost */
    Board *board;
    Aim aim;
    LessonText text;
    Rect timeline; /* as last drawn */
    bool told_of_end;
} Teaching;

static const Slide *slide_of(const Teaching *teaching)
{
    return &teaching->state->slide;
}

static void show_stage(Teaching *teaching)
{
    const Match *match = teaching->state->match;
    const Slide *slide = slide_of(teaching);
    Board *board = teaching->board;
    board->overlays = (Overlays){
        .construction = slide->shows & SHOW_WORKING,
        .answer = slide->shows & SHOW_ANSWER,
        .map = slide->shows & SHOW_MAP,
        .cases = slide->shows & SHOW_CASES,
        .open = slide->shows & SHOW_OPEN,
        .cover = slide->shows & SHOW_OPT,
        .no_balls = slide->shows & SHOW_BARE,
    };
    board->viewpoint.along_axes = false;
    board_show(board, &(Moment){.position = match_position(match),
                                .alice = match_alice(match)->move ? match_alice(match) : NULL,
                                .result = match_result(match)});
    if (slide->has_section) {
        Projection projection;
        projection_through(
            &projection, board->composer.position.space,
            (const Coord *[]){slide->section[0], slide->section[1], slide->section[2]}, 3);
        text_copy(projection.name, sizeof projection.name, "a plane section");
        board_set_section(board, &projection);
    }
    viewpoint_set_solid(&board->viewpoint, slide->shows & SHOW_SOLID);
    camera_fit(&board->camera);
    teaching->aim.free_ball = slide->ghost_kind == GHOST_PROBE;
    aim_at(&teaching->aim, slide->ghost);
}

static bool go_to(Teaching *teaching, size_t step, Error *error)
{
    LessonState *state = lesson_state_new(teaching->lesson, step, teaching->choices, error);
    if (!state)
        return false;
    board_release(teaching->board);
    lesson_state_free(teaching->state);
    teaching->state = state;
    teaching->step = step;
    teaching->text.heading = teaching->lesson->steps[step].heading;
    teaching->text.slide = &state->slide;
    teaching->text.first_row = 0;
    teaching->told_of_end = false;
    show_stage(teaching);
    return true;
}

/* A ghost that misses its point cannot be left behind, but must not bar the way back. */
static void move_to(Teaching *teaching, size_t step)
{
    Error error;
    bool illegal =
        slide_of(teaching)->ghost_kind == GHOST_TURN &&
        !game_ball_is_legal(&teaching->board->composer.position, teaching->aim.at, &error);
    if (illegal && step < teaching->step)
        teaching->choices[teaching->step].made = false;
    if ((illegal && step > teaching->step) || !go_to(teaching, step, &error))
        app_warn(teaching->app, &error);
}

/* Where the class had put later disks means nothing once this one has moved. */
static void follow_ghost(Teaching *teaching)
{
    const Space *space = teaching->board->composer.position.space;
    StepInput *choice = &teaching->choices[teaching->step];
    if (space_same_point(space, teaching->aim.at, slide_of(teaching)->ghost))
        return;
    memset(choice, 0, (LESSON_MOST_STEPS - teaching->step) * sizeof *choice);
    choice->made = true;
    space_copy_point(space, teaching->aim.at, choice->centre);
    Error error;
    LessonState *moved =
        lesson_state_new(teaching->lesson, teaching->step, teaching->choices, &error);
    if (moved)
        teaching->state->slide = moved->slide;
    else
        app_warn(teaching->app, &error);
    lesson_state_free(moved);
}

/* It takes two presses, so that one too many does not lose the last step. */
static void go_past_the_end(Teaching *teaching)
{
    Error error;
    const char *name = teaching->lesson->sequel;
    Lesson *next = name ? lesson_built_in(name, NULL) : NULL;
    if (next && teaching->told_of_end) {
        app_switch(teaching->app, lesson_screen(teaching->app, next, &error), &error);
        return;
    }
    if (next)
        app_tell(teaching->app, "The end. PgDn goes on to the next lesson: %s", next->title);
    else
        app_tell(teaching->app, "The end. Home starts this lesson again; q leaves.");
    teaching->told_of_end = true;
    lesson_free(next);
}

static void step_by(Teaching *teaching, int direction)
{
    if (lesson_text_turn(&teaching->text, direction))
        return;
    if (direction > 0 && teaching->step + 1 == teaching->lesson->step_count)
        go_past_the_end(teaching);
    else if (direction > 0 || teaching->step > 0)
        move_to(teaching, teaching->step + direction);
}

static void on_typed(void *context, bool chosen)
{
    Teaching *teaching = context;
    follow_ghost(teaching);
    if (chosen && slide_of(teaching)->ghost_kind == GHOST_TURN)
        step_by(teaching, 1);
}

static bool handle_key(Teaching *teaching, const Event *event)
{
    int direction = event->key == ' ' ? 1 : event->key == 'u' ? -1 : screen_layout_step_of(event);
    if (direction)
        step_by(teaching, direction);
    else if (event->key == PRESS_HOME || event->key == PRESS_END)
        move_to(teaching, event->key == PRESS_HOME ? 0 : teaching->lesson->step_count - 1);
    else
        return help_handle(teaching->app, HELP_LESSON, event);
    return true;
}

static bool handle(Screen *screen, const Event *event)
{
    Teaching *teaching = (Teaching *)screen;
    GhostKind ghost = slide_of(teaching)->ghost_kind;
    AimReply reply = ghost == GHOST_NONE ? AIM_IGNORED : aim_handle(&teaching->aim, event);
    if (reply == AIM_MOVED)
        follow_ghost(teaching);
    else if (reply == AIM_CHOSEN && (ghost == GHOST_TURN || event->kind == EVENT_KEY))
        step_by(teaching, 1);
    else if (screen_layout_timeline_is_hit(teaching->timeline, event))
        move_to(teaching, screen_layout_timeline_at(teaching->timeline, event->column,
                                                    teaching->lesson->step_count - 1));
    else if (event->kind != EVENT_KEY || !handle_key(teaching, event))
        board_handle(teaching->board, event);
    return true;
}

static void draw_status(Teaching *teaching, Frame *frame, Rect line)
{
    const Board *board = teaching->board;
    GhostKind ghost = slide_of(teaching)->ghost_kind;
    teaching->timeline = ghost == GHOST_NONE ? line : (Rect){0};
    screen_layout_timeline(frame, teaching->timeline, teaching->step,
                           teaching->lesson->step_count - 1);
    if (ghost == GHOST_NONE)
        return;
    char text[64] = "Move the disk:  ";
    if (ghost == GHOST_TURN)
        snprintf(text, sizeof text,
                 "Your move, cover p%zu:  ", board->composer.position.point_count);
    frame_text_text(frame, &line, BOLD(TEXT), text);
    footer_aim(frame, &line, &teaching->aim);
}

static void draw_keys(const Teaching *teaching, Frame *frame)
{
    GhostKind ghost = slide_of(teaching)->ghost_kind;
    KeyLine keys = {0};
    bool more = lesson_text_has_more(&teaching->text);
    if (teaching->step + 1 < teaching->lesson->step_count || more)
        key_line_add(&keys, "PgDn", ghost == GHOST_TURN && !more ? "place" : "next");
    if (teaching->step > 0)
        key_line_add(&keys, "PgUp", "back");
    if (ghost != GHOST_NONE)
        key_line_add(&keys, "arrows", "move it");
    if (ghost != GHOST_NONE && space_is_lattice(teaching->board->composer.position.space))
        key_line_add(&keys, "s", "snap");
    footer_view_keys(&keys, teaching->board);
    screen_layout_keys(frame, &keys, app_leaving_verb(teaching->app));
}

static void draw(Screen *screen, Frame *frame)
{
    Teaching *teaching = (Teaching *)screen;
    const Slide *slide = slide_of(teaching);
    Board *board = teaching->board;
    ScreenLayout layout = screen_layout_of(frame, PANEL_COLUMNS);
    SceneBuilder builder =
        board_compose(board, slide->ghost_kind == GHOST_TURN ? teaching->aim.at : NULL);
    slide_draw(slide, &builder, &board->composer.position);
    text_copy(board->scene.title, sizeof board->scene.title, teaching->text.heading);
    board->scene.caption[0] = '\0';
    slide_draw_ground(slide, &builder, board_frame(board, frame, layout.picture));
    board_render(board, frame);
    char right[48];
    snprintf(right, sizeof right, "step %zu of %zu", teaching->step + 1,
             teaching->lesson->step_count);
    screen_layout_title(frame, teaching->lesson->title, right);
    lesson_text_draw(&teaching->text, frame, layout.panel);
    draw_status(teaching, frame, layout.status);
    draw_keys(teaching, frame);
}

static void close_lesson(Screen *screen)
{
    Teaching *teaching = (Teaching *)screen;
    board_free(teaching->board);
    lesson_state_free(teaching->state);
    lesson_free(teaching->lesson);
    free(teaching);
}

Screen *lesson_screen(App *app, Lesson *lesson, Error *error)
{
    if (!lesson)
        return NULL;
    Teaching *teaching = must_allocate(1, sizeof *teaching);
    teaching->screen = (Screen){.draw = draw, .handle = handle, .close = close_lesson};
    teaching->app = app;
    teaching->lesson = lesson;
    teaching->board = teaching->text.board = board_new(app);
    teaching->aim = (Aim){.board = teaching->board, .typed = on_typed, .context = teaching};
    if (go_to(teaching, 0, error))
        return &teaching->screen;
    close_lesson(&teaching->screen);
    return NULL;
}
