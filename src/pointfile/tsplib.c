#include "pointfile/tsplib.h"

#include <string.h>

#include "pointfile/number.h"

static Cell keyword(const char *line)
{
    line += strspn(line, " \t");
    return (Cell){.text = line, .length = strcspn(line, " \t:")};
}

static Cell value(const char *line)
{
    Cell key = keyword(line);
    const char *rest = key.text + key.length;
    return cell_trimmed(rest + strspn(rest, " \t:"), rest + strlen(rest));
}

static bool has_keyword(const char *line, const char *word)
{
    return cell_is_among(keyword(line), (const char *const[]){word, NULL});
}

TsplibLine tsplib_classify(const char *line)
{
    static const char *const sections[] = {
        "NODE_COORD_SECTION",  "DISPLAY_DATA_SECTION", "DEPOT_SECTION",
        "DEMAND_SECTION",      "EDGE_DATA_SECTION",    "FIXED_EDGES_SECTION",
        "EDGE_WEIGHT_SECTION", "TOUR_SECTION",         NULL,
    };
    if (value(line).length > 0)
        return TSPLIB_DATA;
    if (has_keyword(line, "EOF"))
        return TSPLIB_END;
    return cell_is_among(keyword(line), sections) ? TSPLIB_SECTION : TSPLIB_DATA;
}

bool tsplib_recognise(const Head *head)
{
    for (size_t i = 0; i < head->count; i++) {
        if (tsplib_classify(head->lines[i].text) == TSPLIB_SECTION)
            return true;
        if (head->lines[i].shape.numbers > 1 && !strchr(head->lines[i].text, ':'))
            break;
    }
    return false;
}

bool tsplib_find_layout(Layout *layout, Head *head, Error *error)
{
    const HeadLine *line = head->lines;
    for (; tsplib_classify(line->text) != TSPLIB_SECTION; line++)
        if (has_keyword(line->text, "DIMENSION") &&
            cell_read_count(value(line->text), &layout->count))
            layout->count_line = line->number;
    if (!has_keyword(line->text, "NODE_COORD_SECTION") &&
        !has_keyword(line->text, "DISPLAY_DATA_SECTION"))
        return FAIL(error,
                    "line %zu: this TSPLIB file begins with %s, not with the coordinates of "
                    "its nodes",
                    line->number, cell_excerpt(keyword(line->text)).text);

    size_t first = line - head->lines + 1;
    while (first < head->count && head->lines[first].comment)
        first++;
    if (first == head->count || head->lines[first].shape.width < 2)
        return FAIL(error, "no points: no node and its coordinates follow line %zu", line->number);
    layout->tsplib = true;
    layout->separator = BLANKS;
    layout->first_row = first;
    layout->width = head_split(head, first, BLANKS)->width;
    layout->width_line = head->lines[first].number;
    return true;
}
