#include "tui/terminal/decoder.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"

#define DIGITS "0123456789"
#define NUMBER_LIMIT 99999
#define SEQUENCE_NUMBERS 32
#define BACKGROUND "]11;"
#define NAME "P>|"
#define KITTY "_Gi=31;"

enum { SIXEL_ATTRIBUTE = 4, WINDOW_SIZE_REPORT = 4, CELL_SIZE_REPORT = 6 };
enum { SIXEL_CORNER_MODE = 80, PIXEL_MOUSE_MODE = 1016, MODE_SET = 1, MODE_RESET = 2 };
enum { ITEM_COLOURS = 1, ITEM_SIZE = 2 };
enum { MOUSE_LEFT = 0, MOUSE_RELEASE = 3, MOUSE_DRAG = 32, MOUSE_WHEEL = 64, MOUSE_MODIFIERS = 28 };

/* The parts of ESC [ ? 1 ; 2 c */
typedef struct {
    char marker; /* '?' or '<', for instance; 0 if there is none */
    int numbers[SEQUENCE_NUMBERS];
    char last;
} ControlSequence;

/* A key ends in a letter (ESC [ A, ESC O A) or has a number (ESC [ 5 ~). */
static const struct {
    uint32_t key;
    char letter;
    int number;
} keys[] = {
    {PRESS_UP, 'A', -1},    {PRESS_DOWN, 'B', -1}, {PRESS_RIGHT, 'C', -1}, {PRESS_LEFT, 'D', -1},
    {PRESS_HOME, 'H', 1},   {PRESS_END, 'F', 4},   {PRESS_HOME, 'H', 7},   {PRESS_END, 'F', 8},
    {PRESS_ENTER, 'M', -1}, {PRESS_TAB, 'Z', -1},  {PRESS_PAGE_UP, 0, 5},  {PRESS_PAGE_DOWN, 0, 6},
};

static const Message incomplete = {.kind = MESSAGE_INCOMPLETE};
static const TerminalReport no_report = {.kind = REPORT_NONE};

static Message ignored(size_t length)
{
    return (Message){.kind = MESSAGE_IGNORED, .length = length};
}

static Message key(size_t length, uint32_t code, bool shift)
{
    Event event = {.kind = EVENT_KEY, .key = code, .shift = shift};
    return (Message){.kind = MESSAGE_EVENT, .length = length, .event = event};
}

static Message special_key(size_t length, char last, int number, int modifiers)
{
    /* rxvt says Shift with a small letter, the others with the lowest bit of modifiers - 1. */
    bool small = last >= 'a' && last <= 'd';
    bool shift = small || last == 'Z' || (modifiers > 0 && modifiers % 2 == 0);
    int letter = small ? last - 'a' + 'A' : last;
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (last == '~' ? keys[i].number == number : keys[i].letter == letter)
            return key(length, keys[i].key, shift);
    return ignored(length);
}

/* `x` and `y` count from 1. */
static Message mouse(size_t length, int button, int x, int y)
{
    Event event = {.column = x - 1, .row = y - 1};
    switch (button & ~MOUSE_MODIFIERS) {
    case MOUSE_LEFT: event.kind = EVENT_PRESS; break;
    case MOUSE_RELEASE: event.kind = EVENT_RELEASE; break;
    case MOUSE_DRAG: event.kind = EVENT_DRAG; break;
    case MOUSE_WHEEL: event.kind = EVENT_WHEEL_UP; break;
    case MOUSE_WHEEL + 1: event.kind = EVENT_WHEEL_DOWN; break;
    default: return ignored(length);
    }
    return (Message){.kind = MESSAGE_EVENT, .length = length, .event = event};
}

/* ESC [ M and three bytes, each 32 above its value. It cannot count past column 223. */
static Message old_mouse(const char *bytes, size_t count)
{
    const unsigned char *values = (const unsigned char *)bytes + 3;
    if (count < 6)
        return incomplete;
    if (values[1] <= ' ' || values[2] <= ' ')
        return ignored(6);
    return mouse(6, values[0] - ' ', values[1] - ' ', values[2] - ' ');
}

/* The first number is the terminal's class, in which 4 means something else. */
static bool lists_sixel(const int *numbers)
{
    for (int i = 1; i < SEQUENCE_NUMBERS; i++)
        if (numbers[i] == SIXEL_ATTRIBUTE)
            return true;
    return false;
}

