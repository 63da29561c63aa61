#include "course/lesson/lesson.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/assets.h"
#include "base/must_allocate.h"
#include "base/source.h"
#include "base/text.h"

/* Each is a file of assets/lessons, and a row of assets/meson.build. */
const char *const lesson_names[] = {
    "rules",      /* the line */
    "centered",   /* Theorem 1 */
    "volume",     /* the earlier bound */
    "planar",     /* Theorem 2 */
    "problems",   /* the paper's introduction */
    "hemisphere", /* Theorem 3 */
    "one-more",   /* d + 2 in the plane and in space */
    "dimension",  /* d + 2 in every dimension: ours */
    "square",     /* Theorem 4 */
    "hex",        /* Theorem 5 */
    "cubic",      /* the cubic lattice */
    "coin",       /* a random Bob */
    "cubes",      /* the maximum norm, and the first open problem */
    "open",       /* the open problems */
    NULL,
};

void lesson_free(Lesson *lesson)
{
    for (size_t i = 0; lesson && i < lesson->line_count; i++)
        free(lesson->lines[i].text);
    if (lesson)
        free(lesson->lines);
    free(lesson);
}

bool lesson_has_step(const Lesson *lesson, size_t number, Error *error)
{
    return number <= lesson->step_count ||
           FAIL(error, "there is no step %zu; this lesson has %zu", number, lesson->step_count);
}

/* Word processors put odd spaces where nobody sees them. A lesson writes ~ for a no-break one. */
static bool tidy(const Line *line, char *text, Error *error)
{
    if (line->length > LESSON_LONGEST_LINE)
        return FAIL(error, "longer than %d bytes; break it anywhere between words",
                    LESSON_LONGEST_LINE);
    size_t written = 0, kept = 0;
    for (const char *cursor = line->text; *cursor;) {
        uint32_t character = text_decode(&cursor);
        if (character == TEXT_INVALID)
            return FAIL(error, "this is not UTF-8 text; save the file as UTF-8");
        if (character == '\t' || character == 0xA0 || character == 0x202F)
            character = ' ';
        bool has_no_width = character == 0x200B || character == 0x2060 || character == 0xFEFF;
        if (has_no_width || (character == ' ' && written == 0))
            continue;
        written += text_encode(text_is_printable(character) ? character : '?', text + written);
        kept = character == ' ' ? kept : written;
    }
    text[kept] = '\0';
    return true;
}

static const char *after(const char *text, const char *sign)
{
    size_t length = strlen(sign);
    return strncmp(text, sign, length) == 0 ? text + length + strspn(text + length, " ") : NULL;
}

const char *lesson_line_arguments(const LessonLine *line, const char *word)
{
    const char *rest = line->text[0] == '@' ? after(line->text + 1, word) : NULL;
    return rest && (!rest[0] || rest[-1] == ' ') ? rest : NULL;
}

void lesson_copy_plain(char *buffer, size_t size, const char *text)
{
    char plain[LESSON_LONGEST_LINE + 1] = "";
    for (size_t i = 0; *text && i < LESSON_LONGEST_LINE; i++) {
        text += text[0] == '\\' && text[1] && strchr(LESSON_SPECIAL, text[1]);
        plain[i] = *text++;
    }
    text_copy(buffer, size, plain);
}

static bool set_title(Lesson *lesson, const char *text, Error *error)
{
    const char *title = after(text, "#");
    if (!title || !title[0] || after(text, "##"))
        return FAIL(error, "a lesson starts with its title, as in '# My lesson'");
    lesson_copy_plain(lesson->title, sizeof lesson->title, title);
    return strlen(title) < sizeof lesson->title ||
           FAIL(error, "a title has at most %zu bytes", sizeof lesson->title - 1);
}

static bool add_to_preface(Lesson *lesson, const char *text, Error *error)
{
    if (!text[0])
        return true;
    if (!lesson->title[0])
        return set_title(lesson, text, error);
    if (after(text, "@prove ")) {
        lesson_copy_plain(lesson->goal, sizeof lesson->goal, after(text, "@prove "));
        return strlen(text) < sizeof lesson->goal || FAIL(error, "say the goal in under %zu bytes",
                                                          sizeof lesson->goal - strlen("@prove "));
    }
    if (strcmp(text, "@homework") == 0) {
        lesson->is_homework = true;
        return true;
    }
    if (text[0] == '@')
        return FAIL(error, "this comes before the first step; start one with '## Heading'");
    text_append(lesson->summary, sizeof lesson->summary, "%s", lesson->summary[0] ? " " : "");
    size_t length = strlen(lesson->summary);
    lesson_copy_plain(lesson->summary + length, sizeof lesson->summary - length, text);
    return true;
}

