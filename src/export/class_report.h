/* One web page for the next lecture: the spread of the marks, the success with each idea, and the
 * most common wrong answers as pictures. It needs no other file, and holds no text of a student's.
 */
#pragma once

#include "course/mark/students.h"

/* The homework must have asked for tasks. */
bool class_report_write(const Students *students, const Assignment *assignment, const char *path,
                        bool replace, Error *error);
