#include "picture/draw/passage.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "picture/draw/role_style.h"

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

/* "a" is also a word, as in "a disk". */
static bool is_article(const char *at)
{
    static const char *const after_a_name[] = {" and ", " or ", " is ", " to "};
    bool is_word = strchr("aAI", *at) && at[1] == ' ' && at[2] && at[3] != '|';
    for (size_t i = 0; i < COUNT_OF(after_a_name); i++)
        is_word &= !text_starts_with(at + 1, after_a_name[i]);
    return is_word;
}

/* Of the labels that the text starts with, the longest; of those, the one that is drawn on top. A
 * label's name ends before a remark, as in "p2, the pole" or "D3?". */
static const Shape *shape_named(const Scene *scene, const char *text, size_t *length)
{
    const Shape *named = NULL;
    *length = 0;
    for (size_t i = 0; i < scene->shape_count; i++) {
        const Shape *shape = &scene->shapes[i];
        if (shape->label[0] != text[0] || shape->role == ROLE_GRID || shape->role == ROLE_MEASURE)
            continue;
        size_t name = strcspn(shape->label, ",?:");
        if (strncmp(shape->label, text, name) == 0 && !typeset_joins_word(text + name) &&
            !(name == 1 && is_article(text)) &&
            (name > *length || (named && name == *length && shape->role > named->role))) {
            named = shape;
            *length = name;
        }
    }
    return named;
}

void paragraph_colour_names(Paragraph *paragraph, const Scene *scene)
{
    Paragraph coloured = *paragraph;
    coloured.text[0] = '\0';
    bool in_word = false, raised = false;
    for (const char *at = paragraph->text, *next; *at; at = next) {
        size_t length;
        const Shape *shape =
            in_word || raised || !typeset_joins_word(at) || strchr("0123456789", *at)
                ? NULL
                : shape_named(scene, at, &length);
        raised ^= *at == RUN_RAISED;
        next = at;
        uint32_t character = text_decode(&next);
        next = shape ? at + length : next + ((*at == RUN_INK || *at == RUN_ACTION) && *next);
        if (shape)
            paragraph_append(&coloured, role_style_of(shape).lettering.ink, "%.*s", (int)length,
                             at);
        else
            text_append(coloured.text, sizeof coloured.text, "%.*s", (int)(next - at), at);
        in_word = typeset_joins_word(at) || (in_word && (character == '\'' || character == U'’'));
    }
    /* A text that is nearly full stays plain, and whole. */
    if (strlen(coloured.text) + LABEL_SIZE < sizeof coloured.text)
        *paragraph = coloured;
}

bool paragraph_next_run(const Paragraph *paragraph, Run *run)
{
    const char *at = run->end ? run->end : paragraph->text;
    if (!run->end)
        *run = (Run){.strong = paragraph->tone == TONE_HEADING, .ink = paragraph_ink(paragraph)};
    for (run->action = 0; *at >= RUN_STRONG && *at <= RUN_RAISED && !run->action;) {
        char control = *at++;
        int value = (control == RUN_INK || control == RUN_ACTION) && *at ? *at++ - RUN_ZERO : 0;
        if (control == RUN_STRONG)
            run->strong = !run->strong;
        else if (control == RUN_RAISED)
            run->raised = !run->raised;
        else if (control == RUN_ACTION)
            run->action = value;
        else
            run->ink =
                value > INK_TEXT && value < INK_COUNT ? (Ink)value : paragraph_ink(paragraph);
    }
    run->start = at;
    run->end = run->action
                   ? at
                   : at + strcspn(at, (char[]){RUN_STRONG, RUN_INK, RUN_ACTION, RUN_RAISED, '\0'});
    return run->action || *at;
}
