#include "course/lesson/puzzle.h"

#include <stdlib.h>
#include <string.h>

#include "base/assets.h"
#include "base/must_allocate.h"
#include "course/question/goal.h"

const char *puzzle_name(size_t i)
{
    for (const Asset *asset = assets; asset->name; asset++)
        if (strcmp(asset->folder, "puzzles") == 0 && i-- == 0)
            return asset->name;
    return NULL;
}

Lesson *puzzle_built_in(const char *name, Error *error)
{
    const Asset *asset = asset_find("puzzles", name);
    if (!asset) {
        char names[400] = "";
        for (size_t i = 0; puzzle_name(i); i++)
            text_list(names, sizeof names, puzzle_name(i));
        error_set(error, "there is no puzzle '%.40s'; the puzzles are %s", name, names);
        return NULL;
    }
    Lesson *lesson = must_have(lesson_parse(asset->text, asset->size, error));
    lesson->name = asset->name;
    lesson->sequel = asset[1].name && !strcmp(asset[1].folder, "puzzles") ? asset[1].name : NULL;
    return lesson;
}

/* The first line with this directive, or `end`. */
static const LessonLine *find(const LessonLine *line, const LessonLine *end, const char *word)
{
    while (line < end && !lesson_line_arguments(line, word))
        line++;
    return line;
}

static const LessonLine *find_section(const LessonLine *line, const LessonLine *end)
{
    return find(line, find(line, find(line, end, "goal"), "hint"), "solution");
}

bool puzzle_is_step(const Lesson *lesson, size_t step)
{
    const LessonLine *end = lesson->lines + lesson->steps[step].end_line;
    return find(lesson->lines + lesson->steps[step].first_line, end, "be") < end;
}

static bool blame(const Puzzle *puzzle, Error *error)
{
    error_prefix(error, "line %zu", puzzle->state->line);
    return false;
}

/* The screen holds on to the game, so only the student's own moves may change it. */
static bool check_form(Puzzle *puzzle, Error *error)
{
    const LessonLine *first_turn = find(puzzle->next, puzzle->sections, "be");
    for (const LessonLine *line = puzzle->next; line < puzzle->end; line++) {
        const char *rest = line->text + 1;
        char word[NAME_SIZE];
        puzzle->state->line = line->number;
        if (line->text[0] != '@' || !expression_read_name(&rest, word))
            continue;
        const Directive *directive = directives_find(word, NULL);
        if (!strcmp(word, "ask") || !strcmp(word, "turn") || !strcmp(word, "probe"))
            return FAIL(error, "a puzzle has @be in the place of @%s", word);
        if (line > first_turn && !strcmp(word, "game"))
            return FAIL(error, "@game comes before the first @be");
        if (line > puzzle->sections && (!strcmp(word, "be") || (directive && directive->is_move)))
            return FAIL(error, "every move comes before @goal, @hint and @solution");
    }
    puzzle->has_flaw = find(first_turn, puzzle->sections, "point") < puzzle->sections;
    puzzle->state->line = puzzle->next[-1].number;
    return first_turn < puzzle->sections ||
           FAIL(error, "a puzzle needs a line such as '@be bob 3' or '@be alice 5'");
}

static SlideExtent extent_of(const Slide *slide)
{
    return (SlideExtent){slide->text.count, slide->picture.drawings.count};
}

static void cut_back(Puzzle *puzzle, SlideExtent extent)
{
    puzzle->state->slide.text.count = extent.paragraphs;
    puzzle->state->slide.picture.drawings.count = extent.drawings;
    puzzle->state->paragraph_is_open = false;
}

/* Its first paragraph goes on from the slide's last, which is its heading. */
static bool play_section(Puzzle *puzzle, const LessonLine *section, Error *error)
{
    puzzle->state->paragraph_is_open = true;
    return section == puzzle->end ||
           step_lines_play(puzzle->state,
                           &(StepLines){section + 1, find_section(section + 1, puzzle->end), false},
                           NULL, error);
}

static void give_verdict(Puzzle *puzzle, bool won, const char *reason)
{
    puzzle->outcome = won ? ATTEMPT_RIGHT : ATTEMPT_WRONG;
    puzzle->state->slide.shows |= SHOW_TALLY;
    cut_back(puzzle, (SlideExtent){0, puzzle->task.drawings});
    passage_add(&puzzle->state->slide.text, won ? TONE_GOOD : TONE_BAD, STRONG("%s") "%s%s",
                won ? "Solved." : "Not solved.", reason[0] ? " " : "", reason);
}

/* The built-in player moves, if it is the turn of that side. */
static bool let_reply(Puzzle *puzzle, bool bob, Error *error)
{
    LessonState *state = puzzle->state;
    return state->scope.position->pending != bob || !match_can_step(state->match) ||
           (!bob && state->alice_has_strayed) ||
           directives_run(directives_find("play", NULL), state, "", error);
}