/* Whether no line of the step before its newest could depend on the game. */
static bool only_outline_so_far(const Lesson *lesson, const LessonStep *step)
{
    for (size_t i = step->first_line; i + 1 < step->end_line; i++) {
        const char *text = lesson->lines[i].text;
        if (text[0] && !after(text, "@claim ") && !after(text, "@optional"))
            return false;
    }
    return true;
}

static bool add_to_steps(Lesson *lesson, const char *text, size_t number, Error *error)
{
    MUST_RESERVE(lesson->lines, lesson->line_capacity, lesson->line_count + 1);
    LessonLine *line = &lesson->lines[lesson->line_count++];
    *line = (LessonLine){must_have(strdup(text)), number};
    if (after(text, "##")) {
        if (lesson->step_count == LESSON_MOST_STEPS)
            return FAIL(error, "a lesson has at most %d steps", LESSON_MOST_STEPS);
        lesson_copy_plain(line->text, strlen(text) + 1, text);
        lesson->steps[lesson->step_count++] =
            (LessonStep){.heading = after(line->text, "##"), .first_line = lesson->line_count};
    }
    LessonStep *step = &lesson->steps[lesson->step_count - 1];
    step->end_line = lesson->line_count;
    step->sweeps |= after(text, "@sweep ") != NULL;
    step->optional |= strcmp(text, "@optional") == 0;
    if (after(text, "@claim ")) {
        lesson_copy_plain(line->text, strlen(text) + 1, text);
        step->claim = after(line->text, "@claim ");
    }
    step->stands_alone |= after(text, "@game ") && only_outline_so_far(lesson, step);
    step->starts_game |= !step->asks && after(text, "@game ");
    if (step->asks || (strcmp(text, "@ask") != 0 && !after(text, "@ask ")))
        return true;
    step->asks = true;
    step->ask_line = lesson->line_count - 1;
    return ++lesson->question_count <= LESSON_MOST_QUESTIONS ||
           FAIL(error, "a lesson has at most %d questions", LESSON_MOST_QUESTIONS);
}

static bool take_line(Lesson *lesson, const Line *line, Error *error)
{
    char text[LESSON_LONGEST_LINE + 1];
    if (line->number > LESSON_MOST_LINES)
        return FAIL(error, "a lesson has at most %d lines", LESSON_MOST_LINES);
    if (!tidy(line, text, error))
        return false;
    if (after(text, "//"))
        return true;
    if (lesson->step_count > 0 || (lesson->title[0] && after(text, "##")))
        return add_to_steps(lesson, text, line->number, error);
    return add_to_preface(lesson, text, error);
}

Lesson *lesson_read(FILE *stream, Error *error)
{
    Source *source = must_have(source_of_stream(stream, 1));
    Lesson *lesson = must_allocate(1, sizeof *lesson);
    Line line;
    bool read = true;
    while (read && (read = source_next_string(source, &line, error)) && line.text)
        read = take_line(lesson, &line, error) || line_blame(&line, error);
    source_free(source);
    fclose(stream);
    if (read && lesson->step_count > 0)
        return lesson;
    if (read)
        error_set(error, "there is no step; each starts with a line like '## Heading'");
    lesson_free(lesson);
    return NULL;
}

Lesson *lesson_parse(const char *text, size_t size, Error *error)
{
    return lesson_read(must_have(fmemopen((void *)text, size, "r")), error);
}

Lesson *lesson_built_in(const char *name, Error *error)
{
    const Asset *asset = asset_find("lessons", name);
    if (!asset) {
        error_set(error, "there is no lesson '%.60s'", name);
        return NULL;
    }
    Lesson *lesson = lesson_parse(asset->text, asset->size, error);
    for (const char *const *known = lesson_names; lesson && *known; known++) {
        if (strcmp(*known, name) == 0) {
            lesson->name = *known;
            lesson->sequel = known[1];
        }
    }
    return lesson;
}

Lesson *lesson_load(const char *path, Error *error)
{
    FILE *stream = fopen(path, "re");
    if (stream)
        return lesson_read(stream, error);
    error_set(error, "cannot open it: %s", strerror(errno));
    return NULL;
}
