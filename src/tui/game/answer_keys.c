#include "tui/game/answer_keys.h"

#include "tui/game/status_line.h"

static void give(AnswerKeys *keys, QuestionAnswer answer)
{
    Error error;
    if (!keys->take(keys->context, &answer, &error))
        app_warn(keys->pane->app, &error);
}

/* Any change to a wrong answer starts another try, from where the aim is. */
static bool start_another_try(AnswerKeys *keys)
{
    GameView *view = keys->pane->view;
    if (view->attempt->outcome != ATTEMPT_WRONG)
        return false;
    Aim aim = view->aim;
    give(keys, answer_view_undone(view->attempt));
    view->aim = aim;
    return true;
}

void answer_keys_aimed(AnswerKeys *keys, bool chosen)
{
    const GameView *view = keys->pane->view;
    QuestionAnswer answer;
    Error error;
    if (start_another_try(keys) || !chosen)
        return;
    if (attempt_extend(view->attempt, view->aim.at, &answer, &error))
        give(keys, answer);
    else
        app_warn(keys->pane->app, &error);
}

/* A first click picks an option and a second gives it, as with the aim. */
static bool handle_choice(AnswerKeys *keys, const Event *event)
{
    GameView *view = keys->pane->view;
    size_t count = view->attempt->question.option_count, before = view->option, option;
    uint32_t key = event->key;
    if (key == PRESS_DOWN || key == 'j')
        option = before + 1 < count ? before + 1 : 0;
    else if (key == PRESS_UP || key == 'k')
        option = (before > 0 ? before : count) - 1;
    else if (key == PRESS_ENTER)
        option = before;
    else
        option = key ? key - '1' : paged_text_option_at(keys->text, event) - 1;
    if (option >= count && key != PRESS_ENTER)
        return false;
    bool chosen = key == PRESS_ENTER || (!key && option == before);
    if (start_another_try(keys) || !chosen)
        view->option = key == PRESS_ENTER ? count : option;
    else if (option < count)
        give(keys, question_choice(option));
    else
        app_tell(keys->pane->app, "Choose first: press the number of your answer.");
    return true;
}

static bool accept_number(void *context, const char *text, Error *error)
{
    AnswerKeys *keys = context;
    QuestionAnswer answer;
    return question_read_number(text, &answer, error) && keys->take(keys->context, &answer, error);
}

static bool handle_number(AnswerKeys *keys, const Event *event)
{
    uint32_t key = event->key;
    bool digit = key >= '0' && key <= '9';
    if (!digit && key != PRESS_ENTER && key != ':')
        return false;
    start_another_try(keys);
    app_ask(keys->pane->app, &(PromptRequest){"Your answer:", accept_number, NULL, keys}, "");
    if (digit)
        app_type(keys->pane->app, event);
    return true;
}

bool answer_keys_handle(AnswerKeys *keys, const Event *event)
{
    const Attempt *attempt = keys->pane->view->attempt;
    if (event->key == 'u' && attempt->answer.count > 0) {
        give(keys, answer_view_undone(attempt));
        return true;
    }
    switch (attempt->question.form) {
    case QUESTION_CHOICE: return handle_choice(keys, event);
    case QUESTION_NUMBER: return handle_number(keys, event);
    default: return game_pane_handle_aim(keys->pane, event);
    }
}

void answer_keys_draw_status(const GameView *view, Frame *frame, Rect line)
{
    const Attempt *attempt = view->attempt;
    const Question *question = &attempt->question;
    if (attempt->outcome == ATTEMPT_WRONG) {
        frame_text_write(frame, &line, BOLD(BAD), "Not right. ");
        frame_text_write(frame, &line, BOLD(TEXT), "Try again.");
        return;
    }
    frame_text_write(frame, &line, BOLD(ACCENT), "Your answer:  ");
    if (question_is_aimed(question))
        status_line_aim(frame, &line, view);
    else if (question->form == QUESTION_NUMBER)
        frame_text_write(frame, &line, PEN(TEXT), "type a number");
    else
        frame_text_write(frame, &line, PEN(TEXT),
                         view->option < question->option_count ? question->options[view->option]
                                                               : "choose one");
}

void answer_keys_list(KeyLine *keys, const GameView *view, const char *aiming)
{
    static const char *const ranges[] = {"", "1", "1 2", "1-3", "1-4", "1-5", "1-6"};
    const Attempt *attempt = view->attempt;
    const Question *question = &attempt->question;
    bool is_last = attempt->answer.count + 1 >= question->most_moves;
    if (question_is_aimed(question))
        key_line_add(keys, aiming, "aim");
    else if (question->form == QUESTION_CHOICE)
        key_line_add(keys, ranges[question->option_count], "choose");
    else
        key_line_add(keys, "0-9", "type");
    key_line_add(keys, "Enter",
                 attempt->outcome == ATTEMPT_WRONG ? "try again"
                 : is_last                         ? "answer"
                                                   : "play");
}
