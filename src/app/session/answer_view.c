#include "app/session/answer_view.h"

void answer_view_show(GameView *view, const Attempt *attempt, const AliceType *alice)
{
    const Question *question = &attempt->question;
    Position position = attempt_position(attempt);
    bool settled = attempt_is_solved(attempt);
    view->attempt = attempt;
    view->overlays_locked = !settled;
    view->overlays.reply = view->overlays.reply && settled;
    view->option = question_chosen(question, &attempt->answer);
    game_view_show(view, &position,
                   position.point_count == question->game.point_count ? alice : NULL, NULL, NULL);
    view->aim.kind = settled || !question_is_aimed(question) ? AIM_NONE
                     : question->form == QUESTION_POINTS     ? AIM_ANSWER_POINT
                                                             : AIM_ANSWER_BALL;
    bool wrong = attempt->outcome == ATTEMPT_WRONG && view->aim.kind != AIM_NONE;
    aim_at(&view->aim, wrong ? attempt->answer.moves[attempt->answer.count - 1] : attempt->cursor);
}

QuestionAnswer answer_view_undone(const Attempt *attempt)
{
    QuestionAnswer answer = attempt->answer;
    answer.count -= answer.count > 0;
    answer.number = 0;
    return answer;
}