/* An item, a status that is 0 for success, and the values. */
static TerminalReport sixel_limit(const int *numbers)
{
    if (numbers[1] != 0 || numbers[2] == 0)
        return no_report;
    if (numbers[0] == ITEM_COLOURS)
        return (TerminalReport){REPORT_SIXEL_COLOURS, .yes = numbers[2] >= 256};
    if (numbers[0] == ITEM_SIZE)
        return (TerminalReport){REPORT_SIXEL_SIZE, .width = numbers[2], .height = numbers[3]};
    return no_report;
}

static TerminalReport report_of_sequence(const ControlSequence *sequence)
{
    const int *numbers = sequence->numbers;
    if (!sequence->marker && sequence->last == 't' && numbers[0] == CELL_SIZE_REPORT)
        return (TerminalReport){REPORT_CELL_SIZE, .width = numbers[2], .height = numbers[1]};
    if (!sequence->marker && sequence->last == 't' && numbers[0] == WINDOW_SIZE_REPORT)
        return (TerminalReport){REPORT_WINDOW_SIZE, .width = numbers[2], .height = numbers[1]};
    if (sequence->marker != '?')
        return no_report;
    if (sequence->last == 'y' && numbers[0] == PIXEL_MOUSE_MODE)
        return (TerminalReport){REPORT_PIXEL_MOUSE,
                                .yes = numbers[1] == MODE_SET || numbers[1] == MODE_RESET};
    if (sequence->last == 'y' && numbers[0] == SIXEL_CORNER_MODE)
        return (TerminalReport){REPORT_SIXEL_CORNER, .yes = numbers[1] == MODE_SET};
    if (sequence->last == 'c')
        return (TerminalReport){REPORT_IDENTITY, .yes = lists_sixel(numbers)};
    return sequence->last == 'S' ? sixel_limit(numbers) : no_report;
}

/* "rgb:ffff/ffff/dddd", with one to four digits a channel. */
static TerminalReport background(const char *colour)
{
    static const double weights[] = {0.299, 0.587, 0.114};
    const char *cursor = colour + strspn(colour, "rgba");
    double brightness = 0;
    for (size_t i = 0; i < COUNT_OF(weights); i++) {
        if (*cursor++ != (i == 0 ? ':' : '/'))
            return no_report;
        size_t digits = strspn(cursor, "0123456789abcdefABCDEF");
        if (digits < 1 || digits > 4)
            return no_report;
        brightness += weights[i] * (double)strtol(cursor, NULL, 16) / ((1 << (4 * digits)) - 1);
        cursor += digits;
    }
    return (TerminalReport){REPORT_BACKGROUND, .yes = brightness > 0.5};
}

static TerminalReport report_of_string(const char *text)
{
    if (text_starts_with(text, BACKGROUND))
        return background(text + strlen(BACKGROUND));
    if (text_starts_with(text, KITTY))
        return (TerminalReport){REPORT_KITTY, .yes = text_starts_with(text + strlen(KITTY), "OK")};
    if (!text_starts_with(text, NAME))
        return no_report;
    TerminalReport named = {.kind = REPORT_NAME};
    text += strlen(NAME);
    snprintf(named.name, sizeof named.name, "%.*s", (int)strcspn(text, "\a" ESC), text);
    return named;
}

static Message report(size_t length, TerminalReport content)
{
    if (content.kind == REPORT_NONE)
        return ignored(length);
    return (Message){.kind = MESSAGE_REPORT, .length = length, .report = content};
}

static ControlSequence split_sequence(const char *text, char last)
{
    ControlSequence sequence = {.last = last};
    if (*text >= '<' && *text <= '?')
        sequence.marker = *text++;
    for (int i = 0; i < SEQUENCE_NUMBERS; i++) {
        bool negative = *text == '-';
        int number = 0;
        for (text += negative; isdigit((unsigned char)*text); text++)
            if (number < NUMBER_LIMIT)
                number = number * 10 + (*text - '0');
        sequence.numbers[i] = negative ? -number : number;
        if (*text++ != ';')
            break;
    }
    return sequence;
}

