#include "app/session/passage.h"

#include <stdarg.h>
#include <stdio.h>

#include "base/array.h"

PassagePart *passage_add(Passage *passage, Tone tone, const char *format, ...)
{
    PassagePart *part = &passage->parts[passage->count];
    *part = (PassagePart){.tone = tone};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(part->text, sizeof part->text, format, arguments);
    va_end(arguments);
    passage->count += part->text[0] && passage->count + 1 < COUNT_OF(passage->parts);
    return part;
}
