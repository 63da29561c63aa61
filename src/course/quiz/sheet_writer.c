/* A sheet is small, so each answer replaces the complete file, and no crash leaves half of one. */
#include "course/quiz/sheet_writer.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/text.h"
#include "course/quiz/judging.h"
#include "course/quiz/sheet_format.h"

struct SheetWriter {
    const Storage *storage;
    char *path;
    SheetMarks marks;
    FILE *memory; /* all that has been saved */
    char *text;
    size_t size;
    long long stored_size;
    QuizItem item;
    Attempt attempt;
};

bool sheet_writer_print(const SheetWriter *writer, FILE *stream)
{
    return fflush(writer->memory) == 0 &&
           fwrite(writer->text, 1, writer->size, stream) == writer->size;
}

/* `answer` is to the writer's item, or NULL to save only what there is. */
static bool save(SheetWriter *writer, const QuestionAnswer *answer, Error *error)
{
    long long stored = writer->storage->size(writer->path);
    if (stored >= 0 && stored != writer->stored_size)
        return FAIL(error, "another program has changed the sheet; leave the quiz and start it "
                           "again");
    char *text = NULL;
    size_t size = 0;
    FILE *sheet = must_have(open_memstream(&text, &size));
    bool printed = sheet_writer_print(writer, sheet) || FAIL_NO_MEMORY(error);
    if (answer)
        sheet_format_print_row(sheet, writer->marks.answered, &writer->item, answer);
    fclose(sheet);
    bool written = printed && writer->storage->write(writer->path, text, size, error);
    free(text);
    if (written)
        writer->stored_size = (long long)size;
    return written;
}

/* Whether the file is empty, or stops within the first line that this writer would give it. */
static bool holds_nothing(SheetWriter *writer, FILE *stream)
{
    size_t same = 0;
    int byte;
    fflush(writer->memory);
    while ((byte = getc(stream)) != EOF && same < writer->size && (char)byte == writer->text[same])
        same++;
    bool nothing = byte == EOF && !ferror(stream);
    rewind(stream);
    return nothing;
}

static bool resume(SheetWriter *writer, FILE *stream, Error *error)
{
    QuizTerms wanted = writer->marks.terms;
    const QuizTerms *found = &writer->marks.terms;
    if (holds_nothing(writer, stream))
        return true;
    if (!sheet_reader_copy(stream, wanted.homework, writer->memory, &writer->marks, error)) {
        error_prefix(error, "the file exists, and the quiz cannot continue in it");
        return false;
    }
    if (strcmp(found->student, wanted.student) != 0)
        return FAIL(error, "this is the sheet of student '%s', not of '%s'; choose another file",
                    found->student, wanted.student);
    return quiz_same_terms(found, &wanted) ||
           FAIL(error,
                "this sheet is for %s, not for %s; give the same options, or choose another file",
                quiz_terms_phrase(found).text, quiz_terms_phrase(&wanted).text);
}

static bool start(SheetWriter *writer, Error *error)
{
    writer->stored_size = writer->storage->size(writer->path);
    if (writer->stored_size < 0)
        return save(writer, NULL, error);
    FILE *stream = writer->storage->read(writer->path, error);
    if (!stream)
        return false;
    bool resumed = resume(writer, stream, error);
    fclose(stream);
    /* Saving now finds a folder that cannot be written to before any answer is at risk. */
    return resumed && (writer->marks.answered == quiz_length(&writer->marks.terms) ||
                       save(writer, NULL, error));
}

SheetWriter *sheet_writer_open(const Storage *storage, const char *path, const QuizTerms *terms,
                               Error *error)
{
    if (!terms->student[0] || quiz_length(terms) > QUIZ_MOST_QUESTIONS) {
        error_set(error, "a sheet needs a student's ID, and at most %d questions",
                  QUIZ_MOST_QUESTIONS);
        return NULL;
    }
    SheetWriter *writer = must_allocate(1, sizeof *writer);
    writer->storage = storage;
    writer->path = must_have(strdup(path));
    writer->marks.terms = *terms;
    writer->memory = must_have(open_memstream(&writer->text, &writer->size));
    sheet_format_print_terms(writer->memory, terms);
    if (start(writer, error))
        return writer;
    sheet_writer_close(writer);
    return NULL;
}

void sheet_writer_close(SheetWriter *writer)
{
    if (!writer)
        return;
    fclose(writer->memory);
    free(writer->text);
    free(writer->path);
    free(writer);
}

const SheetMarks *sheet_writer_marks(const SheetWriter *writer)
{
    return &writer->marks;
}

bool sheet_writer_add(SheetWriter *writer, const QuestionAnswer *answer, Error *error)
{
    SheetMarks *marks = &writer->marks;
    Attempt *attempt = &writer->attempt;
    if (marks->answered == quiz_length(&marks->terms))
        return FAIL(error, "every question has its answer already");
    quiz_item(&marks->terms, marks->answered, &writer->item);
    judging_judge(&writer->item, &(StepInput){.answer = answer ? *answer : (QuestionAnswer){0}},
                  attempt, NULL);
    if (!save(writer, &attempt->answer, error))
        return false;
    sheet_format_print_row(writer->memory, marks->answered, &writer->item, &attempt->answer);
    marks->right[marks->answered++] = attempt->outcome == ATTEMPT_RIGHT;
    marks->score += attempt->outcome == ATTEMPT_RIGHT;
    return true;
}

/* The lessons, or the start of a digest, are part of the name, so that the next homework finds its
 * file free. */
Phrase sheet_writer_usual_name(const QuizTerms *terms)
{
    static const char harmless[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.@";
    char id[65];
    text_copy(id, sizeof id, terms->student);
    /* Letters of other scripts stay, or all such IDs of one length would share a file. */
    for (char *at = id; *at; at++)
        if (!(*at & 0x80) && !strchr(harmless, *at))
            *at = '_';
    Phrase name = text_phrase("quiz-%s", id);
    for (size_t i = 0; terms->lessons && quiz_lesson(terms, i); i++)
        text_append(name.text, sizeof name.text, "-%s", quiz_lesson(terms, i));
    if (terms->homework)
        text_append(name.text, sizeof name.text, "-%06x",
                    (unsigned)(terms->homework->digest >> 40));
    text_append(name.text, sizeof name.text, ".jsonl");
    return name;
}
