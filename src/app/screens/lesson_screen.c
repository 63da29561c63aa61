#include "app/screens/lesson_screen.h"

#include <string.h>

#include "app/input/aim_input.h"
#include "app/input/answer_input.h"
#include "app/input/view_input.h"
#include "app/session/lesson_session.h"
#include "app/view/game_text.h"
#include "base/assets.h"

typedef struct {
    QuestionScreen base;
    LessonSession *session;
    bool told_of_end, remembered, zoomed;
} LessonScreen;

static LessonSession *session_of(const Screen *screen)
{
    return ((const LessonScreen *)screen)->session;
}

/* After the session has gone to another step, or to another stage of its question. */
static bool show(Screen *screen, bool went, const Error *error)
{
    LessonScreen *state = (LessonScreen *)screen;
    const LessonSession *session = state->session;
    if (!went) {
        app_warn(screen->app, error);
        return false;
    }
    app_start_text(screen->app);
    state->told_of_end = false;
    bool finished = session->lesson->name && lesson_session_is_finished(session);
    Error unsaved;
    if (finished && !state->remembered &&
        !finished_lessons_add(screen->view->context->host, session->lesson->name,
                              lesson_session_score(session), &unsaved)) {
        error_prefix(&unsaved, "the menu will not remember this lesson");
        app_warn(screen->app, &unsaved);
    }
    state->remembered |= finished;
    return true;
}

/* The scale depends on the steps before, but only within one game, and not around a close-up. */
static void show_step(Screen *screen, bool went, const Error *error)
{
    if (!show(screen, went, error))
        return;
    camera_fit(&screen->camera);
    LessonScreen *state = (LessonScreen *)screen;
    bool zooms = annotations_first(&screen->view->slide->picture.drawings, ANNOTATION_ZOOM).at;
    screen->camera.refits |= state->session->step == 0 ||
                             state->session->lesson->steps[state->session->step].starts_game ||
                             zooms || state->zoomed;
    state->zoomed = zooms;
}

static Phrase score_of(const LessonSession *session)
{
    LessonScore score = lesson_session_score(session);
    if (score.questions == 0)
        return (Phrase){""};
    return text_phrase("Your score: %zu of %zu right at the first try. ", score.right,
                       score.questions);
}

/* It takes two presses, so that one too many does not lose the last step. */
static void go_past_the_end(Screen *screen)
{
    LessonScreen *state = (LessonScreen *)screen;
    Error error;
    const char *name = state->session->lesson->sequel;
    Lesson *next = name ? lesson_built_in(name, NULL) : NULL;
    if (next && state->told_of_end) {
        app_switch(screen->app,
                   lesson_screen_start(screen->app, next,
                                       (LessonStart){.short_route = state->session->short_route},
                                       &error),
                   &error);
        return;
    }
    if (next)
        app_tell(screen->app, "The end. %s%s opens the next lesson: %s",
                 score_of(state->session).text, action_mention(ACTION_NEXT).text, next->title);
    else
        app_tell(screen->app, "The end. %s%s starts this lesson again; %s leaves.",
                 score_of(state->session).text, action_mention(ACTION_RESTART).text,
                 action_mention(ACTION_LEAVE).text);
    state->told_of_end = true;
    lesson_free(next);
}

static void step(Screen *screen, bool forward)
{
    LessonSession *session = session_of(screen);
    Error error;
    if (!forward)
        show_step(screen, lesson_session_go_back(session, &error), &error);
    else if (lesson_session_has_more(session))
        show_step(screen, lesson_session_go_on(session, &error), &error);
    else
        go_past_the_end(screen);
}

static bool take_answer(Screen *screen, const QuestionAnswer *answer, Error *error)
{
    return lesson_session_answer(session_of(screen), answer, error) && show(screen, true, NULL);
}

static void aimed(Screen *screen, bool chosen)
{
    LessonSession *session = session_of(screen);
    bool asking = lesson_session_is_asking(session);
    Error error;
    if (asking)
        answer_input_aimed(screen, chosen);
    if (screen->view->aim.kind != AIM_NONE && !lesson_session_follow_aim(session, &error))
        app_warn(screen->app, &error);
    if (chosen && !asking)
        step(screen, true);
}

static bool go_to_typed_step(Screen *screen, const char *text, Error *error)
{
    LessonSession *session = session_of(screen);
    size_t count = session->lesson->step_count;
    Coord number;
    if (!coord_read_typed(text, strlen(text), &number, NULL) || number % COORD_ONE != 0 ||
        number < COORD_ONE || number > (Coord)count * COORD_ONE)
        return FAIL(error, "type the number of a step, from 1 to %zu", count);
    if (!lesson_session_go_to(session, (size_t)(number / COORD_ONE) - 1, error))
        return false;
    show_step(screen, true, NULL);
    return true;
}

