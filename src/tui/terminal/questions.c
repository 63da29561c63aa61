#include "tui/terminal/questions.h"

#include "base/clock.h"
#include "tui/terminal/decoder.h"
#include "tui/terminal/tty.h"

#define ASK_IDENTITY ESC "[c"
/* An open question makes the Escape key slow, so it must not stay open for ever. */
#define OPEN_SECONDS 10

void questions_ask(Questions *questions, const char *sequences, double seconds)
{
    tty_send(sequences);
    tty_send(ASK_IDENTITY);
    questions->open = questions_are_open(questions) ? questions->open + 1 : 1;
    questions->asked_at = clock_seconds();
    questions->late_at = questions->asked_at + seconds;
}

void questions_close_batch(Questions *questions)
{
    if (questions->open > 0)
        questions->open--;
    questions->answered = true;
}

bool questions_are_open(const Questions *questions)
{
    return questions->open > 0 && clock_seconds() < questions->asked_at + OPEN_SECONDS;
}

bool questions_show_backlog(Questions *questions)
{
    if (questions->open > 0 && clock_seconds() >= questions->late_at)
        questions->answered = false;
    return questions->open > 0 && questions->answered;
}
