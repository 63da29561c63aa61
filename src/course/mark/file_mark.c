#include "course/mark/file_mark.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/random.h"

/* Most work is smaller. Of a larger picture or document, no more than this is unpacked. */
#define START_BYTES (64 << 10)

/* The first that knows a file marks it. */
static const WorkKind *const kinds[] = {&program_work, &game_work, &sheet_work};

/* What students hand in by mistake, known by its first bytes. */
static const char *advice_for(const char *start)
{
    static const char *const signs[][2] = {
        {"PK\3\4", "a zip archive or an office document; submit the .jsonl file itself"},
        {"%PDF", "a PDF document; submit the .jsonl file"},
        {"{\\rtf", "a rich text document; submit the .jsonl file as it was saved"},
        {"\xD0\xCF\x11\xE0", "an office document; submit the .jsonl file"},
        {"\x89PNG", "a picture; submit the .jsonl file"},
        {"\xFF\xD8\xFF", "a picture; submit the .jsonl file"},
    };
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (text_starts_with(start, signs[i][0]))
            return signs[i][1];
    return NULL;
}

/* A word processor or a mail program does this, in the way of its language. */
static bool has_curly_quotes(const char *text)
{
    return (strstr(text, "”:") || strstr(text, "“:") || strstr(text, "»:")) &&
           strstr(text, "unitcover-");
}

static void mark_bytes(char *bytes, size_t size, const Assignment *assignment, FileMark *mark)
{
    Contents contents = {bytes, size, must_have(fmemopen(bytes, size, "r"))};
    for (size_t i = 0; !mark->kind && i < COUNT_OF(kinds); i++)
        if (fseek(contents.stream, 0, SEEK_SET) == 0 && kinds[i]->mark(&contents, assignment, mark))
            mark->kind = kinds[i];
    fclose(contents.stream);
    if (!mark->valid && has_curly_quotes(bytes))
        error_set(&mark->reason, "a word processor or a mail program has put curly quotes in place "
                                 "of straight ones; submit the .jsonl file as it was saved");
}

static void read_and_mark(const Assignment *assignment, FileMark *mark)
{
    size_t size;
    char *bytes = submission_read(mark->file, START_BYTES, &size, &mark->reason);
    bool wants_program = assignment->panel.command; /* which may be an archive, as a .jar is */
    const char *advice = bytes && !(wants_program && *bytes == 'P') ? advice_for(bytes) : NULL;
    if (bytes && !advice && size == START_BYTES) {
        free(bytes);
        bytes = submission_read(mark->file, SIZE_MAX, &size, &mark->reason);
    }
    if (advice && wants_program)
        error_set(&mark->reason, "this is %.*s, not a program", (int)strcspn(advice, ";"), advice);
    else if (advice)
        error_set(&mark->reason, "this is %s", advice);
    else if (bytes && size == 0)
        error_set(&mark->reason, "the file is empty");
    else if (bytes)
        mark_bytes(bytes, size, assignment, mark);
    mark->is_attachment = advice || (mark->sender.is_note && !mark->kind);
    if (bytes && mark->sender.is_note && !mark->kind) {
        error_set(&mark->reason, "this is a receipt or a typed text, and no file of unitcover");
        if (mark->sender.system == SENDER_BLACKBOARD)
            sender_read_receipt(&mark->sender, bytes);
    }
    free(bytes);
}

/* The last kind that the assignment asks for; NULL if any kind will do. */
static const WorkKind *kind_set(const Assignment *assignment)
{
    for (size_t i = COUNT_OF(kinds); i-- > 0;)
        if (kinds[i]->marks_set(assignment))
            return kinds[i];
    return NULL;
}

void file_mark(const Submission *file, const Assignment *assignment, FileMark *mark)
{
    const WorkKind *set = kind_set(assignment);
    size_t most = set ? set->marks_set(assignment) : 1;
    *mark = (FileMark){.file = file, .sender = file->sender, .max_score = most};
    read_and_mark(assignment, mark);
    if (!set || !mark->kind || mark->kind->marks_set(assignment))
        return;
    file_mark_clear(mark);
    mark->valid = false;
    mark->score = 0;
    mark->max_score = most;
    error_set(&mark->reason, "this is %s, but the options ask for %s", mark->kind->noun, set->noun);
}

void file_mark_clear(FileMark *mark)
{
    for (size_t i = 0; i < mark->task_count; i++) {
        free(mark->tasks[i].answer);
        game_free(mark->tasks[i].game);
    }
    free(mark->tasks);
    mark->tasks = NULL;
    mark->task_count = mark->task_capacity = 0;
}

uint64_t file_mark_digest(uint64_t digest, uint64_t value)
{
    Random mixer = random_stream(digest, value);
    return random_bits(&mixer);
}

void file_mark_add_task(FileMark *mark, TaskMark task)
{
    MUST_RESERVE(mark->tasks, mark->task_capacity, mark->task_count + 1);
    mark->tasks[mark->task_count++] = task;
}
