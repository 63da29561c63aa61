#include "engine/alice/explanation.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#include "base/text.h"

void explanation_clear(Explanation *explanation)
{
    explanation->why[0] = explanation->next_options[0] = '\0';
    explanation->annotations.count = explanation->invariant_count = 0;
    explanation->edge_length = 0;
}

__attribute__((format(printf, 3, 0))) static void
add_sentence(char *text, size_t size, const char *format, va_list arguments)
{
    char sentence[sizeof((Explanation *)0)->why];
    vsnprintf(sentence, sizeof sentence, format, arguments);
    text_append(text, size, "%s%s", text[0] ? " " : "", sentence);
}

void explanation_say(Explanation *explanation, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_sentence(explanation->why, sizeof explanation->why, format, arguments);
    va_end(arguments);
}

void explanation_say_next(Explanation *explanation, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_sentence(explanation->next_options, sizeof explanation->next_options, format, arguments);
    va_end(arguments);
}

Annotation *explanation_add_sphere(Explanation *explanation, const Space *space, const char *label,
                                   const Coord *centre, double radius)
{
    Annotation *sphere =
        annotations_add(&explanation->annotations, space, ANNOTATION_SPHERE, label, centre, NULL);
    sphere->number = coord_to_double(coord_from_double(radius));
    return sphere;
}

void explanation_note(Explanation *explanation, const char *name, double value)
{
    /* A length just over 1 must not read as 1: the proof depends on the difference. */
    double off = fabs(value - 1);
    Phrase shown = off > 5e-7 && off < 5e-4 ? text_phrase("%.6f", value) : length_phrase(value);
    if (explanation->invariant_count < EXPLANATION_MAX_INVARIANTS)
        explanation->invariants[explanation->invariant_count++] = (Invariant){name, shown};
}
