#include "app/screens/puzzle_screen.h"

#include <string.h>

#include "app/app.h"
#include "app/input/aim_input.h"
#include "app/input/view_input.h"
#include "app/screens/play_screen.h"
#include "app/screens/replay_screen.h"
#include "app/session/finished_lessons.h"
#include "app/view/game_text.h"
#include "base/must_allocate.h"
#include "base/unused.h"

typedef struct {
    Screen screen;
    Lesson *lesson; /* or else: */
    PuzzleSetter setter;
    Puzzle *puzzle;
} PuzzleScreen;

static Puzzle *puzzle_of(const Screen *screen)
{
    return ((const PuzzleScreen *)screen)->puzzle;
}

static const PuzzleSetter *setter_of(const Screen *screen)
{
    const PuzzleSetter *setter = &((const PuzzleScreen *)screen)->setter;
    return setter->screen ? setter : NULL;
}

/* A won puzzle is kept among the finished lessons, under this name. */
static Phrase stored_name(const char *name)
{
    return text_phrase("puzzle:%s", name);
}

bool puzzle_screen_was_won(const Host *host, const char *name)
{
    return finished_lessons_find(host, stored_name(name).text, &(LessonScore){0});
}

static bool has_real_alice(const Puzzle *puzzle)
{
    return puzzle->has_flaw && match_alice(puzzle->state->match)->move;
}

static void show(Screen *screen)
{
    const Puzzle *puzzle = puzzle_of(screen);
    const Match *match = puzzle->state->match;
    const AliceType *alice = match_alice(match);
    GameView *view = screen->view;
    Overlays chosen = view->overlays;
    game_view_set_slide(view, &puzzle->state->slide, match_position(match)->space);
    if (puzzle->moves.count > 0)
        view->overlays = chosen;
    game_view_show(view, match_position(match), alice->move && !puzzle->has_flaw ? alice : NULL,
                   match_result(match), NULL);
    view->aim.kind = puzzle->outcome == ATTEMPT_OPEN ? AIM_MOVE : AIM_NONE;
    aim_reset(&view->aim);
    app_start_text(screen->app);
}

/* The moves are the first of those that it has, so they can be played again. */
static void go_back(Screen *screen, size_t move_count)
{
    PuzzleScreen *state = (PuzzleScreen *)screen;
    Puzzle *old = state->puzzle;
    game_view_release(screen->view);
    old->moves.count = move_count;
    state->puzzle = must_have(puzzle_new(old->lesson, old->step, &old->moves, NULL));
    puzzle_free(old);
    show(screen);
}

static void remember_win(Screen *screen)
{
    const Host *host = screen->view->context->host;
    const char *name = puzzle_of(screen)->lesson->name;
    Error error;
    if (name && !puzzle_screen_was_won(host, name) &&
        !finished_lessons_add(host, stored_name(name).text, (LessonScore){0}, &error)) {
        error_prefix(&error, "the menu will not remember this puzzle");
        app_warn(screen->app, &error);
    }
}

static void aimed(Screen *screen, bool chosen)
{
    Puzzle *puzzle = puzzle_of(screen);
    size_t made = puzzle->moves.count;
    Aim aim = screen->view->aim;
    Error error;
    if (!chosen)
        return;
    game_view_release(screen->view);
    if (puzzle_move(puzzle, aim.at, &error)) {
        const PuzzleSetter *setter = setter_of(screen);
        show(screen);
        if (puzzle->outcome == ATTEMPT_RIGHT)
            remember_win(screen);
        if (puzzle->outcome != ATTEMPT_OPEN && setter &&
            !setter->take(setter->screen, puzzle, &error))
            app_warn(screen->app, &error);
        return;
    }
    go_back(screen, made);
    aim_at(&screen->view->aim, aim.at);
    app_warn(screen->app, &error);
}

static void undo(Screen *screen)
{
    QuestionAnswer moves = puzzle_of(screen)->moves;
    if (moves.count == 0) {
        app_tell(screen->app, "Nothing to undo.");
        return;
    }
    go_back(screen, moves.count - 1);
    aim_at(&screen->view->aim, moves.moves[moves.count - 1]);
}

static void watch_real_alice(Screen *screen)
{
    App *app = screen->app;
    Error error;
    size_t same;
    Match *match = puzzle_real_game(puzzle_of(screen), &same, &error);
    ReplaySession *replay =
        match ? replay_session_of(app_context(app), match_position(match), match_result(match))
              : NULL;
    match_free(match);
    if (!replay) {
        app_warn(app, &error);
        return;
    }
    replay_session_go_to(replay, (long)same + 1);
    app_open(app, replay_screen_new(app, replay, play_screen_new));
    app_tell(app, "The real Alice against your moves: here she plays differently. %s goes on.",
             action_mention(ACTION_STEP).text);
}

static bool act(Screen *screen, Action action, UNUSED size_t number)
{
    Puzzle *puzzle = puzzle_of(screen);
    App *app = screen->app;
    Error error;
    switch (action) {
    case ACTION_UNDO: undo(screen); break;
    case ACTION_AGAIN: go_back(screen, 0); break;
    case ACTION_REAL_ALICE: watch_real_alice(screen); break;
    case ACTION_NEXT_PUZZLE:
        if (setter_of(screen))
            app_leave(app);
        else
            app_switch(
                app,
                puzzle_screen_new(app, puzzle_built_in(puzzle->lesson->sequel, &error), &error),
                &error);
        break;
    case ACTION_HINT:
        app_start_text(app);
        if (!puzzle_hint(puzzle, &error))
            app_warn(app, &error);
        break;
    default: return false;
    }
    return true;
}

