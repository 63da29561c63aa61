#include "lesson/lesson_state.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/must_allocate.h"
#include "lesson/directives.h"
#include "lesson/expression.h"
#include "lesson/prose.h"

/* Where a step is within @if ... @elif ... @else ... @endif. */
typedef enum { BRANCH_NONE, BRANCH_TAKING, BRANCH_LOOKING, BRANCH_DONE } Branch;

static bool test_branch(const LessonState *state, const char *condition, Branch *branch,
                        Error *error)
{
    Claim claim;
    if (!expression_claim(&state->scope, condition, &claim, error))
        return false;
    *branch = claim.holds ? BRANCH_TAKING : BRANCH_LOOKING;
    return !claim.left.is_vector || FAIL(error, "a point is not a condition");
}

static bool steer(const LessonState *state, const char *word, const char *rest, Branch *branch,
                  Error *error)
{
    if (strcmp(word, "if") == 0)
        return *branch == BRANCH_NONE ? test_branch(state, rest, branch, error)
                                      : FAIL(error, "an @if cannot stand within another");
    if (*branch == BRANCH_NONE)
        return FAIL(error, "@%s has no @if before it", word);
    if (strcmp(word, "elif") != 0 && rest[0])
        return FAIL(error, "@%s stands alone on its line; a further condition takes @elif", word);
    if (strcmp(word, "endif") == 0)
        *branch = BRANCH_NONE;
    else if (*branch != BRANCH_LOOKING)
        *branch = BRANCH_DONE;
    else
        return test_branch(state, strcmp(word, "else") == 0 ? "1" : rest, branch, error);
    return true;
}

static bool add_text(LessonState *state, const char *line, Error *error)
{
    Slide *slide = &state->slide;
    bool formula = line[0] == '>';
    if (line[0] && (formula || !state->paragraph_is_open)) {
        if (slide->paragraph_count == COUNT_OF(slide->paragraphs))
            return FAIL(error, "a step has at most %zu paragraphs", COUNT_OF(slide->paragraphs));
        slide->paragraphs[slide->paragraph_count++] =
            (Paragraph){.formula = formula, .line = state->line};
    }
    state->paragraph_is_open = line[0] && !formula;
    return !line[0] || prose_add(&slide->paragraphs[slide->paragraph_count - 1], &state->scope,
                                 formula ? line + 1 + strspn(line + 1, " ") : line, error);
}

static bool play_line(LessonState *state, const char *line, Branch *branch, Error *error)
{
    bool skipped = *branch == BRANCH_LOOKING || *branch == BRANCH_DONE;
    if (line[0] != '@')
        return skipped || add_text(state, line, error);
    char word[NAME_SIZE] = "";
    const char *rest = line + 1;
    expression_read_name(&rest, word);
    rest += strspn(rest, " ");
    if (!strcmp(word, "if") || !strcmp(word, "elif") || !strcmp(word, "else") ||
        !strcmp(word, "endif"))
        return steer(state, word, rest, branch, error);
    const Directive *directive = directives_find(word, error);
    return directive && (skipped || directives_run(directive, state, rest, error));
}

/* The ball that the class chose in the step before goes down as the next one starts. */
static bool start_step(LessonState *state, Error *error)
{
    Slide *slide = &state->slide;
    if (slide->ghost_kind == GHOST_TURN && !match_place(state->match, slide->ghost, error))
        return false;
    slide->paragraph_count = slide->drawing_count = slide->shows = 0;
    slide->ghost_kind = GHOST_NONE;
    slide->tiled = slide->has_section = state->paragraph_is_open = false;
    return true;
}

/* A stray star would vanish, and turn the rest of its paragraph bold. */
static bool check_emphasis(LessonState *state, Error *error)
{
    for (size_t i = 0; i < state->slide.paragraph_count; i++) {
        const Paragraph *paragraph = &state->slide.paragraphs[i];
        bool open = false;
        for (const char *text = paragraph->text; *text; text++)
            open ^= *text == SLIDE_EMPHASIS;
        if (open) {
            state->line = paragraph->line;
            return FAIL(error, "a '*' is not closed in this paragraph; write \\* for a star");
        }
    }
    return true;
}

static bool play_step(LessonState *state, const Lesson *lesson, const LessonStep *step,
                      Error *error)
{
    Branch branch = BRANCH_NONE;
    state->line = lesson->lines[step->first_line - 1].number;
    bool played = start_step(state, error);
    for (size_t i = step->first_line; played && i < step->end_line; i++) {
        state->line = lesson->lines[i].number;
        played = play_line(state, lesson->lines[i].text, &branch, error);
    }
    if (played && branch != BRANCH_NONE)
        played = FAIL(error, "the step ends without its @endif");
    played = played && check_emphasis(state, error);
    if (!played)
        error_prefix(error, "line %zu", state->line);
    return played;
}

LessonState *lesson_state_new(const Lesson *lesson, size_t step, const StepInput *inputs,
                              Error *error)
{
    LessonState *state = must_allocate(1, sizeof *state);
    bool played = directives_run(directives_find("game", NULL), state, "human", error);
    for (size_t i = 0; played && i <= step; i++) {
        state->input = inputs ? &inputs[i] : NULL;
        played = play_step(state, lesson, &lesson->steps[i], error);
    }
    state->input = NULL;
    if (played)
        return state;
    lesson_state_free(state);
    return NULL;
}

void lesson_state_free(LessonState *state)
{
    if (state)
        match_free(state->match);
    free(state);
}

bool lesson_state_rehearse(const Lesson *lesson, Error *error)
{
    LessonState *state = lesson_state_new(lesson, lesson->step_count - 1, NULL, error);
    bool played = state != NULL;
    lesson_state_free(state);
    return played;
}
