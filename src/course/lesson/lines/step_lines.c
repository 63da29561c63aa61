/* Plays the lines of a step in order: text, directives and the branches of @if. */
#include <string.h>

#include "course/lesson/lines/step.h"

enum { MOST_RECALLED = 8 };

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

static bool add_text(LessonState *state, Tone tone, const char *line, Error *error)
{
    Slide *slide = &state->slide;
    bool formula = line[0] == '>';
    if (line[0] && (formula || !state->paragraph_is_open)) {
        if (slide->text.count == SLIDE_MOST_PARAGRAPHS + slide->recalled_paragraphs)
            return FAIL(error, "a step has at most %d paragraphs", SLIDE_MOST_PARAGRAPHS);
        slide->text.paragraphs[slide->text.count++] =
            (Paragraph){.tone = tone, .formula = formula, .line = state->line};
    }
    state->paragraph_is_open = line[0] && !formula;
    return !line[0] || prose_add(&slide->text.paragraphs[slide->text.count - 1], &state->scope,
                                 formula ? line + 1 + strspn(line + 1, " ") : line, true, error);
}

/* A solved question keeps its words, but not its drawings. So a value that those would have named
 * may be missing, and then its paragraph is left out. */
static void recall_task(LessonState *state, const char *line)
{
    Slide *slide = &state->slide;
    size_t before = slide->text.count;
    bool open = state->paragraph_is_open;
    if (slide->recalled_paragraphs < MOST_RECALLED && !add_text(state, TONE_QUIET, line, NULL)) {
        slide->text.count = before - (open && line[0] != '>');
        state->paragraph_is_open = false;
    }
    slide->recalled_paragraphs += slide->text.count > before;
}

static bool play_line(LessonState *state, QuestionLines *question, const char *line, Branch *branch,
                      Error *error)
{
    bool skipped = *branch == BRANCH_LOOKING || *branch == BRANCH_DONE;
    bool hidden = question && !question->showing;
    if (line[0] != '@' && !skipped && hidden && question->pass == QUESTION_PASS_SHOW &&
        !question->past_task)
        recall_task(state, line);
    if (line[0] != '@')
        return skipped || hidden ||
               add_text(state, question ? question->tone : TONE_PLAIN, line, error);
    char word[NAME_SIZE] = "";
    const char *rest = line + 1;
    expression_read_name(&rest, word);
    rest += strspn(rest, " ");
    if (!strcmp(word, "if") || !strcmp(word, "elif") || !strcmp(word, "else") ||
        !strcmp(word, "endif"))
        return steer(state, word, rest, branch, error);
    if (question_lines_know(word))
        return skipped || question_lines_run(question, state, word, rest, error);
    const Directive *directive = directives_find(word, error);
    /* Under a hidden solution, a name may lack the number of its @sweep. Nothing needs it yet. */
    if (!skipped && hidden && question->past_solution && strcmp(word, "let") == 0) {
        directives_run(directive, state, rest, &(Error){""});
        return true;
    }
    /* The goals and the solution may need a name that was set among hidden words. */
    return directive && (skipped || (hidden && strcmp(word, "let") != 0) ||
                         directives_run(directive, state, rest, error));
}

/* A stray star would vanish, and turn the rest of its paragraph bold. */
static bool check_emphasis(LessonState *state, Error *error)
{
    for (size_t i = 0; i < state->slide.text.count; i++) {
        const Paragraph *paragraph = &state->slide.text.paragraphs[i];
        bool open = false;
        for (const char *text = paragraph->text; *text; text++)
            open ^= *text == RUN_STRONG;
        if (open) {
            state->line = paragraph->line;
            return FAIL(error, "a '*' is not closed in this paragraph; write \\* for a star");
        }
    }
    return true;
}

bool step_lines_play(LessonState *state, const StepLines *lines, QuestionLines *question,
                     Error *error)
{
    Branch branch = BRANCH_NONE;
    for (const LessonLine *line = lines->first; line < lines->end; line++) {
        state->line = line->number;
        if (!play_line(state, question, line->text, &branch, error))
            return false;
    }
    if (branch != BRANCH_NONE)
        return FAIL(error, lines->before_question ? "the @endif must come before the step's @ask"
                                                  : "the step ends without its @endif");
    return check_emphasis(state, error);
}
