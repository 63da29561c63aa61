#include "course/quiz/homework_file.h"

#include <stdlib.h>
#include <string.h>

#include "base/digest.h"
#include "base/must_allocate.h"
#include "course/lesson/puzzle.h"

static bool sets_tasks(const LessonLine *line)
{
    return lesson_line_arguments(line, "quiz") || lesson_line_arguments(line, "puzzle");
}

bool homework_file_recognises(const Lesson *lesson)
{
    bool recognised = lesson->is_homework;
    for (const LessonLine *line = lesson->lines; line < lesson->lines + lesson->line_count; line++)
        recognised |=
            sets_tasks(line) || (lesson->step_count > 1 && lesson_line_arguments(line, "be"));
    return recognised;
}

static bool add_task(HomeworkFile *homework, HomeworkTask task, Error *error)
{
    if (homework->count == QUIZ_MOST_QUESTIONS)
        return FAIL(error, "a homework has at most %d questions and puzzles", QUIZ_MOST_QUESTIONS);
    homework->tasks[homework->count++] = task;
    return true;
}

/* The rounds go on from one @quiz to the next, so that two on one lesson ask different things. */
static bool add_quiz(HomeworkFile *homework, const char *arguments, Error *error)
{
    char words[LESSON_LONGEST_LINE + 1], *rest;
    QuizTerms terms = {0};
    text_copy(words, sizeof words, arguments);
    long count = strtol(words, &rest, 10);
    if (count < 1 || !strchr(" ,;", *rest))
        return FAIL(error, "write it as '@quiz N LESSON...', with a whole number from 1");
    for (char *name = strtok_r(rest, " ,;", &rest); name; name = strtok_r(NULL, " ,;", &rest))
        if (!quiz_add_lesson(&terms, name, error))
            return false;
    while (count-- > 0)
        if (!add_task(homework, (HomeworkTask){.lessons = terms.lessons, .turn = homework->drawn++},
                      error))
            return false;
    return true;
}

static bool add_puzzle(HomeworkFile *homework, const char *name, Error *error)
{
    Lesson *lesson = puzzle_built_in(name, error);
    if (lesson && add_task(homework,
                           (HomeworkTask){.script = {.lesson = lesson, .is_puzzle = true},
                                          .built_in = lesson},
                           error))
        return true;
    lesson_free(lesson);
    return false;
}

static bool add_line(HomeworkFile *homework, const LessonLine *line, Error *error)
{
    const char *quiz = lesson_line_arguments(line, "quiz");
    const char *puzzle = lesson_line_arguments(line, "puzzle");
    if (quiz || puzzle)
        return quiz ? add_quiz(homework, quiz, error) : add_puzzle(homework, puzzle, error);
    return line->text[0] != '@' ||
           FAIL(error, "a step with @quiz or @puzzle has no other directive; start a new step");
}

static bool blame(const LessonLine *line, Error *error)
{
    error_prefix(error, "line %zu", line->number);
    return false;
}

static bool add_step(HomeworkFile *homework, size_t index, Error *error)
{
    const Lesson *lesson = homework->lesson;
    const LessonStep *step = &lesson->steps[index];
    const LessonLine *first = lesson->lines + step->first_line,
                     *end = lesson->lines + step->end_line;
    bool sets = false;
    for (const LessonLine *line = first; line < end; line++)
        sets |= sets_tasks(line);
    for (const LessonLine *line = first; sets && line < end; line++)
        if (!add_line(homework, line, error))
            return blame(line, error);
    if (sets)
        return true;
    Script script = {.lesson = lesson, .step = index, .is_puzzle = puzzle_is_step(lesson, index)};
    if (script.is_puzzle && !puzzle_rehearse(lesson, index, error))
        return false;
    if (!script.is_puzzle) {
        script = (Script){.lesson = &homework->own, .step = homework->own.step_count++};
        homework->own.steps[script.step] = *step;
    }
    return (!script.is_puzzle && !step->asks) ||
           add_task(homework, (HomeworkTask){.script = script}, error) || blame(first - 1, error);
}

static uint64_t digest_signs(uint64_t digest, const char *text)
{
    for (; *text; text++)
        if (!strchr(" \\", *text))
            digest = digest_text(digest, (char[]){*text, '\0'});
    return digest_text(digest, "\n");
}

/* Only the title and the directives that set the tasks count, so the words and the answer key can
 * be corrected after the work is handed in. A puzzle's goal is its task. */
static uint64_t digest_of(const Lesson *lesson)
{
    uint64_t digest = digest_signs(DIGEST_START, lesson->title);
    for (size_t step = 0; step < lesson->step_count; step++) {
        bool in_key = false;
        for (size_t i = lesson->steps[step].first_line; i < lesson->steps[step].end_line; i++) {
            const LessonLine *line = &lesson->lines[i];
            if (lesson_line_arguments(line, "goal"))
                in_key = !puzzle_is_step(lesson, step);
            if (lesson_line_arguments(line, "hint") || lesson_line_arguments(line, "solution"))
                in_key = true;
            if (!in_key && line->text[0] == '@')
                digest = digest_signs(digest, line->text);
        }
    }
    return digest | 1;
}

HomeworkFile *homework_file_new(Lesson *lesson, Error *error)
{
    if (!lesson)
        return NULL;
    HomeworkFile *homework = must_allocate(1, sizeof *homework);
    homework->lesson = lesson;
    homework->digest = digest_of(lesson);
    homework->own = *lesson;
    homework->own.step_count = 0;
    bool read = true;
    for (size_t i = 0; read && i < lesson->step_count; i++)
        read = add_step(homework, i, error);
    if (read && (homework->own.step_count == 0 || lesson_state_rehearse(&homework->own, error)) &&
        (homework->count > 0 || FAIL(error, "a homework needs a @quiz, a @puzzle or an @ask")))
        return homework;
    homework_file_free(homework);
    return NULL;
}

HomeworkFile *homework_file_built_in(const char *name, Error *error)
{
    const Asset *asset = asset_find("homework", name);
    if (asset) {
        HomeworkFile *homework =
            must_have(homework_file_new(lesson_parse(asset->text, asset->size, NULL), NULL));
        homework->name = asset->name;
        return homework;
    }
    char names[200] = "";
    for (asset = assets; asset->name; asset++)
        if (strcmp(asset->folder, "homework") == 0)
            text_list(names, sizeof names, asset->name);
    error_set(error, "there is no homework '%.60s'; the ready ones are %s", name, names);
    return NULL;
}

void homework_file_free(HomeworkFile *homework)
{
    for (size_t i = 0; homework && i < homework->count; i++)
        lesson_free(homework->tasks[i].built_in);
    if (homework)
        lesson_free(homework->lesson);
    free(homework);
}

char *homework_file_text(const HomeworkFile *homework)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = must_have(open_memstream(&text, &size));
    const Lesson *lesson = homework->lesson;
    fprintf(stream, "# %s\n@homework\n", lesson->title);
    if (lesson->summary[0])
        fprintf(stream, "%s%s\n", strchr("@#/", lesson->summary[0]) ? "\\" : "", lesson->summary);
    for (size_t i = 0; i < lesson->line_count; i++)
        fprintf(stream, "%s\n", lesson->lines[i].text);
    fclose(stream);
    return text;
}
