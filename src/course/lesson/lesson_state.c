#include "course/lesson/lesson_state.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "course/lesson/lines/step.h"

enum { TRAIL_SAMPLES = 9, USUAL_TRACES = 2 };
#define SAME_PLACE 1e-6

/* The ball that the class chose in the step before goes down as the next one starts. */
static bool start_step(LessonState *state, Error *error)
{
    Slide *slide = &state->slide;
    if (slide->preview_kind == PREVIEW_TURN && !match_place(state->match, slide->preview, error))
        return false;
    slide->text.count = slide->shows = 0;
    slide->picture = (SlidePicture){0};
    slide->preview_kind = PREVIEW_NONE;
    slide->task_paragraphs = slide->recalled_paragraphs = 0;
    slide->sweeps = false;
    slide->traces = USUAL_TRACES;
    free(state->attempt);
    state->attempt = NULL;
    state->paragraph_is_open = false;
    state->idea.lesson = NULL;
    return true;
}

static bool play_step(LessonState *state, const Lesson *lesson, const LessonStep *step,
                      QuestionStepUse use, Error *error)
{
    const LessonLine *end = lesson->lines + step->end_line;
    const LessonLine *ask = step->asks ? lesson->lines + step->ask_line : end;
    StepLines before = {lesson->lines + step->first_line, ask, step->asks};
    state->line = before.first[-1].number;
    state->scope.on_paper = state->input && state->input->on_paper;
    bool played = start_step(state, error) && step_lines_play(state, &before, NULL, error) &&
                  (!step->asks || question_step_play(state, ask, end, use, error));
    if (match_result(state->match) && (!state->attempt || attempt_is_solved(state->attempt)))
        state->slide.shows |= SHOW_TALLY;
    if (!played)
        error_prefix(error, "line %zu", state->line);
    return played;
}

static LessonState *play_up_to(const Lesson *lesson, size_t step, const StepInput *inputs,
                               bool rehearsing, Error *error)
{
    LessonState *state = must_allocate(1, sizeof *state);
    bool played = directives_run(directives_find("game", NULL), state, "human", error);
    size_t first = rehearsing ? 0 : step;
    while (first > 0 && !lesson->steps[first].stands_alone)
        first--;
    for (size_t i = first; played && i <= step; i++) {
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

bool lesson_state_advance(LessonState *state, const Lesson *lesson, size_t step,
                          const StepInput *inputs, Error *error)
{
    state->input = &inputs[step];
    bool played = play_step(state, lesson, &lesson->steps[step], QUESTION_STEP_ASKED, error);
    state->input = NULL;
    return played;
}

void lesson_state_free(LessonState *state)
{
    if (!state)
        return;
    match_free(state->match);
    free(state->attempt);
    free(state);
}

/* What of a state may leave a trace: Bob's balls, Alice's points, and the drawings of such. */
static void list_pieces(const LessonState *state, Annotations *pieces)
{
    const Slide *slide = &state->slide;
    const AliceType *alice = match_alice(state->match);
    Position position = *match_position(state->match);
    const Space *space = position.space;
    Plan reply;
    pieces->count = 0;
    if (slide->preview_kind == PREVIEW_PROBE)
        annotations_add(pieces, space, ANNOTATION_DISK, "", slide->preview, NULL);
    if (slide->preview_kind == PREVIEW_TURN)
        position = position_with_ball(&position, slide->preview);
    if (slide->preview_kind == PREVIEW_TURN && slide->shows & SHOW_REPLY && alice->move &&
        alice_move(alice, &position, &reply, NULL, NULL) && !reply.done)
        position = position_with_point(&position, reply.point);
    for (size_t i = 0; i < position.ball_count; i++)
        if (slide_shows_ball(slide, i))
            annotations_add(pieces, space, ANNOTATION_DISK, "", position_ball(&position, i), NULL)
                ->colour = i + 1;
    for (size_t i = 0; i < position.point_count; i++)
        annotations_add(pieces, space, ANNOTATION_POINT, "", position_point(&position, i), NULL);
    for (size_t i = 0; i < slide->picture.drawings.count; i++) {
        Annotation drawing = annotations_get(&slide->picture.drawings, i);
        drawing.label[0] = '\0';
        drawing.kind = drawing.kind == ANNOTATION_CANDIDATE ? ANNOTATION_OPTION : drawing.kind;
        if (drawing.kind == ANNOTATION_DISK || drawing.kind == ANNOTATION_CIRCLE ||
            drawing.kind == ANNOTATION_SPOT || drawing.kind == ANNOTATION_OPTION)
            annotations_put(pieces, space, drawing);
    }
}

static bool holds_piece(const Annotations *list, const Space *space, const Annotation *piece)
{
    for (size_t i = 0; i < list->count; i++) {
        Annotation other = annotations_get(list, i);
        if (other.kind == piece->kind && other.colour == piece->colour &&
            space_distance(space, other.at, piece->at) + fabs(other.number - piece->number) <
                SAME_PLACE)
            return true;
    }
    return false;
}

/* A piece that is the same in every sample does not move, and leaves no trace. The traces come from
 * samples spread from the first to the last; a single one comes from the first. */
static void keep_moving_pieces(const Annotations *samples, size_t traces, const Space *space,
                               Annotations *trail)
{
    trail->count = 0;
    for (size_t trace = 0; trace < traces; trace++) {
        size_t k = trace ? trace * (TRAIL_SAMPLES - 1) / (traces - 1) : 0;
        for (size_t i = 0; i < samples[k].count; i++) {
            Annotation piece = annotations_get(&samples[k], i);
            bool moves = false;
            for (size_t other = 0; other < TRAIL_SAMPLES; other++)
                moves |= !holds_piece(&samples[other], space, &piece);
            piece.echo = trace + 1;
            if (moves && !holds_piece(trail, space, &piece))
                annotations_put(trail, space, piece);
        }
    }
}

bool lesson_state_trail(const Lesson *lesson, size_t step, const StepInput *inputs,
                        Annotations *trail, Error *error)
{
    StepInput *own = memcpy(must_allocate(step + 1, sizeof *own), inputs, (step + 1) * sizeof *own);
    Annotations *samples = must_allocate(TRAIL_SAMPLES, sizeof *samples);
    Space space;
    size_t count = 0, traces = 0;
    own[step].made = false;
    own[step].from_start = true;
    for (LessonState *state; count < TRAIL_SAMPLES; count++) {
        own[step].swept = (double)count / (TRAIL_SAMPLES - 1);
        if (!(state = lesson_state_new(lesson, step, own, error)))
            break;
        space = *match_position(state->match)->space;
        traces = state->slide.traces;
        list_pieces(state, &samples[count]);
        lesson_state_free(state);
    }
    if (count == TRAIL_SAMPLES)
        keep_moving_pieces(samples, traces, &space, trail);
    else
        error_prefix(error, "during the sweep");
    free(samples);
    free(own);
    return count == TRAIL_SAMPLES;
}

bool lesson_state_rehearse(const Lesson *lesson, Error *error)
{
    LessonState *state = play_up_to(lesson, lesson->step_count - 1, NULL, true, error);
    bool played = state != NULL;
    lesson_state_free(state);
    StepInput *inputs = must_allocate(lesson->step_count, sizeof *inputs);
    Annotations *trail = must_allocate(1, sizeof *trail);
    for (size_t i = 0; played && i < lesson->step_count; i++) {
        inputs[i].revealed = true;
        played = !lesson->steps[i].sweeps || lesson_state_trail(lesson, i, inputs, trail, error);
    }
    free(trail);
    free(inputs);
    return played;
}
