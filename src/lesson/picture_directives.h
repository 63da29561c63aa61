/* The directives that say what a step shows and draws. */
#pragma once

#include "lesson/directive_row.h"

extern const Directive picture_directives[];
