#include "session/lesson_session.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/text.h"

static void show_step(LessonSession *session)
{
    const Match *match = session->state->match;
    const Position *position = match_position(match);
    const Slide *slide = &session->state->slide;
    GameView *view = session->view;
    view->slide = slide;
    view->title = session->lesson->steps[session->step].heading;
    view->overlays = (Overlays){
        .construction = slide->shows & SHOW_WORKING,
        .answer = slide->shows & SHOW_ANSWER,
        .map = slide->shows & SHOW_MAP,
        .cases = slide->shows & SHOW_CASES,
        .open = slide->shows & SHOW_OPEN,
        .cover = slide->shows & SHOW_OPT,
        .no_balls = slide->shows & SHOW_BARE,
    };
    view->choice.along_axes = false;
    game_view_show(view, position, match_alice(match)->move ? match_alice(match) : NULL,
                   match_result(match), NULL);
    if (slide->has_section) {
        Projection section;
        projection_through(
            &section, position->space,
            (const Coord *[]){slide->section[0], slide->section[1], slide->section[2]}, 3);
        text_copy(section.name, sizeof section.name, "a plane section");
        view_choice_follow(&view->choice, &section, position);
    }
    view_choice_set_solid(&view->choice, slide->shows & SHOW_SOLID);
    view->aim.kind = slide->ghost_kind == GHOST_TURN    ? AIM_MOVE
                     : slide->ghost_kind == GHOST_PROBE ? AIM_PROBE
                                                        : AIM_NONE;
    aim_at(&view->aim, slide->ghost);
}

bool lesson_session_go_to(LessonSession *session, size_t step, Error *error)
{
    const Aim *aim = &session->view->aim;
    if (aim->kind == AIM_MOVE && !game_ball_is_legal(aim->position, aim->at, error)) {
        if (step > session->step)
            return false;
        session->inputs[session->step].made = step == session->step;
    }
    LessonState *state = lesson_state_new(session->lesson, step, session->inputs, error);
    if (!state)
        return false;
    game_view_release(session->view);
    lesson_state_free(session->state);
    session->state = state;
    session->step = step;
    show_step(session);
    return true;
}

bool lesson_session_has_more(const LessonSession *session)
{
    return session->step + 1 < session->lesson->step_count;
}

bool lesson_session_go_on(LessonSession *session, Error *error)
{
    return lesson_session_go_to(session, session->step + 1, error);
}

/* Where the class had put later disks means nothing once this one has moved. */
bool lesson_session_follow_aim(LessonSession *session, Error *error)
{
    const Aim *aim = &session->view->aim;
    StepInput *input = &session->inputs[session->step];
    if (space_same_point(aim->position->space, aim->at, session->state->slide.ghost))
        return true;
    memset(input, 0, (LESSON_MOST_STEPS - session->step) * sizeof *input);
    input->made = true;
    space_copy_point(aim->position->space, aim->at, input->centre);
    LessonState *moved = lesson_state_new(session->lesson, session->step, session->inputs, error);
    if (!moved)
        return false;
    session->state->slide = moved->slide;
    lesson_state_free(moved);
    return true;
}

void lesson_session_text(const LessonSession *session, Passage *passage)
{
    const Slide *slide = &session->state->slide;
    passage_add(passage, TONE_HEADING, "%s", session->view->title);
    for (size_t i = 0; i < slide->paragraph_count; i++) {
        const Paragraph *paragraph = &slide->paragraphs[i];
        Tone tone = paragraph->refuted ? TONE_BAD : paragraph->formula ? TONE_GOOD : TONE_PLAIN;
        PassagePart *part = passage_add(passage, tone, "%s", paragraph->text);
        part->formula = paragraph->formula;
        part->attached = i > 0 && paragraph->formula && paragraph[-1].formula;
    }
}

LessonSession *lesson_session_new(SessionContext *context, Lesson *lesson, Error *error)
{
    if (!lesson)
        return NULL;
    LessonSession *session = must_allocate(1, sizeof *session);
    session->lesson = lesson;
    session->view = game_view_new(context);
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
