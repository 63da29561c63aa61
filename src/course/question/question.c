#include "course/question/question.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"

void question_say(QuestionNote *note, const char *format, ...)
{
    char sentence[QUESTION_TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sentence, sizeof sentence, format, arguments);
    va_end(arguments);
    text_append(note->text, sizeof note->text, "%s%s", note->text[0] && sentence[0] ? " " : "",
                sentence);
}

QuestionShape *question_show(QuestionNote *note, const Space *space, QuestionShapeKind kind,
                             const char *label, const Coord *at, const Coord *to)
{
    note->shape_count += note->shape_count < QUESTION_MOST_SHAPES;
    QuestionShape *shape = &note->shapes[note->shape_count - 1];
    *shape = (QuestionShape){.kind = kind};
    text_copy(shape->label, sizeof shape->label, label);
    space_copy_point(space, at, shape->at);
    space_copy_point(space, to ? to : at, shape->to);
    return shape;
}

void question_append(QuestionNote *note, const QuestionNote *other)
{
    question_say(note, "%s", other->text);
    for (size_t i = 0; i < other->shape_count && note->shape_count < QUESTION_MOST_SHAPES; i++)
        note->shapes[note->shape_count++] = other->shapes[i];
}

size_t question_chosen(const Question *question, const QuestionAnswer *answer)
{
    Coord number = answer->number / COORD_ONE;
    bool valid =
        answer->number % COORD_ONE == 0 && number >= 1 && (size_t)number <= question->option_count;
    return valid ? (size_t)number - 1 : question->option_count;
}

QuestionAnswer question_choice(size_t option)
{
    return (QuestionAnswer){.count = 1, .number = (Coord)(option + 1) * COORD_ONE};
}

static bool read_decimal(const char *text, size_t length, Coord *number)
{
    char digits[64];
    for (; length > 0 && *text == ' '; length--)
        text++;
    while (length > 0 && text[length - 1] == ' ')
        length--;
    if (length > sizeof digits)
        return false;
    for (size_t i = 0; i < length; i++)
        digits[i] = (char)(text[i] == ',' ? '.' : text[i]);
    return coord_was_read(coord_parse(digits, length, number));
}

bool question_read_number(const char *text, QuestionAnswer *answer, Error *error)
{
    const char *slash = strchr(text, '/');
    Coord above, below = COORD_ONE;
    if (!read_decimal(text, strcspn(text, "/"), &above) ||
        (slash && !read_decimal(slash + 1, strlen(slash + 1), &below)) || below <= 0)
        return FAIL(error, "type a number, such as 7, 1.5 or 3/2");
    Wide twice = (Wide)2 * above * COORD_ONE / below, rounded = (twice + (twice < 0 ? -1 : 1)) / 2;
    if (rounded < -COORD_LIMIT || rounded > COORD_LIMIT)
        return FAIL(error, "that number is beyond 1000000000");
    *answer = (QuestionAnswer){.count = 1, .number = (Coord)rounded};
    return true;
}
