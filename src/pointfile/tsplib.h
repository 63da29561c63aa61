/* TSPLIB files: "KEY : value" lines, then sections, of which the first holds the nodes. */
#pragma once

#include "pointfile/layout.h"

bool tsplib_recognise(const Head *head);
bool tsplib_find_layout(Layout *layout, Head *head, Error *error);

typedef enum { TSPLIB_DATA, TSPLIB_SECTION, TSPLIB_END } TsplibLine;
TsplibLine tsplib_classify(const char *line);