static void offer(Screen *screen, Offers *offers)
{
    const Puzzle *puzzle = puzzle_of(screen);
    bool won = puzzle->outcome == ATTEMPT_RIGHT;
    if (puzzle->outcome == ATTEMPT_OPEN) {
        aim_input_offer(screen, offers, NULL, puzzle->as_alice ? "show" : "place");
        offers_list(offers, ACTION_HINT, NULL);
        aim_input_offer_more(screen, offers);
    }
    if (won && has_real_alice(puzzle))
        offers_list(offers, ACTION_REAL_ALICE, NULL);
    if (won && (puzzle->lesson->sequel || setter_of(screen)))
        offers_list(offers, ACTION_NEXT_PUZZLE, setter_of(screen) ? "next" : NULL);
    if (puzzle->outcome == ATTEMPT_WRONG && setter_of(screen))
        offers_list(offers, ACTION_NEXT_PUZZLE, "leave it");
    offers_allow(offers, ACTION_UNDO, puzzle->moves.count > 0)->refused = puzzle->moves.count == 0;
    if (puzzle->outcome != ATTEMPT_OPEN)
        offers_list(offers, ACTION_AGAIN, NULL);
    offers_allow(offers, ACTION_TURN_TEXT, false);
    view_input_offer(screen, offers);
}

static void write_status(const Screen *screen, Page *page)
{
    const Puzzle *puzzle = puzzle_of(screen);
    if (puzzle->outcome == ATTEMPT_OPEN)
        game_text_move(screen->view, page);
    else if (puzzle->outcome == ATTEMPT_WRONG)
        passage_add(&page->status, TONE_PLAIN, STRONG("Try again:") " %s takes back a move.",
                    action_mention(ACTION_UNDO).text);
    else if (has_real_alice(puzzle))
        passage_add(&page->status, TONE_PLAIN, STRONG("Would your moves beat the real Alice?"));
}

static void write_link(const Screen *screen, Page *page)
{
    const Puzzle *puzzle = puzzle_of(screen);
    const char *name = puzzle->lesson->name;
    char moves[PAGE_LINK_SIZE] = "";
    for (size_t i = 0; i < puzzle->moves.count; i++)
        for (int axis = 0; axis < puzzle->state->scope.position->space->dim; axis++)
            text_append(moves, sizeof moves, "%s_", coord_text(puzzle->moves.moves[i][axis]).text);
    if (setter_of(screen)) {
        setter_of(screen)->write_link(setter_of(screen)->screen, page);
    } else {
        text_copy(page->link, sizeof page->link, name ? "puzzle" : "file");
        page_link(page, name ? "name" : "_saved", "%s", name ? name : screen->origin.text);
    }
    if (moves[0] && !(setter_of(screen) && puzzle->outcome == ATTEMPT_RIGHT)) /* a win is saved */
        page_link(page, "_moves", "%s", moves);
}

static void describe(Screen *screen, Page *page)
{
    const Puzzle *puzzle = puzzle_of(screen);
    page_reset(page, PAGE_SLIDE);
    screen_compose(screen, page);
    text_copy(page->title, sizeof page->title, puzzle->lesson->title);
    text_append(page->progress, sizeof page->progress, "Bob has paid %zu",
                screen->view->composer.position.ball_count);
    game_text_slide(screen->view, page);
    if (puzzle->outcome != ATTEMPT_OPEN) /* the ending needs the room */
        page->lists[LIST_CASES].count = 0;
    if (puzzle->outcome == ATTEMPT_RIGHT)
        game_text_idea(&puzzle->state->idea, page);
    write_status(screen, page);
    write_link(screen, page);
}

static void close_screen(Screen *screen)
{
    game_view_free(screen->view);
    puzzle_free(puzzle_of(screen));
    lesson_free(((PuzzleScreen *)screen)->lesson);
}

static Screen *start(App *app, Puzzle *puzzle, Lesson *owned, PuzzleSetter setter)
{
    static const ScreenType type = {
        .offer = offer, .act = act, .describe = describe, .aimed = aimed, .close = close_screen};
    GameView *view = game_view_new(app_context(app));
    PuzzleScreen *made = screen_new(sizeof *made, &type, app, view,
                                    TOPIC_PUZZLE | TOPIC_AIM | TOPIC_SHOW | TOPIC_VIEW);
    made->lesson = owned;
    made->setter = setter;
    made->puzzle = puzzle;
    view->title = puzzle->lesson->steps[puzzle->step].heading;
    show(&made->screen);
    return &made->screen;
}

Screen *puzzle_screen_new(App *app, Lesson *lesson, Error *error)
{
    Puzzle *puzzle = lesson ? puzzle_new(lesson, 0, NULL, error) : NULL;
    if (puzzle)
        return start(app, puzzle, lesson, (PuzzleSetter){0});
    lesson_free(lesson);
    return NULL;
}

Screen *puzzle_screen_set(PuzzleSetter setter, const Lesson *lesson, size_t step)
{
    return start(setter.screen->app, must_have(puzzle_new(lesson, step, NULL, NULL)), NULL, setter);
}

void puzzle_screen_resume(Screen *screen, const char *moves)
{
    Aim *aim = &screen->view->aim;
    for (int axis = 0; aim->kind != AIM_NONE && strchr(moves, '_');
         moves += strcspn(moves, "_") + 1) {
        if (!coord_was_read(coord_parse(moves, strcspn(moves, "_"), &aim->at[axis])))
            return;
        axis = (axis + 1) % aim->position->space->dim;
        if (axis == 0)
            aimed(screen, true);
    }
}
