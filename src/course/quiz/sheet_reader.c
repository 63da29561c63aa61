#include "course/quiz/sheet_reader.h"

#include <stdlib.h>
#include <string.h>

#include "base/digest.h"
#include "base/must_allocate.h"
#include "base/source.h"
#include "base/text.h"
#include "course/quiz/judging.h"
#include "course/quiz/sheet_format.h"
#include "engine/record/exact_json.h"

/* The longest honest sheet has less than a tenth of this. */
enum { MOST_MIB = 1 };

typedef struct {
    SheetMarks *marks;
    const HomeworkFile *homework;
    FILE *copy;
    SheetVisitor *visitor;
    void *context;
    size_t rows;
    size_t cut_line; /* one that stops within its object, or 0 */
    Error forged;    /* the first question that is not this student's */
    char wrong[400], given_up[400], details[600];
    QuizItem item;
    Attempt attempt;
} Reading;

bool sheet_reader_recognises(const char *bytes, size_t size)
{
    /* Without its zero bytes, text in UTF-16 can be searched too. */
    char start[SHEET_START_BYTES + 1];
    size_t length = 0;
    for (size_t i = 0; i < size && i < SHEET_START_BYTES; i++)
        if (bytes[i] && bytes[i] != ' ' && bytes[i] != '\t')
            start[length++] = bytes[i];
    start[length] = '\0';
    return strstr(start, "\"format\":\"" SHEET_FORMAT "\"") != NULL;
}

static void count_answer(Reading *reading, const QuestionAnswer *answer)
{
    SheetMarks *marks = reading->marks;
    Attempt *attempt = &reading->attempt;
    judging_judge(&reading->item, &(StepInput){.answer = *answer}, attempt, NULL);
    marks->right[marks->answered++] = attempt->outcome == ATTEMPT_RIGHT;
    marks->score += attempt->outcome == ATTEMPT_RIGHT;
    Phrase number = text_phrase("%zu", marks->answered);
    if (attempt->outcome == ATTEMPT_OPEN)
        text_list(reading->given_up, sizeof reading->given_up, number.text);
    if (attempt->outcome != ATTEMPT_WRONG)
        return;
    text_list(reading->wrong, sizeof reading->wrong, number.text);
    char detail[QUESTION_TEXT_SIZE + 64] = "";
    text_append(detail, sizeof detail, " Question %s (%s): %s", number.text, reading->item.lesson,
                attempt->reason.text);
    /* As many complete ones as leave room for the lists. */
    if (strlen(reading->details) + strlen(detail) < sizeof marks->reason / 2)
        text_append(reading->details, sizeof reading->details, "%s", detail);
}

/* After a forged question the rest is read only for the digest. */
static bool read_row(Reading *reading, const json_t *row, const Line *line, Error *error)
{
    SheetMarks *marks = reading->marks;
    size_t index = reading->rows++;
    uint64_t number;
    QuestionAnswer answer;
    if (index == quiz_length(&marks->terms))
        return FAIL(error, "the quiz has only %zu question%s", index, text_plural(index));
    marks->digest = sheet_format_digest(index ? marks->digest : DIGEST_START, row) | 1;
    if (reading->forged.message[0])
        return true;
    if (!exact_json_whole(json_object_get(row, "question"), "question", UINT32_MAX, &number, error))
        return false;
    if (number != index + 1)
        return FAIL(error, "this is question %u, where question %zu must come", (unsigned)number,
                    index + 1);
    quiz_item(&marks->terms, index, &reading->item);
    if (!sheet_format_holds(row, &reading->item)) {
        error_set(&reading->forged, "question %zu is not the one that student '%s' gets", index + 1,
                  marks->terms.student);
        line_blame(line, &reading->forged);
        return true;
    }
    if (!sheet_format_read_answer(row, &reading->item.question, &answer, error))
        return false;
    count_answer(reading, &answer);
    if (reading->visitor)
        reading->visitor(reading->context, &reading->item, &reading->attempt);
    if (reading->copy)
        sheet_format_print_row(reading->copy, index, &reading->item, &answer);
    return true;
}

static bool read_terms(Reading *reading, const json_t *line, Error *error)
{
    SheetMarks *marks = reading->marks;
    if (!sheet_format_read_terms(line, &marks->terms, error) ||
        !sheet_format_read_homework(line, reading->homework, &marks->homework_digest, error))
        return false;
    marks->terms.homework = marks->homework_digest ? reading->homework : NULL;
    return true;
}

