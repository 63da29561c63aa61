/* The directives of a question: @ask, and @goal, @hint and @solution, which each start a section.
 *
 * The lines after @ask are played several times: to read the question, to check each answer, and
 * last to show the sections that the outcome calls for. */
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "course/lesson/lines/step.h"
#include "course/question/open_places.h"

static bool read_options(QuestionLines *lines, const LessonState *state, const char *rest,
                         Error *error)
{
    Question *question = &lines->question;
    lines->options_are_places = true;
    while (*rest && question->option_count < QUESTION_MOST_OPTIONS) {
        Argument option = directives_next_argument(&rest);
        size_t i = question->option_count++;
        if (!option.text[0] || strlen(option.text) >= QUESTION_OPTION_SIZE)
            return FAIL(error, "an option has 1 to %d bytes", QUESTION_OPTION_SIZE - 1);
        lesson_copy_plain(question->options[i], QUESTION_OPTION_SIZE, option.text);
        lines->options_are_places &=
            expression_point(&state->scope, option.text, question->option_places[i], NULL);
    }
    return (!*rest && question->option_count >= 2) ||
           FAIL(error, "a choice has 2 to %d options, with semicolons between them",
                QUESTION_MOST_OPTIONS);
}

static bool read_point_count(Question *question, const LessonState *state, const char **rest,
                             Error *error)
{
    double count;
    if (!expression_number(&state->scope, directives_next_argument(rest).text, &count, error))
        return false;
    if (count < 2 || count > QUESTION_MOST_MOVES || count != floor(count))
        return FAIL(error, "'@ask points' takes a whole number from 2 to %d", QUESTION_MOST_MOVES);
    question->most_moves = (size_t)count;
    question->goals = GOAL_UNCOVERED | GOAL_FITS;
    return !question->game.pending || FAIL(error, "a point is uncovered, so it is Bob's turn");
}

static bool read_start(Question *question, const LessonState *state, const char *rest, Error *error)
{
    const Position *position = state->scope.position;
    if (!rest[0] && position->point_count > 0)
        space_copy_point(position->space, position->last_point, question->start);
    return !rest[0] || expression_point(&state->scope, rest, question->start, error);
}

bool question_lines_ask(QuestionLines *lines, LessonState *state, const char *rest, Error *error)
{
    Question *question = &lines->question;
    char form[NAME_SIZE] = "";
    if (state->slide.preview_kind != PREVIEW_NONE)
        return FAIL(error, "a step cannot have both a question and a @turn or @probe");
    if (state->slide.sweeps)
        return FAIL(error, "in a question, @sweep stands under @solution");
    if (state->scope.position->point_count + QUESTION_MOST_MOVES >= QUESTION_MOST_POINTS)
        return FAIL(error, "this game has too many points for a question");
    question_game_copy(&question->game, state->scope.position);
    question->most_moves = 1;
    expression_read_name(&rest, form);
    rest += strspn(rest, " ");
    if (strcmp(form, "choice") == 0) {
        question->form = QUESTION_CHOICE;
        return read_options(lines, state, rest, error);
    }
    if (strcmp(form, "number") == 0) {
        question->form = QUESTION_NUMBER;
        return !rest[0] || FAIL(error, "'@ask number' has no use for '%.40s'", rest);
    }
    question->form = strcmp(form, "disk") == 0 ? QUESTION_DISKS : QUESTION_POINTS;
    if (strcmp(form, "point") == 0 || strcmp(form, "disk") == 0)
        return read_start(question, state, rest, error);
    if (strcmp(form, "points") == 0)
        return read_point_count(question, state, &rest, error) &&
               read_start(question, state, rest, error);
    return FAIL(error, "@ask is followed by one of point, points, disk, choice and number");
}

/* The goals that a line names, if it has no other word. */
static unsigned named_goals(const char *text)
{
    /* In the order of the bits of QuestionGoal. */
    static const char *const words[] = {"uncovered", "fits", "covers", "seals"};
    unsigned goals = 0;
    for (char word[NAME_SIZE]; expression_read_name(&text, word); text += strspn(text, " ,")) {
        size_t bit = 0;
        while (bit < COUNT_OF(words) && strcmp(words[bit], word) != 0)
            bit++;
        if (bit == COUNT_OF(words))
            return 0;
        goals |= 1U << bit;
    }
    return *text ? 0 : goals;
}

