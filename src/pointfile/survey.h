/* What is known of a file while its layout is being found. */
#pragma once

#include "pointfile/layout.h"

#define NO_LINE SIZE_MAX

/* Lines are numbered as in the Head. */
typedef struct {
    Layout *layout;
    Head *head;
    const ColumnChoice *choice;
    size_t typical; /* the row that other lines are compared with */
    Shape shape;    /* its shape */
    bool is_number[MAX_COLUMNS];
    size_t header, count;
} Survey;
