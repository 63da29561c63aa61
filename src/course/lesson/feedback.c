#include "course/lesson/feedback.h"

#include <string.h>

#include "base/text.h"

static void add_with_heading(Slide *slide, Tone tone, const char *heading, const char *words)
{
    passage_add(&slide->text, tone, STRONG("%s") "%s%s", heading, words[0] ? " " : "", words);
}

static Phrase heading_of(const Attempt *attempt)
{
    const Question *question = &attempt->question;
    if (attempt->outcome == ATTEMPT_WRONG)
        return (Phrase){"Not right."};
    bool right = attempt->outcome == ATTEMPT_RIGHT;
    if (question_is_aimed(question))
        return right ? (Phrase){"Right."} : (Phrase){"Here is one answer."};
    return text_phrase("%s %s.", right ? "Right:" : "The answer:",
                       question->form == QUESTION_NUMBER
                           ? coord_text(attempt->answer.number).text
                           : question->options[question_chosen(question, &attempt->answer)]);
}

void feedback_add_verdict(Slide *slide, const Attempt *attempt, bool with_reason)
{
    if (attempt->outcome == ATTEMPT_OPEN)
        passage_add(&slide->text, TONE_PLAIN, "%s", attempt->reason.text);
    else
        add_with_heading(slide, attempt->outcome == ATTEMPT_WRONG ? TONE_BAD : TONE_GOOD,
                         heading_of(attempt).text, with_reason ? attempt->reason.text : "");
}

void feedback_add_hint(Slide *slide, const char *words)
{
    add_with_heading(slide, TONE_CONSTRUCTION, "Hint:", words);
}

void feedback_slide(Slide *slide, const Attempt *attempt)
{
    memset(slide, 0, sizeof *slide);
    passage_add(&slide->text, TONE_PLAIN, "%s", attempt->question.task.text);
    slide->task_paragraphs = slide->text.count;
    feedback_add_verdict(slide, attempt, true);
    if (attempt->hint.text[0])
        feedback_add_hint(slide, attempt->hint.text);
}