static bool judge(Puzzle *puzzle, Error *error)
{
    LessonState *state = puzzle->state;
    if (!let_reply(puzzle, false, error) || !let_reply(puzzle, true, error) ||
        (!match_result(state->match) && !match_finish(state->match, error)) ||
        !scope_set(&state->scope, "opt", value_number((double)match_result(state->match)->upper),
                   error))
        return false;
    const LessonLine *goal = find(puzzle->sections, puzzle->end, "goal");
    for (Claim claim; goal < puzzle->end; goal = find(goal + 1, puzzle->end, "goal")) {
        state->line = goal->number;
        if (!expression_claim(&state->scope, lesson_line_arguments(goal, "goal"), &claim, error))
            return false;
        if (claim.left.is_vector)
            return FAIL(error, "a point is not a condition");
        if (!claim.holds)
            break;
    }
    give_verdict(puzzle, goal == puzzle->end, "");
    return play_section(
        puzzle, goal < puzzle->end ? goal : find(puzzle->sections, goal, "solution"), error);
}

static bool start_turn(Puzzle *puzzle, const LessonLine *line, Error *error)
{
    LessonState *state = puzzle->state;
    const char *rest = lesson_line_arguments(line, "be");
    char side[NAME_SIZE] = "";
    double count = 1;
    state->line = line->number;
    expression_read_name(&rest, side);
    puzzle->as_alice = strcmp(side, "alice") == 0;
    if (!puzzle->as_alice && strcmp(side, "bob") != 0)
        return FAIL(error, "write it as '@be bob N' or '@be alice N'");
    if (puzzle->as_alice && match_alice(state->match)->move)
        return FAIL(error, "this Alice chooses her own points; start with '@game human'");
    if (!match_bob(state->match)->place)
        return FAIL(error, "a puzzle's game needs a built-in Bob");
    if (rest[0] && !expression_number(&state->scope, rest, &count, error))
        return false;
    if (count < 1 || count != floor(count) ||
        (double)puzzle->moves.count + count > QUESTION_MOST_MOVES)
        return FAIL(error, "a puzzle has a whole number of moves, from 1 to %d in all",
                    QUESTION_MOST_MOVES);
    puzzle->moves_left = (size_t)count;
    if (puzzle->moves.count == 0)
        puzzle->task = extent_of(&state->slide);
    return true;
}

/* Plays on until it is the student's move, or the end. A turn of Bob's with no uncovered point is
 * passed over. */
static bool play_on(Puzzle *puzzle, Error *error)
{
    LessonState *state = puzzle->state;
    for (;;) {
        if (puzzle->moves_left > 0 && !let_reply(puzzle, puzzle->as_alice, error))
            return false;
        puzzle->unhinted = extent_of(&state->slide);
        if (puzzle->moves_left > 0 && state->scope.position->pending != puzzle->as_alice)
            return true;
        const LessonLine *turn = find(puzzle->next, puzzle->sections, "be");
        cut_back(puzzle, puzzle->task);
        if ((puzzle->as_alice && !let_reply(puzzle, true, error)) ||
            !step_lines_play(state, &(StepLines){puzzle->next, turn, false}, NULL, error))
            return false;
        if (turn == puzzle->sections)
            return judge(puzzle, error);
        puzzle->next = turn + 1;
        if (!start_turn(puzzle, turn, error))
            return false;
    }
}

/* As in '@ask points', each point must cost Bob a ball, and keep OPT at 1. */
static bool show_point(Puzzle *puzzle, const Coord *point, Error *error)
{
    LessonState *state = puzzle->state;
    size_t index = state->scope.position->point_count;
    if (!match_show(state->match, point, error))
        return false;
    Position before = position_before_point(state->scope.position, index);
    QuestionGoal missed = goal_missed_by_point(&before, GOAL_UNCOVERED | GOAL_FITS, point);
    if (!missed)
        return true;
    QuestionNote note = {.text = ""};
    goal_refute_point(&before, missed, point, text_numbered('p', index, "").text, &note);
    give_verdict(puzzle, false, note.text);
    for (size_t i = 0; i < note.annotations.count; i++)
        annotations_put(&state->slide.picture.drawings, before.space,
                        annotations_get(&note.annotations, i));
    return true;
}

bool puzzle_move(Puzzle *puzzle, const Coord *move, Error *error)
{
    LessonState *state = puzzle->state;
    if (puzzle->outcome != ATTEMPT_OPEN)
        return FAIL(error, "the puzzle has ended before move %zu", puzzle->moves.count + 1);
    if (!(puzzle->as_alice ? show_point(puzzle, move, error)
                           : match_place(state->match, move, error)))
        return false;
    space_copy_point(state->scope.position->space, move,
                     puzzle->moves.moves[puzzle->moves.count++]);
    puzzle->moves_left--;
    if (puzzle->outcome != ATTEMPT_OPEN)
        return true;
    cut_back(puzzle, puzzle->unhinted);
    return play_on(puzzle, error) || blame(puzzle, error);
}

