/* The list of a class that a course system exports, and takes back with the grades in it: Moodle's
 * grading worksheet, Canvas's gradebook, Blackboard's Grade Center, or any table with IDs. */
#pragma once

#include "course/mark/csv_file.h"
#include "course/mark/students.h"

typedef struct {
    CsvFile file;
    size_t header;     /* its row */
    size_t points_row; /* Canvas's "Points Possible", or 0 */
    size_t grade_column;
    size_t participants; /* the column of "Participant 4101" in Moodle's worksheet, or SIZE_MAX */
} Roster;

/* `column` is the heading of the grades, or its start; if it is NULL, there must be only one such
 * column. The roster needs csv_file_free() even after a failure. No error names the path. */
bool roster_read(Roster *roster, const char *path, const char *column, Error *error);

typedef void RosterListener(const char *what, const char *whom);
/* Fills in the grade of each student who has exactly one row. It tells who is missing, and whose
 * work gets no grade, and returns how many those last are. */
size_t roster_fill(Roster *roster, const Students *students, RosterListener *tell);