static bool add_goals(QuestionLines *lines, unsigned added, Error *error)
{
    Question *question = &lines->question;
    const QuestionGame *game = &question->game;
    unsigned goals = question->goals |= added;
    bool is_point = question->form == QUESTION_POINTS || lines->options_are_places;
    if (goals & (GOAL_UNCOVERED | GOAL_FITS) && !is_point)
        return FAIL(error, "'uncovered' and 'fits' are goals for a point, or a choice of points");
    if (goals & (GOAL_COVERS | GOAL_SEALS) && question->form != QUESTION_DISKS)
        return FAIL(error, "'covers' and 'seals' are goals for a disk");
    if (goals & GOAL_COVERS && goals & GOAL_SEALS)
        return FAIL(error, "a disk has the goal 'covers' or 'seals', not both");
    if (is_point && game->pending)
        return FAIL(error, "a point is uncovered, so it is Bob's turn");
    if (goals & GOAL_SEALS && !game->pending)
        return FAIL(error, "no point is uncovered, so it is not Bob's turn");
    if (goals & GOAL_SEALS && !open_places_exist_in(&game->settings.space))
        return FAIL(error, "'seals' needs the line, the plane or a lattice");
    return is_point || game->point_count > 0 || FAIL(error, "there is no point to cover");
}

static bool goal(QuestionLines *lines, LessonState *state, const char *rest, Error *error)
{
    unsigned named = named_goals(rest);
    Claim claim = {.holds = !(state->attempt->failed & named)};
    if (lines->pass == QUESTION_PASS_SHOW) {
        lines->showing = lines->shows_every_goal || state->line == lines->failed_line;
        return true;
    }
    if (lines->pass == QUESTION_PASS_READ) {
        lines->has_conditions |= !named;
        return !named || add_goals(lines, named, error);
    }
    /* As with "and", a condition may count on those before it. */
    if (lines->failed_line)
        return true;
    if (!named && !expression_claim(&state->scope, rest, &claim, error))
        return false;
    lines->failed_line = claim.holds ? 0 : state->line;
    return !claim.left.is_vector || FAIL(error, "a point is not a condition");
}

static bool hint(QuestionLines *lines, LessonState *state, const char *rest, Error *error)
{
    lines->has_hint = true;
    lines->showing = lines->pass == QUESTION_PASS_SHOW && lines->shows_hint;
    if (lines->showing) {
        slide_add_hint(&state->slide, "");
        state->paragraph_is_open = true;
    }
    return !rest[0] || FAIL(error, "@hint stands alone; its words go on the lines below it");
}

static bool read_solution(Question *question, const LessonState *state, const char *rest,
                          Error *error)
{
    QuestionAnswer *solution = &question->solution;
    double number;
    if (question_is_aimed(question)) {
        while (*rest && solution->count < question->most_moves)
            if (!expression_point(&state->scope, directives_next_argument(&rest).text,
                                  solution->moves[solution->count++], error))
                return false;
        return (!*rest && solution->count == question->most_moves) ||
               FAIL(error, "this solution needs %zu point%s", question->most_moves,
                    text_plural(question->most_moves));
    }
    Argument plain;
    lesson_copy_plain(plain.text, sizeof plain.text, rest);
    for (size_t i = 0; i < question->option_count; i++)
        if (strcmp(question->options[i], plain.text) == 0)
            *solution = question_choice(i);
    if (solution->count == 0 && expression_number(&state->scope, rest, &number, error))
        *solution = (QuestionAnswer){.count = 1, .number = coord_from_double(number)};
    if (question->form == QUESTION_NUMBER)
        return solution->count > 0;
    return question_chosen(question, solution) < question->option_count ||
           FAIL(error, "'%.40s' is neither an option nor the number of one", rest);
}

static bool solution(QuestionLines *lines, const LessonState *state, const char *rest, Error *error)
{
    lines->past_solution = true;
    lines->showing = lines->pass == QUESTION_PASS_SHOW && attempt_is_solved(state->attempt);
    if (lines->pass != QUESTION_PASS_READ)
        return true;
    lines->solution_line = state->line;
    return !rest[0] || read_solution(&lines->question, state, rest, error);
}

void question_lines_end_task(QuestionLines *lines, LessonState *state)
{
    if (lines->pass == QUESTION_PASS_SHOW && !lines->past_task) {
        state->slide.task_paragraphs = state->slide.text.count;
        slide_add_verdict(&state->slide, state->attempt, true);
    }
    lines->past_task = true;
    state->paragraph_is_open = false;
}

bool question_lines_know(const char *word)
{
    return !strcmp(word, "ask") || !strcmp(word, "goal") || !strcmp(word, "hint") ||
           !strcmp(word, "solution");
}

bool question_lines_run(QuestionLines *lines, LessonState *state, const char *word,
                        const char *rest, Error *error)
{
    if (strcmp(word, "ask") == 0)
        return FAIL(error, lines ? "a step asks at most one question"
                                 : "write a space after @ask, as in '@ask point'");
    if (!lines)
        return FAIL(error, "@%s has no @ask before it in this step", word);
    if (lines->past_solution)
        return FAIL(error, "@solution is the last section of a question");
    question_lines_end_task(lines, state);
    lines->tone = strcmp(word, "hint") == 0 ? TONE_CONSTRUCTION : TONE_PLAIN;
    if (strcmp(word, "goal") == 0)
        return goal(lines, state, rest, error);
    return strcmp(word, "hint") == 0 ? hint(lines, state, rest, error)
                                     : solution(lines, state, rest, error);
}
