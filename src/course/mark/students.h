/* One row a student: whose each file is, which of them counts, and what the lecturer should know.
 *
 * The course system's ID says who handed in. Without one, a student is a folder, the sheets of one
 * ID, or else a single file. */
#pragma once

#include "course/mark/marking.h"

typedef struct {
    /* The ID is the course system's, or else the sheet's, or else the folder's name. Without a
     * course system, the name is the folder's. */
    Sender who;
    const FileMark **files; /* from the first that was handed in to the last */
    size_t file_count;
    const FileMark *counted; /* the last valid one, or else the one that best says what is wrong */
    size_t max_score;
} Student;

typedef struct {
    Student *items;
    size_t count;
    const FileMark **files; /* the students point into this */
    Copy *copies;           /* one a student, among the files that count */
    size_t usual_max_score;
} Students;

/* They point to the marks. A mark loses its sender if the sheets show that to be false. */
Students students_gather(FileMark *marks, size_t count);
/* All the files are one student's, as in an autograder. */
Students students_as_one(FileMark *marks, size_t count);
void students_free(Students *students);

typedef struct {
    Error items[12]; /* more than there are kinds of remark */
    size_t count;
} Remarks;

/* The reason for any marks lost comes first. */
void students_remarks(const Students *students, size_t i, Remarks *remarks);
/* Valid, but with another maximum than the class's. That needs a call that sets no assignment. */
bool students_is_other_work(const Students *students, const Student *student);
