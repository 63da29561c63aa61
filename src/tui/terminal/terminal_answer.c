#include "tui/terminal/terminal_answer.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"

#define BACKGROUND "]11;"
#define KITTY "_Gi=31;"

enum { SIXEL_ATTRIBUTE = 4, CELL_SIZE_REPORT = 6, PIXEL_MOUSE_MODE = 1016 };
enum { ITEM_COLOURS = 1, ITEM_SIZE = 2 };

static const TerminalAnswer none = {.kind = ANSWER_NONE};

/* The first number is the terminal's class, in which 4 means something else. */
static bool lists_sixel(const int *numbers)
{
    for (int i = 1; i < SEQUENCE_NUMBERS; i++)
        if (numbers[i] == SIXEL_ATTRIBUTE)
            return true;
    return false;
}

/* An item, a status that is 0 for success, and the values. */
static TerminalAnswer sixel_limit(const int *numbers)
{
    if (numbers[1] != 0 || numbers[2] == 0)
        return none;
    if (numbers[0] == ITEM_COLOURS)
        return (TerminalAnswer){ANSWER_SIXEL_COLOURS, .yes = numbers[2] >= 256};
    if (numbers[0] == ITEM_SIZE)
        return (TerminalAnswer){ANSWER_SIXEL_SIZE, .width = numbers[2], .height = numbers[3]};
    return none;
}

TerminalAnswer terminal_answer_of_sequence(const ControlSequence *sequence)
{
    const int *numbers = sequence->numbers;
    if (!sequence->marker && sequence->last == 't' && numbers[0] == CELL_SIZE_REPORT)
        return (TerminalAnswer){ANSWER_CELL_SIZE, .width = numbers[2], .height = numbers[1]};
    if (sequence->marker != '?')
        return none;
    if (sequence->last == 'y' && numbers[0] == PIXEL_MOUSE_MODE) /* 1 is set, 2 is reset */
        return (TerminalAnswer){ANSWER_PIXEL_MOUSE, .yes = numbers[1] == 1 || numbers[1] == 2};
    if (sequence->last == 'c')
        return (TerminalAnswer){ANSWER_IDENTITY, .yes = lists_sixel(numbers)};
    return sequence->last == 'S' ? sixel_limit(numbers) : none;
}

/* "rgb:ffff/ffff/dddd", with one to four digits a channel. */
static TerminalAnswer background(const char *colour)
{
    static const double weights[] = {0.299, 0.587, 0.114};
    const char *cursor = colour + strspn(colour, "rgba");
    double brightness = 0;
    for (size_t i = 0; i < COUNT_OF(weights); i++) {
        if (*cursor++ != (i == 0 ? ':' : '/'))
            return none;
        size_t digits = strspn(cursor, "0123456789abcdefABCDEF");
        if (digits < 1 || digits > 4)
            return none;
        brightness += weights[i] * (double)strtol(cursor, NULL, 16) / ((1 << (4 * digits)) - 1);
        cursor += digits;
    }
    return (TerminalAnswer){ANSWER_BACKGROUND, .yes = brightness > 0.5};
}

TerminalAnswer terminal_answer_of_string(const char *text)
{
    if (text_starts_with(text, BACKGROUND))
        return background(text + strlen(BACKGROUND));
    if (text_starts_with(text, KITTY))
        return (TerminalAnswer){ANSWER_KITTY, .yes = text_starts_with(text + strlen(KITTY), "OK")};
    return none;
}
