#include "tui/terminal/decoder.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"

#define BACKGROUND_ANSWER ESC "]11;"
#define NUMBER_LIMIT 99999

enum { MOUSE_LEFT = 0, MOUSE_RELEASE = 3, MOUSE_DRAG = 32, MOUSE_WHEEL = 64, MOUSE_MODIFIERS = 28 };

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
    if (x < 1 || y < 1)
        return ignored(length);
    return (Message){.kind = MESSAGE_EVENT, .length = length, .event = event};
}

/* ESC [ M and three bytes, each 32 above its value. It cannot count past column 223. */
static Message old_mouse(const char *bytes, size_t count)
{
    const unsigned char *values = (const unsigned char *)bytes + 3;
    return count < 6 ? incomplete : mouse(6, values[0] - ' ', values[1] - ' ', values[2] - ' ');
}

static void read_numbers(const char *text, int numbers[3])
{
    for (int i = 0; i < 3; i++) {
        for (; isdigit((unsigned char)*text); text++)
            if (numbers[i] < NUMBER_LIMIT)
                numbers[i] = numbers[i] * 10 + (*text - '0');
        if (*text++ != ';')
            return;
    }
}

/* ESC [ or ESC O, then parameters, then one last character. */
static Message control_sequence(const char *bytes, size_t count)
{
    if (bytes[1] == '[' && bytes[2] == 'M')
        return old_mouse(bytes, count);
    if (bytes[1] == '[' && bytes[2] == '[') /* F1 to F5 of the Linux console */
        return count < 4 ? incomplete : ignored(4);

    size_t end = 2 + strspn(bytes + 2, "0123456789:;<=>?");
    if (end == count)
        return incomplete;
    char last = bytes[end];
    if (last < ' ' || last > '~') /* cut short by the next key */
        return end == 2 ? key(1, PRESS_ESCAPE, false) : ignored(end);

    size_t length = end + 1;
    if (bytes[2] == '?')
        return (Message){.kind = last == 'c' ? MESSAGE_IDENTITY : MESSAGE_IGNORED,
                         .length = length};
    int numbers[3] = {0};
    if (bytes[2] != '<') {
        read_numbers(bytes + 2, numbers);
        return special_key(length, last, numbers[0], numbers[1]);
    }
    read_numbers(bytes + 3, numbers);
    if (last == 'm' && (numbers[0] & ~MOUSE_MODIFIERS) == MOUSE_LEFT)
        return mouse(length, MOUSE_RELEASE, numbers[1], numbers[2]);
    return last == 'M' ? mouse(length, numbers[0], numbers[1], numbers[2]) : ignored(length);
}

/* "rgb:ffff/ffff/dddd", with one to four digits a channel. */
static Message background(size_t length, const char *colour)
{
    static const double weights[] = {0.299, 0.587, 0.114};
    const char *cursor = colour + strspn(colour, "rgba");
    double brightness = 0;
    for (size_t i = 0; i < COUNT_OF(weights); i++) {
        if (*cursor++ != (i == 0 ? ':' : '/'))
            return ignored(length);
        size_t digits = strspn(cursor, "0123456789abcdefABCDEF");
        if (digits < 1 || digits > 4)
            return ignored(length);
        brightness += weights[i] * (double)strtol(cursor, NULL, 16) / ((1 << (4 * digits)) - 1);
        cursor += digits;
    }
    return (Message){.kind = MESSAGE_BACKGROUND, .length = length, .light = brightness > 0.5};
}

/* It ends with BEL or with ESC \. */
static Message background_answer(const char *bytes, size_t count)
{
    size_t start = strlen(BACKGROUND_ANSWER);
    if (strncmp(bytes, BACKGROUND_ANSWER, count < start ? count : start) != 0)
        return key(1, PRESS_ESCAPE, false);
    if (count < start)
        return incomplete;
    size_t end = start + strcspn(bytes + start, "\a" ESC);
    if (bytes[end] == '\a')
        return background(end + 1, bytes + start);
    if (end + 1 >= count)
        return incomplete;
    return background(bytes[end + 1] == '\\' ? end + 2 : end, bytes + start);
}

static Message escape(const char *bytes, size_t count)
{
    if (count == 1)
        return incomplete;
    if (bytes[1] == '[' || bytes[1] == 'O')
        return control_sequence(bytes, count);
    return background_answer(bytes, count);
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
    return bytes[0] == '\033' && count <= 2 ? key(1, PRESS_ESCAPE, false) : ignored(count);
}