static void go_to_claim(Screen *screen, size_t claim)
{
    LessonSession *session = session_of(screen);
    Error error;
    for (size_t i = 0; i < session->lesson->step_count; i++)
        if (session->lesson->steps[i].claim && claim-- == 0)
            show_step(screen, lesson_session_go_to(session, i, &error), &error);
}

static size_t count_optional(const Lesson *lesson)
{
    size_t count = 0;
    for (size_t i = 0; i < lesson->step_count; i++)
        count += lesson->steps[i].optional;
    return count;
}

static double update(Screen *screen)
{
    return lesson_session_sweep(session_of(screen), screen->view->context->host->now());
}

static bool act(Screen *screen, Action action, size_t number)
{
    LessonSession *session = session_of(screen);
    size_t last = session->lesson->step_count - 1;
    Error error;
    if (lesson_session_is_asking(session) && answer_input_act(screen, action, number))
        return true;
    switch (action) {
    case ACTION_NEXT:
    case ACTION_ONWARD:
    case ACTION_BACK: step(screen, action != ACTION_BACK); break;
    case ACTION_CLICKER: step(screen, number == 1); break;
    case ACTION_HINT: show(screen, lesson_session_hint(session, &error), &error); break;
    case ACTION_RESTART:
        ((LessonScreen *)screen)->remembered = false;
        show_step(screen, lesson_session_restart(session, &error), &error);
        break;
    case ACTION_LAST_STEP:
    case ACTION_PICK_STEP:
        number = action == ACTION_PICK_STEP && number < last ? number : last;
        show_step(screen, lesson_session_go_to(session, number, &error), &error);
        break;
    case ACTION_GO_TO_STEP:
        app_ask(screen->app, &(PromptRequest){"Go to step:", .accept = go_to_typed_step}, "");
        break;
    case ACTION_PICK_CLAIM: go_to_claim(screen, number); break;
    case ACTION_SWEEP: lesson_session_switch_sweep(session); break;
    case ACTION_SHORT_ROUTE:
        session->short_route = !session->short_route;
        app_tell(screen->app, "The route has %zu steps.",
                 last + 1 - (session->short_route ? count_optional(session->lesson) : 0));
        break;
    default: return false;
    }
    return true;
}

static void offer(Screen *screen, Offers *offers)
{
    const LessonSession *session = session_of(screen);
    AimKind aim = screen->view->aim.kind;
    bool asking = lesson_session_is_asking(session);
    if (screen->view->context->host->clicker)
        offers_allow(offers, ACTION_CLICKER, false);
    if (asking) {
        answer_input_offer(screen, offers);
        offers_list(offers, ACTION_HINT, NULL);
    } else { /* at a question a step shows the answer, which a stray arrow key should not do */
        offers_allow(offers, ACTION_ONWARD, false);
    }
    offers_allow(offers, ACTION_NEXT, lesson_session_has_more(session))->label =
        asking            ? "show answer"
        : aim == AIM_MOVE ? "place"
                          : "next";
    if (asking)
        aim_input_offer_more(screen, offers);
    if (asking && session->state->attempt->answer.count > 0)
        offers_list(offers, ACTION_UNDO, NULL);
    offers_allow(offers, ACTION_BACK, session->step > 0);
    if (screen->view->trail)
        offers_list(offers, ACTION_SWEEP, lesson_session_is_sweeping(session) ? "pause" : "repeat");
    if (aim != AIM_NONE && !asking) {
        aim_input_offer(screen, offers, "move it", NULL);
        aim_input_offer_more(screen, offers);
    }
    offers_allow(offers, ACTION_RESTART, false);
    offers_allow(offers, ACTION_LAST_STEP, false);
    if (!game_view_is_only_text(screen->view))
        view_input_offer(screen, offers);
    offers_list(offers, ACTION_GO_TO_STEP, NULL);
    if (count_optional(session->lesson) > 0)
        offers_switch(offers, ACTION_SHORT_ROUTE, true, session->short_route);
}

static void write_status(const LessonSession *session, Page *page)
{
    const Aim *aim = &session->view->aim;
    if (lesson_session_is_asking(session)) {
        answer_input_write_status(session->view, page);
    } else if (aim->kind == AIM_MOVE) {
        passage_add(&page->status, TONE_PLAIN, STRONG("Your move, cover p%zu:"),
                    aim->position->point_count);
        game_text_aim(session->view, page);
    } else if (aim->kind != AIM_NONE) {
        passage_add(&page->status, TONE_PLAIN, STRONG("Move the %s:"),
                    space_ball_noun(aim->position->space));
        game_text_aim(session->view, page);
    } else {
        if (!lesson_session_has_more(session))
            passage_add(&page->status, TONE_GOOD, STRONG("%s"), score_of(session).text);
        page->timeline_at = session->step;
        page->timeline_of = session->lesson->step_count - 1;
    }
}

