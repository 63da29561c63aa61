#include "picture/draw/passage.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/array.h"

Paragraph *passage_add(Passage *passage, Tone tone, const char *format, ...)
{
    Paragraph *paragraph = &passage->paragraphs[passage->count];
    *paragraph = (Paragraph){.tone = tone};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(paragraph->text, sizeof paragraph->text, format, arguments);
    va_end(arguments);
    passage->count += paragraph->text[0] && passage->count + 1 < COUNT_OF(passage->paragraphs);
    return paragraph;
}

void paragraph_append(Paragraph *paragraph, Ink ink, const char *format, ...)
{
    char words[sizeof paragraph->text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    text_append(paragraph->text, sizeof paragraph->text, "%c%c%s%c%c", RUN_INK, RUN_ZERO + ink,
                words, RUN_INK, RUN_ZERO + INK_TEXT);
}

Ink paragraph_ink(const Paragraph *paragraph)
{
    static const Ink inks[] = {INK_TEXT, INK_ACCENT,  INK_QUIET,       INK_GOOD,
                               INK_BAD,  INK_PENDING, INK_CONSTRUCTION};
    return paragraph->refuted ? INK_BAD : paragraph->formula ? INK_GOOD : inks[paragraph->tone];
}

bool paragraph_next_run(const Paragraph *paragraph, Run *run)
{
    if (!run->end)
        *run = (Run){.end = paragraph->text,
                     .strong = paragraph->tone == TONE_HEADING,
                     .ink = paragraph_ink(paragraph)};
    const char *at = run->end;
    for (run->action = 0; *at >= RUN_STRONG && *at <= RUN_ACTION && !run->action;) {
        char control = *at++;
        int value = control != RUN_STRONG && *at ? *at++ - RUN_ZERO : 0;
        if (control == RUN_STRONG)
            run->strong = !run->strong;
        else if (control == RUN_ACTION)
            run->action = value;
        else
            run->ink =
                value > INK_TEXT && value < INK_COUNT ? (Ink)value : paragraph_ink(paragraph);
    }
    run->start = at;
    run->end = run->action ? at : at + strcspn(at, (char[]){RUN_STRONG, RUN_INK, RUN_ACTION, '\0'});
    return run->action || *at;
}
