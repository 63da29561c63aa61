/* Running text on standard output, broken between words to fit 80 columns. */
#pragma once

#define WRAP_WIDTH 80

/* Prints `lead`, then `text` as a block that starts at column `indent`, and ends the line. Both
 * are ASCII. A lead that is too long gets a line of its own. */
void wrap_print(const char *lead, int indent, const char *text);
