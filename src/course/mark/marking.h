/* Marks all the files of a class, on every processor, and compares them. */
#pragma once

#include "course/mark/file_mark.h"
#include "course/mark/submissions.h"

/* Told, on the calling thread, how many files have been started. */
typedef void MarkingProgress(void *context, size_t started, size_t count);

/* One mark a file, in their order. The caller frees the array. */
FileMark *marking_run(const Submissions *files, const Homework *homework, MarkingProgress *progress,
                      void *context);

/* Whether they are two files with the same moves, the same answers, or sheets of the same ID. */
bool marking_is_copy(const FileMark *a, const FileMark *b);
