#include "course/lesson/idea.h"

#include <string.h>

#include "base/assets.h"
#include "course/lesson/lesson.h"

#define STEP_MARK "\n## "

static Phrase rest_of_line(const char *text)
{
    return text_phrase("%.*s", (int)strcspn(text, "\n"), text);
}

bool idea_find(const char *lesson, const char *word, Idea *idea)
{
    char mark[sizeof(Phrase)] = "";
    text_append(mark, sizeof mark, "\n// idea %s: ", word);
    for (const char *const *name = lesson_names; *name; name++) {
        const char *text = asset_find("lessons", *name)->text, *found = strstr(text, mark);
        if (!found || (lesson && strcmp(lesson, *name) != 0))
            continue;
        *idea = (Idea){.title = rest_of_line(found + strlen(mark)), .lesson = *name};
        text_copy(idea->word, sizeof idea->word, word);
        for (const char *at = text; (at = strstr(at, STEP_MARK)) && at < found; at++) {
            idea->step++;
            idea->heading = rest_of_line(at + strlen(STEP_MARK));
        }
        return true;
    }
    return false;
}
