#include "pointfile/tsplib.h"

#include <string.h>

#include "pointfile/notation.h"

static Field keyword(const char *line)
{
    line += strspn(line, " \t");
    return (Field){.text = line, .length = strcspn(line, " \t:")};
}

static Field value(const char *line)
{
    Field key = keyword(line);
    const char *rest = key.text + key.length;
    return field_trimmed(rest + strspn(rest, " \t:"), rest + strlen(rest));
}

#define HAS_KEYWORD(line, ...)                                                                     \
    field_is_among(keyword(line), (const char *const[]){__VA_ARGS__, NULL})

TsplibLine tsplib_classify(const char *line)
{
    static const char *const sections[] = {
        "NODE_COORD_SECTION",  "DISPLAY_DATA_SECTION", "DEPOT_SECTION",
        "DEMAND_SECTION",      "EDGE_DATA_SECTION",    "FIXED_EDGES_SECTION",
        "EDGE_WEIGHT_SECTION", "TOUR_SECTION",         NULL,
    };
    if (value(line).length > 0)
        return TSPLIB_DATA;
    if (HAS_KEYWORD(line, "EOF"))
        return TSPLIB_END;
    return field_is_among(keyword(line), sections) ? TSPLIB_SECTION : TSPLIB_DATA;
}

bool tsplib_recognise(const FirstLines *top)
{
    for (size_t i = 0; i < top->count; i++) {
        if (tsplib_classify(top->lines[i].text) == TSPLIB_SECTION)
            return true;
        if (top->lines[i].form.numbers > 1 && !strchr(top->lines[i].text, ':'))
            break;
    }
    return false;
}

bool tsplib_find_layout(RowLayout *layout, FirstLines *top, Error *error)
{
    const KeptLine *line = top->lines;
    for (; tsplib_classify(line->text) != TSPLIB_SECTION; line++)
        if (HAS_KEYWORD(line->text, "DIMENSION") &&
            notation_read_count(value(line->text), &layout->count))
            layout->count_line = line->number;
    if (!HAS_KEYWORD(line->text, "NODE_COORD_SECTION", "DISPLAY_DATA_SECTION"))
        return FAIL(error,
                    "line %zu: this TSPLIB file begins with %s, not with the coordinates of "
                    "its nodes",
                    line->number, field_excerpt(keyword(line->text)).text);

    size_t first = line - top->lines + 1;
    while (first < top->count && top->lines[first].comment)
        first++;
    if (first == top->count || top->lines[first].form.width < 2)
        return FAIL(error, "no points: no node and its coordinates follow line %zu", line->number);
    layout->tsplib = true;
    layout->separator = BLANKS;
    layout->first_row = first;
    layout->width = first_lines_split(top, first, BLANKS)->width;
    layout->width_line = top->lines[first].number;
    return true;
}
