/* Marks all the files of a class, on every processor, and finds the copies among them. */
#pragma once

#include "course/mark/file_mark.h"

/* Told, on the calling thread, how many files have been started. */
typedef void MarkingProgress(void *context, size_t started, size_t count);

/* One mark a file, in their order. */
FileMark *marking_run(const Submissions *files, const Assignment *assignment,
                      MarkingProgress *progress, void *context);
void marking_free(FileMark *marks, size_t count);

/* Whether they are two files with the same moves, the same answers, or sheets of the same ID. */
bool marking_is_copy(const FileMark *a, const FileMark *b);

/* A file's place in its group, which holds its copies, and their copies too. */
typedef struct {
    size_t group;       /* numbered from 1; 0 for a file with no copy */
    size_t size;        /* how many files it has */
    size_t first, next; /* indices, in rising order; after the last comes the count of all files */
} Copy;

/* One for each mark, for free(). The time is in step with their count. */
Copy *marking_find_copies(const FileMark *const *marks, size_t count);
