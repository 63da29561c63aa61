/* A lesson's sentences, with this game's numbers filled in. */
#pragma once

#include "course/lesson/expression/scope.h"
#include "course/lesson/slide.h"

/* Adds a line of a lesson to a paragraph: {braces} are evaluated, and *stars* give emphasis. */
bool prose_add(Paragraph *paragraph, const Scope *scope, const char *line, Error *error);
