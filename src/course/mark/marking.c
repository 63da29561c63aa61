#include "course/mark/marking.h"

#include <stdatomic.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/thread.h"

typedef struct {
    const Submissions *files;
    const Homework *homework;
    FileMark *marks;
    atomic_size_t next;
} Queue;

/* Returns how many files have been started, or 0 if none was left. */
static size_t mark_next(Queue *queue)
{
    size_t i = atomic_fetch_add(&queue->next, 1);
    if (i >= queue->files->count)
        return 0;
    file_mark(queue->files->paths[i], queue->homework, &queue->marks[i]);
    return i + 1;
}

static void mark_rest(void *queue)
{
    while (mark_next(queue))
        continue;
}

/* A grader that reads only the exit status must not pass a short quiz in place of a game. */
static void refuse_other_kind(const Homework *homework, FileMark *marks, size_t count)
{
    if (homework->sets_game == homework->sets_quiz)
        return;
    FileKind wanted = homework->sets_game ? FILE_GAME : FILE_SHEET;
    for (size_t i = 0; i < count; i++)
        if (marks[i].kind == wanted)
            return;
    for (size_t i = 0; i < count; i++)
        if (marks[i].kind != FILE_UNKNOWN)
            file_mark_refuse(&marks[i], homework,
                             wanted == FILE_GAME
                                 ? "this is an answer sheet, but the options ask for a game"
                                 : "this is a game, but the options ask for an answer sheet");
}

FileMark *marking_run(const Submissions *files, const Homework *homework, MarkingProgress *progress,
                      void *context)
{
    Queue queue = {files, homework, must_allocate(files->count, sizeof(FileMark)), 0};
    ThreadGroup others;
    thread_group_start(&others, files->count, mark_rest, &queue);
    for (size_t started; (started = mark_next(&queue));)
        progress(context, started, files->count);
    thread_group_join(&others);
    refuse_other_kind(homework, queue.marks, files->count);
    return queue.marks;
}

bool marking_is_copy(const FileMark *a, const FileMark *b)
{
    if (a->kind != b->kind || !a->digest || !b->digest)
        return false;
    bool same =
        a->digest == b->digest || (a->kind == FILE_SHEET && strcmp(a->student, b->student) == 0);
    return same && strcmp(a->path, b->path) != 0;
}
