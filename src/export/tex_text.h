/* Any text as LaTeX that only prints it, with no package and no font beyond Computer Modern. */
#pragma once

#include <stdio.h>

#include "picture/draw/typeset.h"

/* A character that those fonts lack is printed as its code point, in small type. */
void tex_text_put(FILE *out, Text text);