Puzzle *puzzle_new(const Lesson *lesson, size_t step, const QuestionAnswer *moves, Error *error)
{
    Puzzle *puzzle = must_allocate(1, sizeof *puzzle);
    puzzle->lesson = lesson;
    puzzle->step = step;
    puzzle->next = lesson->lines + lesson->steps[step].first_line;
    puzzle->end = lesson->lines + lesson->steps[step].end_line;
    puzzle->sections = find_section(puzzle->next, puzzle->end);
    puzzle->state = must_allocate(1, sizeof *puzzle->state);
    puzzle->state->in_puzzle = true;
    bool played = (directives_run(directives_find("game", NULL), puzzle->state, "human", error) &&
                   check_form(puzzle, error) && play_on(puzzle, error)) ||
                  blame(puzzle, error);
    for (size_t i = 0; played && moves && i < moves->count; i++)
        played = puzzle_move(puzzle, moves->moves[i], error);
    if (played)
        return puzzle;
    puzzle_free(puzzle);
    return NULL;
}

void puzzle_free(Puzzle *puzzle)
{
    if (puzzle)
        lesson_state_free(puzzle->state);
    free(puzzle);
}

bool puzzle_hint(Puzzle *puzzle, Error *error)
{
    const LessonLine *hint = find(puzzle->sections, puzzle->end, "hint");
    cut_back(puzzle, puzzle->unhinted);
    slide_add_hint(&puzzle->state->slide, hint < puzzle->end ? "" : "This puzzle has none.");
    return play_section(puzzle, hint, error) || blame(puzzle, error);
}

bool puzzle_solution_move(Puzzle *puzzle, Coord *move, Error *error)
{
    const LessonLine *line = find(puzzle->sections, puzzle->end, "solution");
    const char *rest = line < puzzle->end ? lesson_line_arguments(line, "solution") : "";
    puzzle->state->line = line[-(line == puzzle->end)].number;
    for (size_t i = 0; i < puzzle->moves.count; i++)
        directives_next_argument(&rest);
    if (!rest[0])
        error_set(error, "write move %zu of the puzzle after @solution", puzzle->moves.count + 1);
    return (rest[0] && expression_point(&puzzle->state->scope, directives_next_argument(&rest).text,
                                        move, error)) ||
           blame(puzzle, error);
}

static bool rehearse_game(const Lesson *lesson, size_t step, bool aims, Error *error)
{
    Puzzle *puzzle = puzzle_new(lesson, step, NULL, error);
    bool played = puzzle != NULL;
    while (played && puzzle->outcome == ATTEMPT_OPEN) {
        const Position *position = puzzle->state->scope.position;
        Coord move[LESSON_MOST_DIM] = {0};
        if (position->point_count > 0)
            space_copy_point(position->space, position->last_point, move);
        played = puzzle_hint(puzzle, error) && (!aims || puzzle_solution_move(puzzle, move, error));
        size_t made = puzzle->moves.count;
        if (played && !(played = puzzle_move(puzzle, move, error)) && puzzle->moves.count == made)
            blame(puzzle, error);
    }
    if (played && (puzzle->outcome == ATTEMPT_RIGHT) != aims)
        played =
            FAIL(error, "line %zu: %s", lesson->lines[lesson->steps[step].first_line - 1].number,
                 aims ? "the @solution of this puzzle does not win it"
                      : "this puzzle is won without aiming, so it needs another @goal");
    puzzle_free(puzzle);
    return played;
}

bool puzzle_rehearse(const Lesson *lesson, size_t step, Error *error)
{
    return rehearse_game(lesson, step, true, error) && rehearse_game(lesson, step, false, error);
}

bool puzzle_check_file(const Lesson *lesson, Error *error)
{
    return lesson->step_count == 1
               ? puzzle_rehearse(lesson, 0, error)
               : FAIL(error, "line %zu: a puzzle has one step; for several, write a homework",
                      lesson->lines[lesson->steps[1].first_line - 1].number);
}

/* The next ball of the puzzle, for the real Alice's last point. Past his last one, Bob centres. */
static void carry_over(const Position *played, const Position *real, Coord *centre)
{
    const Space *space = real->space;
    size_t ball = real->ball_count, point = 0;
    space_copy_point(
        space, ball < played->ball_count ? position_ball(played, ball) : real->last_point, centre);
    if (space_covers(space, centre, real->last_point))
        return;
    while (point + 1 < played->point_count && played->balls_before[point + 1] <= ball)
        point++;
    for (int axis = 0; axis < space->dim; axis++)
        centre[axis] += real->last_point[axis] - position_point(played, point)[axis];
}

Match *puzzle_real_game(const Puzzle *puzzle, size_t *same_moves, Error *error)
{
    const Position *played = puzzle->state->scope.position;
    Settings settings = *played->settings;
    text_copy(settings.bob, sizeof settings.bob, "human");
    Match *match = match_new(game_new(&settings, error), NULL, error);
    *same_moves = 0;
    for (Coord centre[LESSON_MOST_DIM]; match && match_play_out(match, error);) {
        const Position *real = match_position(match);
        if (!real->pending)
            return match;
        if (*same_moves + 1 == position_moves(real) && real->point_count <= played->point_count &&
            space_same_point(real->space, real->last_point,
                             position_point(played, real->point_count - 1)))
            *same_moves += 2;
        carry_over(played, real, centre);
        if (!match_place(match, centre, error))
            break;
    }
    match_free(match);
    return NULL;
}