/* A greeting or a signature. Between the rows, a brace shows a row that has been damaged. */
static bool is_other_text(const Reading *reading, const char *text)
{
    const QuizTerms *terms = &reading->marks->terms;
    if (terms->student[0] && reading->rows == quiz_length(terms))
        return !exact_json_has_key(text, "question");
    if (text[strspn(text, " \t")] == '{')
        return false;
    return terms->student[0] ? !strpbrk(text, "{}") : !strstr(text, "\"" SHEET_FORMAT "\"");
}

static bool read_line(Reading *reading, const Line *line, Error *error)
{
    QuizTerms *terms = &reading->marks->terms;
    if (!line->text[strspn(line->text, " \t")])
        return true;
    if (reading->cut_line)
        return FAIL(error, "line %zu: it stops before its closing brace", reading->cut_line);
    /* A copy would lose that text. */
    if (!reading->copy && is_other_text(reading, line->text)) {
        if (!reading->marks->first_other_line)
            reading->marks->first_other_line = line->number;
        return true;
    }
    if (terms->student[0] && exact_json_is_cut_short(line->text)) {
        reading->cut_line = line->number;
        return true;
    }
    json_t *object = exact_json_parse(line->text, error);
    bool read = object && (terms->student[0] ? read_row(reading, object, line, error)
                                             : read_terms(reading, object, error));
    json_decref(object);
    return read || line_blame(line, error);
}

static bool read_lines(Reading *reading, FILE *stream, Error *error)
{
    Source *source = must_have(source_of_stream(stream, MOST_MIB));
    Line line;
    bool read = true;
    while (read && (read = source_next_string(source, &line, error)) && line.text)
        read = source_bytes_read(source) <= MOST_MIB << 20
                   ? read_line(reading, &line, error)
                   : FAIL(error, "an answer sheet has at most %d MiB", MOST_MIB);
    source_free(source);
    if (reading->forged.message[0])
        return FAIL(error, "%s", reading->forged.message);
    if (!read || reading->marks->terms.student[0])
        return read;
    return FAIL(error, "%s",
                reading->marks->first_other_line ? "this is not an answer sheet"
                                                 : "the file is empty");
}

static void add_reason(SheetMarks *marks, const char *what, const char *numbers)
{
    if (numbers[0])
        text_append(marks->reason, sizeof marks->reason, "%s%s: %s", marks->reason[0] ? "; " : "",
                    what, numbers);
}

static void give_reason(const Reading *reading)
{
    SheetMarks *marks = reading->marks;
    size_t length = quiz_length(&marks->terms);
    char left[48] = "";
    if (marks->answered + 1 < length)
        text_append(left, sizeof left, "%zu to ", marks->answered + 1);
    if (marks->answered < length)
        text_append(left, sizeof left, "%zu", length);
    add_reason(marks, "wrong", reading->wrong);
    add_reason(marks, "skipped", reading->given_up);
    add_reason(marks, "not answered", left);
    if (reading->details[0] &&
        strlen(marks->reason) + strlen(reading->details) + 1 < sizeof marks->reason)
        text_append(marks->reason, sizeof marks->reason, ".%s", reading->details);
}

/* Takes over the reading. */
static bool read_sheet(Reading *reading, FILE *stream, SheetMarks *marks, Error *error)
{
    *marks = (SheetMarks){.score = 0};
    reading->marks = marks;
    bool genuine = read_lines(reading, stream, error);
    if (genuine)
        give_reason(reading);
    else
        *marks = (SheetMarks){.terms = marks->terms,
                              .homework_digest = marks->homework_digest,
                              .digest = marks->digest};
    free(reading);
    return genuine;
}

bool sheet_reader_copy(FILE *stream, const HomeworkFile *homework, FILE *copy, SheetMarks *marks,
                       Error *error)
{
    Reading *reading = must_allocate(1, sizeof *reading);
    reading->homework = homework;
    reading->copy = copy;
    return read_sheet(reading, stream, marks, error);
}

bool sheet_reader_visit(FILE *stream, const HomeworkFile *homework, SheetVisitor *visitor,
                        void *context, SheetMarks *marks, Error *error)
{
    Reading *reading = must_allocate(1, sizeof *reading);
    reading->homework = homework;
    reading->visitor = visitor;
    reading->context = context;
    return read_sheet(reading, stream, marks, error);
}

bool sheet_reader_mark(FILE *stream, SheetMarks *marks, Error *error)
{
    return sheet_reader_visit(stream, NULL, NULL, NULL, marks, error);
}