static void write_link(const Screen *screen, Page *page)
{
    const LessonSession *session = session_of(screen);
    const char *name = session->lesson->name;
    char tries[LESSON_MOST_STEPS + 1] = "";
    for (size_t i = 0; i < session->lesson->step_count; i++)
        tries[i] = (char)('0' + session->first_tries[i]);
    page->file = text_phrase("%s.txt", name ? name : "lesson");
    text_copy(page->link, sizeof page->link, name ? "lesson" : "file");
    page_link(page, name ? "name" : "_saved", "%s", name ? name : screen->origin.text);
    page_link(page, "step", "%zu", session->step + 1);
    if (session->short_route)
        page_link(page, "short", "1");
    page_link(page, "_tries", "%s", tries);
}

/* The file as its author wrote it, which a Lesson no longer holds. */
static bool print(Screen *screen, FILE *stream, Error *error)
{
    const char *name = session_of(screen)->lesson->name;
    if (name)
        return fputs(asset_find("lessons", name)->text, stream) != EOF || FAIL_NO_MEMORY(error);
    FILE *file = app_context(screen->app)->host->storage->read(screen->origin.text, error);
    if (!file)
        return false;
    for (int byte; (byte = getc(file)) != EOF;)
        putc(byte, stream);
    fclose(file);
    return true;
}

/* The claim being proved is chosen, and those before it are ticked. */
static void write_map(const LessonSession *session, Page *page)
{
    const Lesson *lesson = session->lesson;
    List *map = &page->lists[LIST_OUTLINE];
    map->heading = lesson->goal[0] ? lesson->goal : NULL;
    map->pick = ACTION_PICK_CLAIM;
    for (size_t i = 0; i < lesson->step_count; i++) {
        if (!lesson->steps[i].claim)
            continue;
        Row *row = page_add_row(page, LIST_OUTLINE, text_phrase("%zu", map->count + 1).text,
                                lesson->steps[i].claim);
        row->has_tick = true;
        row->chosen = i <= session->step;
        if (row->chosen && map->count > 1) {
            row[-1].chosen = false;
            row[-1].ticked = true;
        }
    }
}

static void describe(Screen *screen, Page *page)
{
    const LessonSession *session = session_of(screen);
    page_reset(page, PAGE_SLIDE);
    screen_compose(screen, page);
    text_copy(page->title, sizeof page->title, session->lesson->title);
    text_append(page->progress, sizeof page->progress, "%sstep %zu of %zu",
                session->short_route ? "short route, " : "", session->step + 1,
                session->lesson->step_count);
    size_t left = 0;
    for (size_t i = session->step + 1; i < session->lesson->step_count; i++)
        left += !session->lesson->steps[i].optional;
    if (session->short_route)
        text_append(page->progress, sizeof page->progress, ", %zu left", left);
    game_text_slide(screen->view, page);
    write_map(session, page);
    write_status(session, page);
    write_link(screen, page);
}

static void close_screen(Screen *screen)
{
    lesson_session_free(session_of(screen));
}

static bool begin(LessonSession *session, LessonStart start, Error *error)
{
    session->short_route = start.short_route && count_optional(session->lesson) > 0;
    for (size_t i = 0; start.tries && i < session->lesson->step_count && start.tries[i]; i++)
        session->first_tries[i] = (unsigned)(start.tries[i] - '0') % (TRY_IMPOSSIBLE + 1);
    return lesson_has_step(session->lesson, start.step, error) &&
           lesson_session_go_to(session, start.step - (start.step > 0), error);
}

Screen *lesson_screen_new(App *app, Lesson *lesson, Error *error)
{
    return lesson_screen_start(app, lesson, (LessonStart){0}, error);
}

Screen *lesson_screen_start(App *app, Lesson *lesson, LessonStart start, Error *error)
{
    static const ScreenType type = {.update = update,
                                    .offer = offer,
                                    .act = act,
                                    .describe = describe,
                                    .aimed = aimed,
                                    .print = print,
                                    .close = close_screen};
    LessonSession *session = lesson_session_new(app_context(app), lesson, error);
    if (!session)
        return NULL;
    if (!begin(session, start, error)) {
        lesson_session_free(session);
        return NULL;
    }
    LessonScreen *made =
        screen_new(sizeof *made, &type, app, session->view,
                   TOPIC_LESSON | TOPIC_QUESTION | TOPIC_AIM | TOPIC_SHOW | TOPIC_VIEW);
    made->base.take = take_answer;
    made->base.screen.camera.unhurried = true;
    made->session = session;
    return &made->base.screen;
}
