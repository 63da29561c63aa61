/* The files that a class has handed in, as Moodle, Canvas or a person has put them into folders. */
#pragma once

#include <stddef.h>

/* Starts as all zero. */
typedef struct {
    char **paths;
    size_t count, capacity;
} Submissions;

/* Adds a file, or every file in and below a folder, by name. Hidden files and those that an
 * operating system leaves are not added. What cannot be entered is added as it is, so that its
 * row says why. */
void submissions_add(Submissions *submissions, const char *path);
void submissions_free(Submissions *submissions);

/* The student's name that Moodle or Canvas has put into a path; empty if there is none. */
void submissions_student_of(const char *path, char *name, size_t size);
