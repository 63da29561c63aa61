/* Finds the mistakes in a lesson's question before a class does. */
#pragma once

#include "course/lesson/lines/question_check.h"

/* The question has been read. Its solution must be right, its start wrong, and every section must
 * play. */
bool question_rehearsal_run(QuestionCheck *check);
