/* TSPLIB files: "KEY : value" lines, then sections, of which the first holds the nodes. */
#pragma once

#include "pointfile/row_layout.h"

bool tsplib_recognise(const FirstLines *top);
bool tsplib_find_layout(RowLayout *layout, FirstLines *top, Error *error);

typedef enum { TSPLIB_DATA, TSPLIB_SECTION, TSPLIB_END } TsplibLine;
TsplibLine tsplib_classify(const char *line);
