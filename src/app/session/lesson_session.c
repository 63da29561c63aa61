#include "app/session/lesson_session.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/text.h"

/* A sweep waits for the view to come to rest, and then goes there and back a few times. */
#define SWEEP_SECONDS 7.0
#define SWEEP_WAIT 1.0
#define SWEEP_FRAME (1.0 / 30)
enum { SWEEP_ROUNDS = 3 };

static bool is_on_route(const LessonSession *session, size_t step)
{
    return !session->short_route || !session->lesson->steps[step].optional;
}

/* The nearest step of the route in one direction, or else the present one. */
static size_t neighbour(const LessonSession *session, int direction)
{
    for (size_t i = session->step + direction; i < session->lesson->step_count; i += direction)
        if (is_on_route(session, i))
            return i;
    return session->step;
}

static const AliceType *alice_of(const LessonState *state)
{
    return match_alice(state->match)->move ? match_alice(state->match) : NULL;
}

/* Whether a question that nobody has tried yet will be asked about the game on show. */
static bool question_is_ahead(const LessonSession *session)
{
    const Lesson *lesson = session->lesson;
    for (size_t i = session->step + 1; i < lesson->step_count && !lesson->steps[i].starts_game; i++)
        if (lesson->steps[i].asks && session->first_tries[i] == TRY_NONE && is_on_route(session, i))
            return true;
    return false;
}

static void show_step(LessonSession *session)
{
    const Match *match = session->state->match;
    const Position *position = match_position(match);
    const Slide *slide = &session->state->slide;
    GameView *view = session->view;
    game_view_set_slide(view, slide, position->space);
    view->title = session->lesson->steps[session->step].heading;
    const AliceType *alice = alice_of(session->state);
    view->attempt = NULL;
    view->aim.kind = slide->preview_kind == PREVIEW_TURN    ? AIM_MOVE
                     : slide->preview_kind == PREVIEW_PROBE ? AIM_PROBE
                                                            : AIM_NONE;
    if (session->state->attempt) {
        game_view_show_attempt(view, session->state->attempt, alice);
    } else {
        game_view_show(view, position, alice, match_result(match), NULL);
        aim_at(&view->aim, slide->preview);
    }
    view->overlays_locked = lesson_session_is_asking(session) || question_is_ahead(session);
}

static void note_first_try(LessonSession *session)
{
    const Attempt *attempt = session->state->attempt;
    FirstTry *first = &session->first_tries[session->step];
    if (!session->lesson->steps[session->step].asks || *first == TRY_RIGHT || *first == TRY_MISSED)
        return;
    *first = !attempt                            ? TRY_IMPOSSIBLE
             : attempt->outcome == ATTEMPT_OPEN  ? TRY_NONE
             : attempt->outcome == ATTEMPT_RIGHT ? TRY_RIGHT
                                                 : TRY_MISSED;
}

/* What the class did at later steps means nothing once it has changed this one. */
static StepInput *change_input(LessonSession *session)
{
    StepInput *input = &session->inputs[session->step];
    memset(input + 1, 0, (session->lesson->step_count - session->step - 1) * sizeof *input);
    return input;
}

/* Once the class has placed the disk that a sweep moves, only the traces are left of that. */
static void start_sweep(LessonSession *session)
{
    StepInput *input = &session->inputs[session->step];
    bool sweeps =
        session->state->slide.sweeps &&
        lesson_state_trail(session->lesson, session->step, session->inputs, &session->trail, NULL);
    session->view->trail = sweeps ? &session->trail : NULL;
    session->sweep_end = sweeps && !input->made ? SWEEP_ROUNDS : -INFINITY;
    session->sweep_time = NAN;
    if (sweeps && !input->made)
        input->swept = -SWEEP_WAIT / SWEEP_SECONDS;
}

/* On paper nothing changes a step once it is played, so the next can go on from there. */
static bool play_up_to(LessonSession *session, size_t step, Error *error)
{
    if (session->inputs[step].on_paper && step == session->step + 1 &&
        !lesson_session_is_asking(session)) {
        game_view_release(session->view);
        return lesson_state_advance(session->state, session->lesson, step, session->inputs, error);
    }
    LessonState *state = lesson_state_new(session->lesson, step, session->inputs, error);
    if (!state)
        return false;
    game_view_release(session->view);
    lesson_state_free(session->state);
    session->state = state;
    return true;
}

bool lesson_session_go_to(LessonSession *session, size_t step, Error *error)
{
    const Aim *aim = &session->view->aim;
    if (aim->kind == AIM_MOVE && !game_ball_is_legal(aim->position, aim->at, error)) {
        if (step > session->step)
            return false;
        session->inputs[session->step].made = step == session->step;
    }
    if (!session->inputs[session->step].made)
        session->inputs[session->step].swept = 0;
    if (session->lesson->steps[step].asks)
        session->inputs[step].made = false; /* the cursor starts afresh */
    if (!play_up_to(session, step, error))
        return false;
    session->step = step;
    note_first_try(session);
    show_step(session);
    start_sweep(session);
    return true;
}

bool lesson_session_is_asking(const LessonSession *session)
{
    return session->state->attempt && !attempt_is_solved(session->state->attempt);
}

bool lesson_session_has_more(const LessonSession *session)
{
    return lesson_session_is_asking(session) || neighbour(session, 1) != session->step;
}

bool lesson_session_go_on(LessonSession *session, Error *error)
{
    bool asking = lesson_session_is_asking(session);
    session->inputs[session->step].revealed |= asking;
    return lesson_session_go_to(session, asking ? session->step : neighbour(session, 1), error);
}