static Message mouse_report(size_t length, const ControlSequence *sequence)
{
    const int *numbers = sequence->numbers;
    if (sequence->last == 'm' && (numbers[0] & ~MOUSE_MODIFIERS) == MOUSE_LEFT)
        return mouse(length, MOUSE_RELEASE, numbers[1], numbers[2]);
    if (sequence->last == 'M')
        return mouse(length, numbers[0], numbers[1], numbers[2]);
    return ignored(length);
}

/* ESC [ or ESC O, then parameters, then one last character. */
static Message control_sequence(const char *bytes, size_t count)
{
    if (bytes[1] == '[' && bytes[2] == 'M')
        return old_mouse(bytes, count);
    if (bytes[1] == '[' && bytes[2] == '[') /* F1 to F5 of the Linux console */
        return count < 4 ? incomplete : ignored(4);

    /* A '$' is part of a report, but it is the end of some keys of rxvt. */
    size_t end = 2 + strspn(bytes + 2, bytes[2] == '?' ? DIGITS ":;<=>?-$" : DIGITS ":;<=>?-");
    if (end == count)
        return incomplete;
    if (bytes[end] < ' ' || bytes[end] > '~') /* cut short by the next key */
        return ignored(end);

    ControlSequence sequence = split_sequence(bytes + 2, bytes[end]);
    if (sequence.marker == '<')
        return mouse_report(end + 1, &sequence);
    if (sequence.marker || sequence.last == 't')
        return report(end + 1, report_of_sequence(&sequence));
    return special_key(end + 1, sequence.last, sequence.numbers[0], sequence.numbers[1]);
}

/* ESC and one of ] _ P, then text that starts with one of `starts`, then BEL or ESC \. With any
 * other start it was Alt and that key. Any other control character cuts it short. */
static Message control_string(const char *bytes, size_t count, const char *starts)
{
    if (count == 2)
        return incomplete;
    if (!bytes[2] || !strchr(starts, bytes[2]))
        return ignored(2);
    size_t end = 2;
    while ((unsigned char)bytes[end] >= ' ')
        end++;
    if (end == count || (bytes[end] == '\033' && end + 1 == count))
        return incomplete;
    if (bytes[end] == '\a')
        return report(end + 1, report_of_string(bytes + 1));
    if (bytes[end] == '\033' && bytes[end + 1] == '\\')
        return report(end + 2, report_of_string(bytes + 1));
    return ignored(end);
}

static Message character(const char *bytes, size_t count)
{
    const char *end = bytes;
    uint32_t code = text_decode(&end);
    if (code != TEXT_INVALID)
        return key((size_t)(end - bytes), code, false);
    bool may_go_on = count < 4 && (bytes[0] & 0xC0) == 0xC0;
    for (size_t i = 1; i < count; i++)
        may_go_on = may_go_on && (bytes[i] & 0xC0) == 0x80;
    return may_go_on ? incomplete : ignored(1);
}

/* Alt and a key is sent as ESC and that key, and means nothing to us. */
static Message with_alt(const char *bytes, size_t count)
{
    Message rest = character(bytes + 1, count - 1);
    return rest.kind == MESSAGE_INCOMPLETE ? rest : ignored(1 + rest.length);
}

static Message escape(const char *bytes, size_t count)
{
    if (count == 1)
        return incomplete;
    switch (bytes[1]) {
    case '[':
    case 'O': return control_sequence(bytes, count);
    case ']': return control_string(bytes, count, DIGITS);
    case '_': return control_string(bytes, count, "G");
    case 'P': return control_string(bytes, count, DIGITS ">!");
    default:
        return (unsigned char)bytes[1] < ' ' ? key(1, PRESS_ESCAPE, false) : with_alt(bytes, count);
    }
}

static Message first_message(const char *bytes, size_t count)
{
    switch (bytes[0]) {
    case '\0': return ignored(1);
    case '\033': return escape(bytes, count);
    case '\r':
    case '\n': return key(1, PRESS_ENTER, false);
    case '\b':
    case '\177': return key(1, PRESS_BACKSPACE, false);
    case '\t': return key(1, PRESS_TAB, false);
    default: return character(bytes, count);
    }
}

Message decode_message(const char *bytes, size_t count, bool final)
{
    Message message = first_message(bytes, count);
    if (message.kind != MESSAGE_INCOMPLETE || !final)
        return message;
    return bytes[0] == '\033' && count == 1 ? key(1, PRESS_ESCAPE, false) : ignored(count);
}
