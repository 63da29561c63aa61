#include "course/quiz/sheet_format.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/digest.h"
#include "base/must_allocate.h"
#include "engine/record/exact_json.h"

/* One of the lists that say which question a row holds. */
typedef struct {
    const char *key;
    const Coord *first;
    size_t count, stride;
    int dim; /* 0 for plain numbers */
} NumberList;

enum { LIST_COUNT = 4 };

static NumberList list_of(const QuizItem *item, size_t i)
{
    const Question *question = &item->question;
    const QuestionGame *game = &question->game;
    int dim = game->settings.space.dim;
    const NumberList lists[LIST_COUNT] = {
        {"points", game->points, game->point_count, dim, dim},
        {"balls", game->balls, game->ball_count, dim, dim},
        {"options", (const Coord *)question->option_places, question->option_count,
         QUESTION_MOST_DIM, dim},
        {"given", item->given, item->given_count, 1, 0},
    };
    return lists[i];
}

static void print_list(FILE *stream, NumberList list)
{
    fprintf(stream, ",\"%s\":[", list.key);
    for (size_t i = 0; i < list.count; i++) {
        fprintf(stream, "%s%s", i ? "," : "", list.dim ? "[" : "");
        for (int axis = 0; axis == 0 || axis < list.dim; axis++)
            fprintf(stream, "%s%s", axis ? "," : "",
                    coord_text(list.first[i * list.stride + axis]).text);
        fputs(list.dim ? "]" : "", stream);
    }
    fputc(']', stream);
}

static void print_text(FILE *stream, const char *key, const char *text)
{
    json_t *string = must_have(json_string(text));
    fprintf(stream, ",\"%s\":", key);
    json_dumpf(string, stream, JSON_ENCODE_ANY);
    json_decref(string);
}

void sheet_format_print_terms(FILE *stream, const QuizTerms *terms)
{
    fprintf(stream, "{\"format\":\"%s\",\"version\":%d", SHEET_FORMAT,
            terms->homework ? SHEET_VERSION_OF_HOMEWORK : SHEET_VERSION_OF_QUIZ);
    print_text(stream, "student", terms->student);
    fprintf(stream, ",\"questions\":%zu", quiz_length(terms));
    if (terms->homework) {
        print_text(stream, "homework", terms->homework->lesson->title);
        fprintf(stream, ",\"digest\":\"%016llx\"}\n", (unsigned long long)terms->homework->digest);
        return;
    }
    fputs(",\"lessons\":[", stream);
    for (size_t i = 0; quiz_lesson(terms, i); i++)
        fprintf(stream, "%s\"%s\"", i ? "," : "", quiz_lesson(terms, i));
    fputs("]}\n", stream);
}

void sheet_format_print_row(FILE *stream, size_t index, const QuizItem *item,
                            const QuestionAnswer *answer)
{
    const Question *question = &item->question;
    const Space *space = &question->game.settings.space;
    fprintf(stream, "{\"question\":%zu", index + 1);
    print_text(stream, "lesson", item->lesson);
    print_text(stream, "kind", item->kind);
    print_text(stream, "space", space_kind_name(space->kind));
    for (size_t i = 0; i < LIST_COUNT; i++)
        if (list_of(item, i).count > 0)
            print_list(stream, list_of(item, i));
    print_text(stream, "task", question->task.text);
    if (answer->count > 0 && question_is_aimed(question))
        print_list(stream, (NumberList){"answer", (const Coord *)answer->moves, answer->count,
                                        QUESTION_MOST_DIM, space->dim});
    else
        fprintf(stream, ",\"answer\":%s", answer->count ? coord_text(answer->number).text : "null");
    fputs("}\n", stream);
}

static bool has_text(const json_t *line, const char *key, const char *text)
{
    const char *found = json_string_value(json_object_get(line, key));
    return found && strcmp(found, text) == 0;
}

static bool read_lessons(const json_t *list, QuizTerms *terms, Error *error)
{
    for (size_t i = 0; i == 0 || i < json_array_size(list); i++) {
        const char *name = json_string_value(json_array_get(list, i));
        if (!name)
            return FAIL(error, "\"lessons\" must be a list of names");
        if (!quiz_add_lesson(terms, name, error))
            return false;
    }
    return true;
}

