#include "alice/working.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>

#include "base/text.h"

void working_clear(Working *working)
{
    working->why[0] = working->in_hand[0] = '\0';
    working->mark_count = working->invariant_count = 0;
    working->edge_length = 0;
}

__attribute__((format(printf, 3, 0))) static void
add_sentence(char *text, size_t size, const char *format, va_list arguments)
{
    char sentence[sizeof((Working *)0)->why];
    vsnprintf(sentence, sizeof sentence, format, arguments);
    text_append(text, size, "%s%s", text[0] ? " " : "", sentence);
}

void working_say(Working *working, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_sentence(working->why, sizeof working->why, format, arguments);
    va_end(arguments);
}

void working_hold(Working *working, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_sentence(working->in_hand, sizeof working->in_hand, format, arguments);
    va_end(arguments);
}

Mark *working_mark(Working *working, const Space *space, MarkKind kind, const char *label,
                   const Coord *at, const Coord *to)
{
    assert(working->mark_count < WORKING_MAX_MARKS);
    Mark *mark = &working->marks[working->mark_count++];
    mark->kind = kind;
    mark->orthogonal_to = 0;
    text_copy(mark->label, sizeof mark->label, label);
    space_copy_point(space, at, mark->at);
    space_copy_point(space, to ? to : at, mark->to);
    return mark;
}

Mark *working_mark_sphere(Working *working, const Space *space, const char *label,
                          const Coord *centre, double radius)
{
    Mark *mark = working_mark(working, space, MARK_SPHERE, label, centre, NULL);
    mark->to[0] += coord_from_double(radius);
    return mark;
}

void working_note(Working *working, const char *name, double value)
{
    if (working->invariant_count < WORKING_MAX_INVARIANTS)
        working->invariants[working->invariant_count++] = (Invariant){name, length_phrase(value)};
}
