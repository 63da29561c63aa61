#include "app/screens/sheet_screen.h"

#include <stdlib.h>

#include "app/input/view_input.h"
#include "app/session/quiz_session.h"
#include "app/view/game_text.h"
#include "base/unused.h"

typedef struct {
    Screen screen;
    HomeworkFile *homework;
    SheetMarks marks;
    QuestionAnswer answers[QUIZ_MOST_QUESTIONS];
    size_t count, index;
    QuizItem item;
    Attempt attempt;
    Slide slide;
} SheetScreen;

static void show(SheetScreen *sheet, size_t index)
{
    game_view_release(sheet->screen.view);
    sheet->index = index;
    quiz_item(&sheet->marks.terms, index, &sheet->item);
    judging_review(&sheet->item, &sheet->answers[index], &sheet->attempt, &sheet->slide);
    quiz_session_show(sheet->screen.view, &sheet->item, &sheet->attempt, &sheet->slide, false);
    sheet->screen.camera = (Camera){0};
    app_start_text(sheet->screen.app);
}

static bool act(Screen *screen, Action action, size_t number)
{
    SheetScreen *sheet = (SheetScreen *)screen;
    size_t index = number;
    if (action == ACTION_OTHER_ANSWER)
        index = number ? sheet->index + 1 : sheet->index - 1;
    else if (action == ACTION_ENDS)
        index = number ? sheet->count - 1 : 0;
    else if (action != ACTION_PICK_STEP)
        return false;
    if (index < sheet->count)
        show(sheet, index);
    return true;
}

static void offer(Screen *screen, Offers *offers)
{
    offers_list(offers, ACTION_OTHER_ANSWER, NULL);
    offers_allow(offers, ACTION_ENDS, false);
    view_input_offer(screen, offers);
}

static void describe(Screen *screen, Page *page)
{
    const SheetScreen *sheet = (SheetScreen *)screen;
    const SheetMarks *marks = &sheet->marks;
    size_t length = quiz_length(&marks->terms);
    page_reset(page, PAGE_SLIDE);
    text_append(page->title, sizeof page->title, "Answers of %s", marks->terms.student);
    text_append(page->progress, sizeof page->progress, "question %zu of %zu   score %zu/%zu",
                sheet->index + 1, length, marks->score, length);
    screen_compose(screen, page);
    game_text_slide(screen->view, page);
    AttemptOutcome outcome = sheet->attempt.outcome;
    passage_add(&page->status, outcome == ATTEMPT_RIGHT ? TONE_GOOD : TONE_BAD, STRONG("%s"),
                outcome == ATTEMPT_RIGHT   ? "Right: 1 mark."
                : outcome == ATTEMPT_WRONG ? "Not right: no mark."
                                           : "Skipped: no mark.");
    if (sheet->index + 1 == sheet->count && sheet->count < length)
        passage_add(&page->status, TONE_PLAIN, "The sheet ends here.");
    page->timeline_at = sheet->index;
    page->timeline_of = sheet->count - 1;
}

static void close_screen(Screen *screen)
{
    game_view_free(screen->view);
    homework_file_free(((SheetScreen *)screen)->homework);
}

bool sheet_screen_recognises(const Storage *storage, const char *path)
{
    FILE *stream = storage->read(path, NULL);
    if (!stream)
        return false;
    char start[SHEET_START_BYTES];
    size_t size = fread(start, 1, sizeof start, stream);
    fclose(stream);
    return sheet_reader_recognises(start, size);
}

static void keep_answer(void *context, UNUSED const QuizItem *item, const Attempt *attempt)
{
    SheetScreen *sheet = context;
    sheet->answers[sheet->count++] = attempt->answer;
}

Screen *sheet_screen_open(App *app, const char *path, HomeworkFile *homework, Error *error)
{
    static const ScreenType type = {
        .offer = offer, .act = act, .describe = describe, .close = close_screen};
    FILE *stream = app_context(app)->host->storage->read(path, error);
    SheetScreen *sheet = screen_new(sizeof *sheet, &type, app, game_view_new(app_context(app)),
                                    TOPIC_SHEET | TOPIC_VIEW);
    sheet->homework = homework;
    bool shown = stream &&
                 sheet_reader_visit(stream, homework, keep_answer, sheet, &sheet->marks, error) &&
                 (sheet->count > 0 || FAIL(error, "the sheet has no answer yet"));
    if (stream)
        fclose(stream);
    if (shown) {
        show(sheet, 0);
        return &sheet->screen;
    }
    close_screen(&sheet->screen);
    free(sheet);
    return NULL;
}