bool lesson_session_go_back(LessonSession *session, Error *error)
{
    StepInput *input = &session->inputs[session->step];
    size_t step = input->revealed ? session->step : neighbour(session, -1);
    if (input->revealed)
        *input = (StepInput){0};
    return lesson_session_go_to(session, step, error);
}

bool lesson_session_restart(LessonSession *session, Error *error)
{
    for (size_t i = 0; i < session->lesson->step_count; i++) {
        session->first_tries[i] = TRY_NONE;
        if (session->lesson->steps[i].asks)
            session->inputs[i] = (StepInput){.on_paper = session->inputs[i].on_paper};
    }
    return lesson_session_go_to(session, 0, error);
}

/* Plays the step again for its words and drawings. Its game, which other threads read, stays. */
static bool refresh_slide(LessonSession *session, Error *error)
{
    const Aim *aim = &session->view->aim;
    StepInput *input = &session->inputs[session->step];
    input->made = aim->kind != AIM_NONE;
    space_copy_point(aim->position->space, aim->at, input->centre);
    LessonState *again = lesson_state_new(session->lesson, session->step, session->inputs, error);
    if (!again)
        return false;
    session->state->slide = again->slide;
    if (session->state->attempt && again->attempt)
        session->state->attempt->hint = again->attempt->hint;
    lesson_state_free(again);
    return true;
}

bool lesson_session_follow_aim(LessonSession *session, Error *error)
{
    const Aim *aim = &session->view->aim;
    if (!session->state->attempt) {
        if (space_same_point(aim->position->space, aim->at, session->state->slide.preview))
            return true;
        change_input(session);
        session->sweep_end = -INFINITY;
    }
    return refresh_slide(session, error);
}

bool lesson_session_is_sweeping(const LessonSession *session)
{
    return session->inputs[session->step].swept < session->sweep_end;
}

double lesson_session_sweep(LessonSession *session, double now)
{
    StepInput *input = &session->inputs[session->step];
    GameView *view = session->view;
    if (!lesson_session_is_sweeping(session))
        return INFINITY;
    /* After a prompt or the help, it goes on from where it was. */
    double seconds = isnan(session->sweep_time) ? 0 : fmin(now - session->sweep_time, SWEEP_WAIT);
    session->sweep_time = now;
    input->swept += seconds / SWEEP_SECONDS;
    if (input->swept <= 0)
        return fmax(SWEEP_FRAME, -input->swept * SWEEP_SECONDS);
    if (!lesson_session_is_sweeping(session)) {
        input->swept = 0;
        session->sweep_end = -INFINITY;
    }
    LessonState *state = lesson_state_new(session->lesson, session->step, session->inputs, NULL);
    if (!state) /* no picture for this one value, such as where it divides by zero */
        return SWEEP_FRAME;
    Position position =
        state->attempt ? attempt_position(state->attempt) : *match_position(state->match);
    game_view_move(view, &position, view->composer.alice,
                   state->attempt ? NULL : match_result(state->match));
    view->slide = &state->slide;
    view->attempt = state->attempt;
    if (state->slide.preview_kind != PREVIEW_NONE)
        aim_at(&view->aim, state->slide.preview);
    lesson_state_free(session->state);
    session->state = state;
    return SWEEP_FRAME;
}

void lesson_session_switch_sweep(LessonSession *session)
{
    StepInput *input = &session->inputs[session->step];
    bool stops = lesson_session_is_sweeping(session);
    if (!stops && input->made && !session->state->attempt)
        change_input(session)->made = false;
    session->sweep_end = stops ? -INFINITY : floor(fmax(input->swept, 0)) + SWEEP_ROUNDS;
    session->sweep_time = NAN;
}

bool lesson_session_answer(LessonSession *session, const QuestionAnswer *answer, Error *error)
{
    StepInput *input = change_input(session), before = *input;
    input->answer = *answer;
    input->wants_hint = false;
    if (lesson_session_go_to(session, session->step, error))
        return true;
    *input = before;
    return false;
}

bool lesson_session_hint(LessonSession *session, Error *error)
{
    session->inputs[session->step].wants_hint = true;
    return refresh_slide(session, error);
}

LessonScore lesson_session_score(const LessonSession *session)
{
    LessonScore score = {0};
    for (size_t i = 0; i < session->lesson->step_count; i++) {
        score.right += session->first_tries[i] == TRY_RIGHT;
        score.questions += session->lesson->steps[i].asks &&
                           session->first_tries[i] != TRY_IMPOSSIBLE &&
                           (is_on_route(session, i) || session->first_tries[i] != TRY_NONE);
    }
    return score;
}

bool lesson_session_is_finished(const LessonSession *session)
{
    for (size_t i = 0; i < session->lesson->step_count; i++)
        if (session->lesson->steps[i].asks && session->first_tries[i] == TRY_NONE &&
            is_on_route(session, i))
            return false;
    return !lesson_session_has_more(session);
}

LessonSession *lesson_session_new(SessionContext *context, Lesson *lesson, Error *error)
{
    if (!lesson)
        return NULL;
    LessonSession *session = must_allocate(1, sizeof *session);
    session->lesson = lesson;
    session->view = game_view_new(context);
    session->view->choice.unhurried = true;
    if (lesson_session_go_to(session, 0, error))
        return session;
    lesson_session_free(session);
    return NULL;
}

void lesson_session_free(LessonSession *session)
{
    game_view_free(session->view);
    lesson_state_free(session->state);
    lesson_free(session->lesson);
    free(session);
}
