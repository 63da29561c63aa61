#include "course/lesson/feedback.h"

#include <string.h>

#include "base/text.h"

void feedback_add(Slide *slide, ParagraphTone tone, const char *text)
{
    if (!text[0] || slide->paragraph_count == SLIDE_MOST_PARAGRAPHS)
        return;
    Paragraph *paragraph = &slide->paragraphs[slide->paragraph_count++];
    *paragraph = (Paragraph){.tone = tone};
    text_copy(paragraph->text, sizeof paragraph->text, text);
}

static void add_with_heading(Slide *slide, ParagraphTone tone, const char *heading,
                             const char *words)
{
    char text[2 * QUESTION_TEXT_SIZE] = "";
    text_append(text, sizeof text, "%c%s%c%s%s", SLIDE_EMPHASIS, heading, SLIDE_EMPHASIS,
                words[0] ? " " : "", words);
    feedback_add(slide, tone, text);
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
        feedback_add(slide, PARAGRAPH_PLAIN, attempt->reason.text);
    else
        add_with_heading(slide,
                         attempt->outcome == ATTEMPT_WRONG ? PARAGRAPH_WRONG : PARAGRAPH_RIGHT,
                         heading_of(attempt).text, with_reason ? attempt->reason.text : "");
}

void feedback_add_hint(Slide *slide, const char *words)
{
    add_with_heading(slide, PARAGRAPH_HINT, "Hint:", words);
}

void feedback_slide(Slide *slide, const Attempt *attempt)
{
    memset(slide, 0, sizeof *slide);
    feedback_add(slide, PARAGRAPH_PLAIN, attempt->question.task.text);
    slide->task_paragraphs = slide->paragraph_count;
    feedback_add_verdict(slide, attempt, true);
    if (attempt->hint.text[0])
        feedback_add_hint(slide, attempt->hint.text);
}
