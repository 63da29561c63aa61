#include "course/mark/marking.h"

#include <inttypes.h>
#include <jansson.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/thread.h"

typedef struct {
    const Submissions *files;
    const Assignment *assignment;
    FileMark *marks;
    atomic_size_t next;
} Queue;

/* Returns how many files have been started, or 0 if none was left. */
static size_t mark_next(Queue *queue)
{
    size_t i = atomic_fetch_add(&queue->next, 1);
    if (i >= queue->files->count)
        return 0;
    file_mark(&queue->files->items[i], queue->assignment, &queue->marks[i]);
    return i + 1;
}

static void mark_rest(void *queue)
{
    while (mark_next(queue))
        continue;
}

FileMark *marking_run(const Submissions *files, const Assignment *assignment,
                      MarkingProgress *progress, void *context)
{
    Queue queue = {files, assignment, must_allocate(files->count, sizeof(FileMark)), 0};
    ThreadGroup others;
    /* Programs share the current folder and have a time limit, so they run one at a time. */
    thread_group_start(&others, assignment->panel.command ? 1 : files->count, mark_rest, &queue);
    for (size_t started; (started = mark_next(&queue));)
        progress(context, started, files->count);
    thread_group_join(&others);
    return queue.marks;
}

void marking_free(FileMark *marks, size_t count)
{
    for (size_t i = 0; i < count; i++)
        file_mark_clear(&marks[i]);
    free(marks);
}

bool marking_is_copy(const FileMark *a, const FileMark *b)
{
    if (a->kind != b->kind || !a->digest || !b->digest)
        return false;
    bool same_id = *a->terms.student && strcmp(a->terms.student, b->terms.student) == 0;
    return (same_id || a->digest == b->digest) && strcmp(a->file->path, b->file->path) != 0;
}

/* Groups are joined as disjoint sets, in which `first` leads to the root. */
static size_t root_of(Copy *copies, size_t i)
{
    while (copies[i].first != i)
        i = copies[i].first = copies[copies[i].first].first;
    return i;
}

/* Joins file `i` to the first that had this key. */
static void join(Copy *copies, const FileMark *const *marks, size_t i, json_t *seen, Phrase key)
{
    const json_t *earlier = json_object_get(seen, key.text);
    if (!earlier) {
        must_have_memory(json_object_set_new(seen, key.text, json_integer((json_int_t)i)) == 0);
    } else if (marking_is_copy(marks[i], marks[json_integer_value(earlier)])) {
        size_t a = root_of(copies, i), b = root_of(copies, (size_t)json_integer_value(earlier));
        copies[a].first = copies[b].first = a < b ? a : b;
    }
}

Copy *marking_find_copies(const FileMark *const *marks, size_t count)
{
    Copy *copies = must_allocate(count, sizeof *copies);
    json_t *seen = must_have(json_object());
    for (size_t i = 0; i < count; i++) {
        copies[i] = (Copy){.size = 1, .first = i, .next = count};
        if (marks[i]->digest)
            join(copies, marks, i, seen, text_phrase("%" PRIx64, marks[i]->digest));
        if (marks[i]->digest && *marks[i]->terms.student)
            join(copies, marks, i, seen, text_phrase("ID %s", marks[i]->terms.student));
    }
    json_decref(seen);
    for (size_t i = count; i-- > 0;) {
        Copy *first = &copies[copies[i].first = root_of(copies, i)];
        if (first != &copies[i]) {
            copies[i].next = first->next;
            first->next = i;
            first->size++;
        }
    }
    for (size_t i = 0, groups = 0; i < count; i++) {
        const Copy *first = &copies[copies[i].first];
        copies[i].size = first->size;
        copies[i].group = first == &copies[i] && first->size > 1 ? ++groups : first->group;
    }
    return copies;
}
