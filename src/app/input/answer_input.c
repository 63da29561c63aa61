#include "app/input/answer_input.h"

#include "app/app.h"
#include "app/input/aim_input.h"
#include "app/view/game_text.h"

void answer_input_offer(const Screen *screen, Offers *offers)
{
    const Attempt *attempt = screen->view->attempt;
    const Question *question = &attempt->question;
    bool is_last = attempt->answer.count + 1 >= question->most_moves;
    const char *label = attempt->outcome == ATTEMPT_WRONG ? "try again"
                        : is_last                         ? "answer"
                                                          : "play";
    if (question_is_aimed(question)) {
        aim_input_offer(screen, offers, NULL, label);
        return;
    }
    if (question->form == QUESTION_CHOICE) {
        offers_list(offers, ACTION_OPTION, NULL)->ways = question->option_count;
        offers_allow(offers, ACTION_OTHER_OPTION, false);
    } else {
        offers_list(offers, ACTION_DIGIT, NULL);
        offers_allow(offers, ACTION_TYPE_PLACE, false);
    }
    bool types = question->form == QUESTION_NUMBER && attempt->outcome != ATTEMPT_WRONG;
    offers_list(offers, ACTION_ANSWER, types ? "type answer" : label);
}

static void give(Screen *screen, QuestionAnswer answer)
{
    Error error;
    if (!((QuestionScreen *)screen)->take(screen, &answer, &error))
        app_warn(screen->app, &error);
}

static void take_back(Screen *screen)
{
    QuestionAnswer answer = screen->view->attempt->answer;
    answer.count -= answer.count > 0;
    answer.number = 0;
    give(screen, answer);
}

/* Any change to a wrong answer starts another try, from where the aim is. */
static bool start_another_try(Screen *screen)
{
    GameView *view = screen->view;
    if (view->attempt->outcome != ATTEMPT_WRONG)
        return false;
    Aim aim = view->aim;
    take_back(screen);
    view->aim = aim;
    return true;
}

void answer_input_aimed(Screen *screen, bool chosen)
{
    QuestionAnswer answer;
    Error error;
    if (start_another_try(screen) || !chosen)
        return;
    if (attempt_extend(screen->view->attempt, screen->view->aim.at, &answer, &error))
        give(screen, answer);
    else
        app_warn(screen->app, &error);
}

/* A first click picks an option and a second gives it, as with the aim. */
static void choose(Screen *screen, Action action, size_t number)
{
    GameView *view = screen->view;
    size_t count = view->attempt->question.option_count, before = view->option;
    size_t option = action == ACTION_ANSWER         ? before
                    : action != ACTION_OTHER_OPTION ? number
                    : number == 0                   ? (before > 0 ? before : count) - 1
                    : before + 1 < count            ? before + 1
                                                    : 0;
    bool chosen = action == ACTION_ANSWER || (action == ACTION_PICK_OPTION && option == before);
    if (start_another_try(screen) || !chosen)
        view->option = action == ACTION_ANSWER ? count : option;
    else if (option < count)
        give(screen, question_choice(option));
    else
        app_tell(screen->app, "Choose first: which option is your answer?");
}

static bool accept_number(Screen *screen, const char *text, Error *error)
{
    QuestionAnswer answer;
    return question_read_number(text, &answer, error) &&
           ((QuestionScreen *)screen)->take(screen, &answer, error);
}

static void ask_for_number(Screen *screen, Action action, size_t digit)
{
    start_another_try(screen);
    app_ask(screen->app, &(PromptRequest){"Your answer:", accept_number, NULL}, "");
    if (action == ACTION_DIGIT)
        app_type(screen->app, text_phrase("%zu", digit).text);
}

bool answer_input_act(Screen *screen, Action action, size_t number)
{
    QuestionForm form = screen->view->attempt->question.form;
    bool picks = action == ACTION_OPTION || action == ACTION_OTHER_OPTION ||
                 action == ACTION_PICK_OPTION || action == ACTION_ANSWER;
    bool types = action == ACTION_DIGIT || action == ACTION_TYPE_PLACE || action == ACTION_ANSWER;
    if (action == ACTION_UNDO)
        take_back(screen);
    else if (form == QUESTION_CHOICE && picks)
        choose(screen, action, number);
    else if (form == QUESTION_NUMBER && types)
        ask_for_number(screen, action, number);
    else
        return false;
    return true;
}

void answer_input_write_status(const GameView *view, Page *page)
{
    const Question *question = &view->attempt->question;
    if (view->attempt->outcome == ATTEMPT_WRONG) {
        Paragraph *status = passage_add(&page->status, TONE_PLAIN, "%c", RUN_STRONG);
        paragraph_append(status, INK_BAD, "Not right. ");
        paragraph_append(status, INK_TEXT, "Try again.");
        return;
    }
    passage_add(&page->status, TONE_HEADING, "Your answer:");
    if (question_is_aimed(question))
        game_text_aim(view, page);
    else
        passage_add(&page->status, TONE_PLAIN, "%s",
                    question->form == QUESTION_NUMBER       ? "type a number"
                    : view->option < question->option_count ? question->options[view->option]
                                                            : "choose one");
}