bool sheet_format_read_terms(const json_t *line, QuizTerms *terms, Error *error)
{
    const char *student = json_string_value(json_object_get(line, "student"));
    QuizTerms read = {.seed = 0};
    uint64_t version, count;
    if (!has_text(line, "format", SHEET_FORMAT))
        return FAIL(error, "this is not an answer sheet: its \"format\" is not \"%s\"",
                    SHEET_FORMAT);
    if (!exact_json_whole(json_object_get(line, "version"), "version", UINT32_MAX, &version, error))
        return false;
    if (version != SHEET_VERSION_OF_QUIZ && version != SHEET_VERSION_OF_HOMEWORK)
        return FAIL(error, "this sheet has version %u, and this unitcover reads versions 1 and 2",
                    (unsigned)version);
    if (!student)
        return FAIL(error, "\"student\" must be the student's ID");
    if (!quiz_set_student(&read, student, error) ||
        !exact_json_whole(json_object_get(line, "questions"), "questions", QUIZ_MOST_QUESTIONS,
                          &count, error) ||
        (version == SHEET_VERSION_OF_QUIZ &&
         !read_lessons(json_object_get(line, "lessons"), &read, error)))
        return false;
    if (count == 0)
        return FAIL(error, "\"questions\" must be at least 1");
    read.question_count = (size_t)count;
    *terms = read;
    return true;
}

bool sheet_format_read_homework(const json_t *line, const HomeworkFile *homework, uint64_t *digest,
                                Error *error)
{
    const char *title = json_string_value(json_object_get(line, "homework"));
    const char *digits = json_string_value(json_object_get(line, "digest"));
    uint64_t version;
    exact_json_whole(json_object_get(line, "version"), "version", UINT32_MAX, &version, NULL);
    if (version == SHEET_VERSION_OF_QUIZ)
        return true;
    *digest = title && digits ? strtoull(digits, NULL, 16) : 0;
    if (*digest == 0)
        return FAIL(error, "a sheet of version 2 needs \"homework\" and \"digest\"");
    if (!homework)
        return FAIL(error,
                    "this sheet is for '%.120s', and cannot be read without that homework "
                    "(--homework)",
                    title);
    if (*digest != homework->digest && strcmp(title, homework->lesson->title) == 0)
        return FAIL(error,
                    "this sheet is for a different homework with the same title, '%s'; "
                    "its directives are not the same",
                    title);
    return *digest == homework->digest ||
           FAIL(error, "this sheet is for a different homework: '%.120s', not '%s'", title,
                homework->lesson->title);
}

static bool has_list(const json_t *line, NumberList list)
{
    const json_t *found = json_object_get(line, list.key);
    bool same = json_array_size(found) == list.count;
    for (size_t i = 0; same && i < list.count; i++) {
        Coord read[QUESTION_MOST_DIM];
        same = (list.dim ? exact_json_point(json_array_get(found, i), "", list.dim, read, NULL)
                         : exact_json_coord(json_array_get(found, i), "", read, NULL)) &&
               memcmp(read, list.first + i * list.stride,
                      (list.dim ? list.dim : 1) * sizeof *read) == 0;
    }
    return same;
}

bool sheet_format_holds(const json_t *line, const QuizItem *item)
{
    bool same = has_text(line, "lesson", item->lesson) && has_text(line, "kind", item->kind) &&
                has_text(line, "space", space_kind_name(item->question.game.settings.space.kind));
    for (size_t i = 0; same && i < LIST_COUNT; i++)
        same = has_list(line, list_of(item, i));
    return same;
}

bool sheet_format_read_answer(const json_t *line, const Question *question, QuestionAnswer *answer,
                              Error *error)
{
    const json_t *value = json_object_get(line, "answer");
    *answer = (QuestionAnswer){.count = !json_is_null(value)};
    if (!value)
        return FAIL(error, "\"answer\" is missing");
    if (answer->count == 0)
        return true;
    if (!question_is_aimed(question))
        return exact_json_coord(value, "answer", &answer->number, error);
    answer->count = json_array_size(value);
    if (answer->count == 0 || answer->count > question->most_moves)
        return FAIL(error, "\"answer\" must be null, or a list of 1 to %zu points",
                    question->most_moves);
    for (size_t i = 0; i < answer->count; i++)
        if (!exact_json_point(json_array_get(value, i), "answer", question->game.settings.space.dim,
                              answer->moves[i], error))
            return false;
    return true;
}

static uint64_t digest_number(uint64_t digest, const json_t *value)
{
    Coord number;
    if (exact_json_coord(value, "", &number, NULL))
        digest = digest_text(digest, coord_text(number).text);
    return digest_text(digest, ",");
}

uint64_t sheet_format_digest(uint64_t digest, const json_t *line)
{
    static const char *const keys[] = {"points", "balls", "options", "given", "answer"};
    for (size_t key = 0; key < COUNT_OF(keys); key++) {
        const json_t *value = json_object_get(line, keys[key]);
        digest = digest_number(digest, value);
        for (size_t i = 0; i < json_array_size(value); i++) {
            const json_t *element = json_array_get(value, i);
            digest = digest_number(digest, element);
            for (size_t axis = 0; axis < json_array_size(element); axis++)
                digest = digest_number(digest, json_array_get(element, axis));
        }
    }
    return digest;
}
