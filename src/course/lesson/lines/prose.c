/* A lesson's sentences, with this game's numbers filled in. */
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "course/lesson/lines/step.h"

enum { USUAL_DECIMALS = 3, MOST_DECIMALS = 9 };

static Phrase number_phrase(double number, int decimals)
{
    if (fabs(number) >= 1e15)
        return text_phrase("%.3g", number);
    Phrase phrase = text_phrase("%.*f", decimals, number);
    size_t length = strlen(phrase.text);
    while (phrase.text[length - 1] == '0')
        length--;
    phrase.text[length - (phrase.text[length - 1] == '.')] = '\0';
    return strcmp(phrase.text, "-0") == 0 ? (Phrase){"0"} : phrase;
}

static Phrase value_phrase(const Space *space, const Value *value)
{
    if (!value->is_vector)
        return number_phrase(value->at[0], USUAL_DECIMALS);
    const Coord step = COORD_ONE / 1000;
    Coord point[LESSON_MOST_DIM];
    value_to_point(space, value, point);
    for (int i = 0; i < space->dim; i++)
        point[i] = coord_round(point[i], step);
    return point_phrase(space, point);
}

/* A false claim is shown with the relation that does hold. Numbers that are said to differ get as
 * many decimals as it takes to see it. */
static void add_comparison(Paragraph *paragraph, const Claim *claim)
{
    static const char *const signs[][2] = {
        [RELATION_AT_MOST] = {">", "≤"}, [RELATION_AT_LEAST] = {"<", "≥"},
        [RELATION_LESS] = {"≥", "<"},    [RELATION_MORE] = {"≤", ">"},
        [RELATION_EQUAL] = {"≠", "="},
    };
    double left = claim->left.at[0], right = claim->right.at[0];
    bool strict = claim->relation == RELATION_LESS || claim->relation == RELATION_MORE;
    int decimals = USUAL_DECIMALS;
    bool alike;
    while ((alike = strict == claim->holds && strcmp(number_phrase(left, decimals).text,
                                                     number_phrase(right, decimals).text) == 0) &&
           decimals < MOST_DECIMALS)
        decimals++;
    text_append(paragraph->text, sizeof paragraph->text, "%s%s\u00A0%s\u00A0%s",
                !alike         ? ""
                : left > right ? "just over "
                               : "just under ",
                number_phrase(left, decimals).text, signs[claim->relation][claim->holds],
                number_phrase(right, decimals).text);
    paragraph->refuted |= !claim->holds;
}

static bool add_braces(Paragraph *paragraph, const Scope *scope, const char **cursor, Error *error)
{
    char inside[LESSON_LONGEST_LINE + 1];
    size_t length = strcspn(*cursor, "}");
    if (!(*cursor)[length])
        return FAIL(error, "a '{' is not closed on its line; write \\{ for a brace");
    snprintf(inside, sizeof inside, "%.*s", (int)length, *cursor);
    *cursor += length + 1;
    Claim claim;
    if (!expression_claim(scope, inside, &claim, error))
        return false;
    if (claim.relation)
        add_comparison(paragraph, &claim);
    else
        text_append(paragraph->text, sizeof paragraph->text, "%s",
                    value_phrase(scope->position->space, &claim.left).text);
    return true;
}

/* Where the exponent ends that starts here: a word or a number, {braces} or (brackets). */
static const char *exponent_end(const char *start)
{
    if (*start == '{' || *start == '(') {
        const char *close = strchr(start, *start == '{' ? '}' : ')');
        return close ? close + 1 : start;
    }
    const char *word = start + (*start == '-'), *end = word;
    while (isalnum((unsigned char)*end) ||
           (end > word && *end == '.' && isdigit((unsigned char)end[1])))
        end++;
    return end > word ? end : start;
}

bool prose_add(Paragraph *paragraph, const Scope *scope, const char *line, bool raises,
               Error *error)
{
    char *text = paragraph->text;
    const size_t size = sizeof paragraph->text;
    const char *start = line, *raised_to = NULL; /* the end of the exponent being read */
    bool bracketed = false;
    if (text[0])
        text_append(text, size, " ");
    while (*line || raised_to) {
        if (raised_to && line >= raised_to - bracketed) {
            text_append(text, size, "%c", RUN_RAISED);
            line += bracketed && line < raised_to;
            raised_to = NULL;
            continue;
        }
        char sign = *line++;
        if (sign == '{') {
            if (!add_braces(paragraph, scope, &line, error))
                return false;
        } else if (sign == '^' && raises && !raised_to && line - 1 > start && line[-2] != ' ' &&
                   exponent_end(line) > line) {
            text_append(text, size, "%c", RUN_RAISED);
            raised_to = exponent_end(line);
            line += bracketed = *line == '(';
        } else if (sign == '*' || sign == '~') {
            text_append(text, size, "%s", sign == '*' ? (char[]){RUN_STRONG, '\0'} : "\u00A0");
        } else {
            line -= sign != '\\' || !*line || !strchr(LESSON_SPECIAL, *line);
            const char *plain = line;
            text_decode(&line);
            /* Text is copied a run at a time, since a lesson is replayed at every key. */
            line += raised_to ? 0 : strcspn(line, "{*~^\\");
            text_append(text, size, "%.*s", (int)(line - plain), plain);
        }
    }
    /* Text is cut between characters, so a full buffer may have a few bytes to spare. */
    return strlen(text) + 5 < size ||
           FAIL(error, "this paragraph is too long; split it with an empty line");
}
