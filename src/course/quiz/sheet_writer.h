/* A student's answer sheet, saved after every answer. */
#pragma once

#include "base/storage.h"
#include "course/quiz/sheet_reader.h"

typedef struct SheetWriter SheetWriter;

/* Starts the sheet, or resumes it. A file that holds anything else, such as the sheet of another
 * student or of other terms, is refused and left as it is. The error does not name the path. */
SheetWriter *sheet_writer_open(const Storage *storage, const char *path, const QuizTerms *terms,
                               Error *error);
void sheet_writer_close(SheetWriter *writer);

/* The answers so far, with no digest or reason. `answered` is the index of the next question. */
const SheetMarks *sheet_writer_marks(const SheetWriter *writer);
/* Saves the first answer to the next question; NULL, or an unfinished answer, gives it up. After a
 * failure nothing has changed, and the call may be made again. */
bool sheet_writer_add(SheetWriter *writer, const QuestionAnswer *answer, Error *error);
/* All that has been saved. */
bool sheet_writer_print(const SheetWriter *writer, FILE *stream);

/* "quiz-ID.jsonl", "quiz-ID-planar.jsonl" or "quiz-ID-3fa9c1.jsonl", with only harmless characters
 * of the ID. */
Phrase sheet_writer_usual_name(const QuizTerms *terms);
