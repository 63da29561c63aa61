#include "course/lesson/lesson_state.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "course/lesson/lines/step.h"

/* The ball that the class chose in the step before goes down as the next one starts. */
static bool start_step(LessonState *state, Error *error)
{
    Slide *slide = &state->slide;
    if (slide->preview_kind == PREVIEW_TURN && !match_place(state->match, slide->preview, error))
        return false;
    slide->text.count = slide->shows = 0;
    slide->picture = (SlidePicture){0};
    slide->preview_kind = PREVIEW_NONE;
    slide->task_paragraphs = 0;
    free(state->attempt);
    state->attempt = NULL;
    state->paragraph_is_open = false;
    return true;
}

static bool play_step(LessonState *state, const Lesson *lesson, const LessonStep *step,
                      QuestionStepUse use, Error *error)
{
    const LessonLine *end = lesson->lines + step->end_line;
    const LessonLine *ask = step->asks ? lesson->lines + step->ask_line : end;
    StepLines before = {lesson->lines + step->first_line, ask, step->asks};
    state->line = before.first[-1].number;
    bool played = start_step(state, error) && step_lines_play(state, &before, NULL, error) &&
                  (!step->asks || question_step_play(state, ask, end, use, error));
    if (!played)
        error_prefix(error, "line %zu", state->line);
    return played;
}

static LessonState *play_up_to(const Lesson *lesson, size_t step, const StepInput *inputs,
                               bool rehearsing, Error *error)
{
    LessonState *state = must_allocate(1, sizeof *state);
    bool played = directives_run(directives_find("game", NULL), state, "human", error);
    for (size_t i = 0; played && i <= step; i++) {
        QuestionStepUse use = rehearsing ? QUESTION_STEP_REHEARSED
                              : i < step ? QUESTION_STEP_PASSED
                                         : QUESTION_STEP_ASKED;
        state->input = inputs ? &inputs[i] : NULL;
        played = play_step(state, lesson, &lesson->steps[i], use, error);
    }
    state->input = NULL;
    if (played)
        return state;
    lesson_state_free(state);
    return NULL;
}

LessonState *lesson_state_new(const Lesson *lesson, size_t step, const StepInput *inputs,
                              Error *error)
{
    return play_up_to(lesson, step, inputs, false, error);
}

void lesson_state_free(LessonState *state)
{
    if (!state)
        return;
    match_free(state->match);
    free(state->attempt);
    free(state);
}

bool lesson_state_rehearse(const Lesson *lesson, Error *error)
{
    LessonState *state = play_up_to(lesson, lesson->step_count - 1, NULL, true, error);
    bool played = state != NULL;
    lesson_state_free(state);
    return played;
}
