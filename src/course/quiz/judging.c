#include "course/quiz/judging.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "course/lesson/puzzle.h"

/* For a sheet and a report, which have no use for emphasis. */
static void say_paragraphs(QuestionNote *note, const Slide *slide, size_t first, size_t end)
{
    for (size_t i = first; i < end; i++) {
        char words[sizeof note->text] = "";
        for (Run run = {0}; paragraph_next_run(&slide->text.paragraphs[i], &run);)
            text_append(words, sizeof words, "%s%.*s", run.raised ? "^" : "",
                        (int)(run.end - run.start), run.start);
        question_say(note, "%s%s", words, slide->text.paragraphs[i].formula ? "." : "");
    }
}

/* A built-in question stands alone. One of a homework comes after the homework's earlier steps. */
static LessonState *play_question(const Script *script, const StepInput *input, Error *error)
{
    Lesson *file =
        script->file ? lesson_parse(script->file->text, script->file->size, error) : NULL;
    size_t step = file ? 0 : script->step;
    StepInput *inputs = must_allocate(step + 1, sizeof *inputs);
    inputs[step] = *input;
    for (size_t i = 0; i <= step; i++)
        inputs[i].seed = script->seed;
    if (file)
        file->steps[0] = file->steps[script->step];
    LessonState *state = lesson_state_new(file ? file : script->lesson, step, inputs, error);
    free(inputs);
    lesson_free(file);
    if (!state || state->attempt)
        return state;
    error_set(error, "this question has no answer");
    lesson_state_free(state);
    return NULL;
}

static void copy_game(QuestionGame *game, const LessonState *state)
{
    const Position *position = state->scope.position;
    Position start = position->point_count <= QUESTION_MOST_POINTS
                         ? *position
                         : position_rewind(position, QUESTION_MOST_POINTS);
    question_game_copy(game, &start);
}

bool judging_pose(QuizItem *item)
{
    const Script *script = &item->script;
    Question *question = &item->question;
    Puzzle *puzzle =
        script->is_puzzle ? puzzle_new(script->lesson, script->step, NULL, NULL) : NULL;
    LessonState *state = puzzle ? puzzle->state : play_question(script, &(StepInput){0}, NULL);
    if (!state)
        return false;
    if (puzzle) {
        question->form = puzzle->as_alice ? QUESTION_POINTS : QUESTION_DISKS;
        question->most_moves = QUESTION_MOST_MOVES;
        copy_game(&question->game, state);
    } else {
        *question = state->attempt->question;
    }
    say_paragraphs(&question->task, &state->slide, 0, state->slide.text.count);
    quiz_item_give(item, &(Coord){(Coord)script->seed * COORD_ONE}, 1);
    item->lesson = state->idea.lesson ? state->idea.lesson : "homework";
    item->idea = text_phrase("%s", state->idea.lesson ? state->idea.word : item->title);
    if (puzzle)
        puzzle_free(puzzle);
    else
        lesson_state_free(state);
    return true;
}

static bool judge_puzzle(const Script *script, const QuestionAnswer *moves, Attempt *attempt,
                         Slide *slide, Error *error)
{
    Puzzle *puzzle = puzzle_new(script->lesson, script->step, moves, error);
    if (!puzzle)
        return false;
    copy_game(&attempt->game, puzzle->state);
    attempt->answer = *moves;
    attempt->outcome = puzzle->outcome;
    say_paragraphs(&attempt->reason, &puzzle->state->slide, 0, puzzle->state->slide.text.count);
    if (slide)
        *slide = puzzle->state->slide;
    puzzle_free(puzzle);
    return true;
}

static bool judge_question(const QuizItem *item, const StepInput *input, Attempt *attempt,
                           Slide *slide, Error *error)
{
    LessonState *state = play_question(&item->script, input, error);
    if (!state)
        return false;
    *attempt = *state->attempt;
    attempt->question.task = item->question.task;
    attempt->reason.text[0] = '\0';
    say_paragraphs(&attempt->reason, &state->slide, state->slide.task_paragraphs,
                   state->slide.text.count);
    if (slide)
        *slide = state->slide;
    lesson_state_free(state);
    return true;
}

void judging_judge(const QuizItem *item, const StepInput *input, Attempt *attempt, Slide *slide)
{
    const Question *question = &item->question;
    Error error;
    if (script_is_set(&item->script)) {
        attempt_judge(attempt, question, NULL);
        if (item->script.is_puzzle
                ? judge_puzzle(&item->script, &input->answer, attempt, slide, &error)
                : judge_question(item, input, attempt, slide, &error))
            return;
        attempt->answer = input->answer;
        attempt_overrule(attempt, ATTEMPT_WRONG);
        question_say(&attempt->reason, "This answer cannot be played: %s.", error.message);
    } else if (input->revealed) {
        attempt_reveal(attempt, question);
    } else {
        attempt_judge(attempt, question, &input->answer);
        if (input->wants_hint)
            attempt_hint(attempt, input->made ? input->centre : NULL);
    }
    if (slide)
        slide_of_question(slide, attempt);
}

/* The words of a script's solution follow those of the verdict. Its drawings take the place of the
 * verdict's, unless the answer is in the picture. */
static void add_solution(const QuizItem *item, Attempt *attempt, Slide *slide)
{
    LessonState *state = play_question(&item->script, &(StepInput){.revealed = true}, NULL);
    if (!state)
        return;
    const Slide *solved = &state->slide;
    for (size_t i = solved->task_paragraphs; i < solved->text.count; i++)
        *passage_add(&slide->text, TONE_PLAIN, "%s", solved->text.paragraphs[i].text) =
            solved->text.paragraphs[i];
    say_paragraphs(&attempt->reason, solved, solved->task_paragraphs, solved->text.count);
    if (!question_is_aimed(&item->question))
        slide->picture = solved->picture;
    lesson_state_free(state);
}

void judging_review(const QuizItem *item, const QuestionAnswer *answer, Attempt *attempt,
                    Slide *slide)
{
    judging_judge(item, &(StepInput){.answer = *answer}, attempt, slide);
    if (item->script.is_puzzle || attempt->outcome == ATTEMPT_RIGHT)
        return;
    if (attempt->outcome == ATTEMPT_OPEN) {
        judging_judge(item, &(StepInput){.revealed = true}, attempt, slide);
        return;
    }
    bool scripted = script_is_set(&item->script);
    if (!scripted || question_is_aimed(&item->question))
        attempt_explain(attempt);
    if (scripted)
        add_solution(item, attempt, slide);
    else
        slide_of_question(slide, attempt);
}
