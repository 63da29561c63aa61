#include "course/question/question.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"

void question_game_start(QuestionGame *game, SpaceKind kind, int dim, const BobType *bob)
{
    game->settings = (Settings){.space = {kind, dim, COORD_ONE}, .alice = "human"};
    text_copy(game->settings.bob, sizeof game->settings.bob, bob ? bob->name : "human");
    game->point_count = game->ball_count = 0;
    game->pending = false;
}

void question_game_copy(QuestionGame *game, const Position *position)
{
    const Space *space = position->space;
    question_game_start(game, space->kind, space->dim, bob_find(position->settings->bob));
    game->settings.seed = position->settings->seed;
    for (size_t i = 0; i < position->point_count; i++) {
        question_game_show(game, position_point(position, i));
        if (game->pending && game->ball_count < position->ball_count)
            question_game_place(game, position_ball(position, game->ball_count));
    }
}

Position question_game_position(const QuestionGame *game)
{
    size_t dim = game->settings.space.dim;
    return (Position){
        .settings = &game->settings,
        .space = &game->settings.space,
        .point_count = game->point_count,
        .ball_count = game->ball_count,
        .pending = game->pending,
        .points = game->points,
        .last_point = game->point_count ? game->points + (game->point_count - 1) * dim : NULL,
        .balls = game->balls,
        .last_ball = game->ball_count ? game->balls + (game->ball_count - 1) * dim : NULL,
        .balls_before = game->balls_before,
    };
}

void question_game_show(QuestionGame *game, const Coord *point)
{
    const Space *space = &game->settings.space;
    game->pending = !position_covers(POSITION_OF(game), point);
    game->balls_before[game->point_count] = (uint32_t)game->ball_count;
    space_copy_point(space, point, game->points + game->point_count++ * space->dim);
}

void question_game_place(QuestionGame *game, const Coord *centre)
{
    const Space *space = &game->settings.space;
    game->pending = false;
    space_copy_point(space, centre, game->balls + game->ball_count++ * space->dim);
}

/* A Bob who cannot move, such as a person, centres his ball. */
void question_game_let_bob_place(QuestionGame *game)
{
    const BobType *bob = bob_find(game->settings.bob);
    Position position = question_game_position(game);
    Coord centre[MAX_DIM];
    if (!position.last_point)
        return;
    void *state = bob->open ? bob->open(&game->settings, &(BobOptions){0}, NULL) : NULL;
    bool placed = bob->place && (state || !bob->open) && bob->place(state, &position, centre, NULL);
    if (state && bob->close)
        bob->close(state);
    question_game_place(game, placed ? centre : position.last_point);
}

void question_pose(Question *question, QuestionForm form, unsigned goals, size_t moves,
                   const char *advice)
{
    question->form = form;
    question->goals = goals;
    question->most_moves = question->solution.count = moves;
    text_copy(question->advice, sizeof question->advice, advice);
}

bool question_pose_number(Question *question, Coord solution, const char *advice)
{
    question_pose(question, QUESTION_NUMBER, 0, 1, advice);
    question->solution.number = solution;
    return true;
}

void question_say(QuestionNote *note, const char *format, ...)
{
    char sentence[QUESTION_TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sentence, sizeof sentence, format, arguments);
    va_end(arguments);
    text_append(note->text, sizeof note->text, "%s%s", note->text[0] && sentence[0] ? " " : "",
                sentence);
}

Annotation *question_show(QuestionNote *note, const Space *space, AnnotationKind kind,
                          const char *label, const Coord *at, const Coord *to)
{
    return annotations_add(&note->annotations, space, kind, label, at, to);
}

void question_append(QuestionNote *note, const Space *space, const QuestionNote *other)
{
    question_say(note, "%s", other->text);
    for (size_t i = 0; i < other->annotations.count; i++)
        annotations_put(&note->annotations, space, annotations_get(&other->annotations, i));
}

size_t question_chosen(const Question *question, const QuestionAnswer *answer)
{
    Coord number = answer->number / COORD_ONE;
    bool valid =
        answer->number % COORD_ONE == 0 && number >= 1 && (size_t)number <= question->option_count;
    return valid ? (size_t)number - 1 : question->option_count;
}

QuestionAnswer question_choice(size_t option)
{
    return (QuestionAnswer){.count = 1, .number = (Coord)(option + 1) * COORD_ONE};
}

bool question_read_number(const char *text, QuestionAnswer *answer, Error *error)
{
    *answer = (QuestionAnswer){.count = 1};
    return coord_read_typed(text, strlen(text), &answer->number, error);
}
