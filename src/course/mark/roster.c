/* A wrong match would be a wrong grade that nobody sees. So a course system's ID is looked for only
 * in the column that holds such IDs, and two students who claim one row both stay out of it. */
#include "course/mark/roster.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/must_allocate.h"
#include "engine/geometry/coord.h"

#define DIGITS "0123456789"
#define NONE SIZE_MAX
#define SEVERAL (SIZE_MAX - 1)
#define BLACKBOARD_MAXIMUM "[Total Pts:"
#define GROUP_SIGNS "' \u00A0\u202F\u2019" /* between thousands, besides a point or a comma */
#define LEAST_WORKSHEET_WIDTH 7

static size_t width_of(const Roster *roster)
{
    return roster->file.rows[roster->header].width;
}

static Phrase heading_of(const Roster *roster, size_t column)
{
    return csv_file_cell(&roster->file, roster->header, column);
}

static size_t column_headed(const Roster *roster, const char *heading)
{
    for (size_t column = 0; column < width_of(roster); column++)
        if (strcasecmp(heading_of(roster, column).text, heading) == 0)
            return column;
    return NONE;
}

static size_t count_filled(const CsvFile *file, size_t row, size_t most_columns)
{
    size_t filled = 0;
    for (size_t column = 0; column < file->rows[row].width && column < most_columns; column++)
        filled += *csv_file_cell(file, row, column).text != '\0';
    return filled;
}

/* Canvas puts rows about its assignments, which name no one, below the header. */
static bool is_student(const Roster *roster, size_t row)
{
    return row > roster->header && row != roster->points_row &&
           count_filled(&roster->file, row, roster->points_row ? 2 : NONE) > 0;
}

/* "Participant 4101" in each row's first cell, with the word in the language of the course. */
static bool looks_like_worksheet(const Roster *roster)
{
    Phrase word = {""};
    for (size_t row = 0; row < roster->file.count; row++) {
        Phrase cell = csv_file_cell(&roster->file, row, 0);
        char *number = cell.text + strcspn(cell.text, DIGITS);
        if (!is_student(roster, row))
            continue;
        if (!*number || number[strspn(number, DIGITS)])
            return false;
        *number = '\0';
        if (*word.text && strcmp(word.text, cell.text) != 0)
            return false;
        word = cell;
    }
    return strlen(word.text) > strlen("user") && width_of(roster) >= LEAST_WORKSHEET_WIDTH;
}

static void find_layout(Roster *roster)
{
    const CsvFile *file = &roster->file;
    size_t widest = 0;
    for (size_t row = 0; row < file->count; row++)
        if (count_filled(file, row, NONE) > widest)
            widest = count_filled(file, row, NONE);
    /* A title may stand above the header. */
    while (roster->header + 1 < file->count &&
           2 * count_filled(file, roster->header, NONE) <= widest)
        roster->header++;
    for (size_t row = roster->header + 1; row < file->count; row++)
        if (strstr(csv_file_cell(file, row, 0).text, "Points Possible"))
            roster->points_row = row;
}

/* The text that states the greatest grade of a row and a column; empty if nothing does. */
static Phrase maximum_text(const Roster *roster, size_t row, size_t column)
{
    Phrase heading = heading_of(roster, column);
    const char *total = strstr(heading.text, BLACKBOARD_MAXIMUM);
    size_t maximum = column_headed(roster, "Maximum Grade");
    if (total) {
        total += strcspn(total, DIGITS);
        size_t length = strspn(total, DIGITS ".," GROUP_SIGNS);
        while (length > 0 && !strchr(DIGITS, total[length - 1]))
            length--;
        return text_phrase("%.*s", (int)length, total);
    }
    if (roster->points_row)
        return csv_file_cell(&roster->file, roster->points_row, column);
    if (maximum == NONE && roster->participants == 0 && width_of(roster) >= LEAST_WORKSHEET_WIDTH)
        maximum = column + 1;
    return csv_file_cell(&roster->file, row, maximum);
}

/* As in Canvas's importer, the last point or comma is the decimal sign. 0 if it is no number. */
static double read_maximum(const char *text)
{
    Phrase plain = {""};
    for (const char *at = text; *at; at++)
        if (!strchr(".,", *at) || !strpbrk(at + 1, ".,"))
            text_append(plain.text, sizeof plain.text, "%c", *at == ',' ? '.' : *at);
    Coord value;
    return coord_was_read(coord_parse(plain.text, strlen(plain.text), &value))
               ? coord_to_double(value)
               : 0;
}

/* "1,000" and "1.000" are a thousand in one language, and 1 in another. */
static bool may_be_thousands(const char *text)
{
    const char *sign = text + strspn(text, DIGITS), *end = sign;
    while (*end == *sign && (*end == '.' || *end == ',') && strspn(end + 1, DIGITS) == 3)
        end += 4;
    return end > sign && !*end && sign > text && sign <= text + 3 && *text != '0';
}

static bool check_maximum(const Roster *roster, size_t row, Error *error)
{
    Phrase heading = heading_of(roster, roster->grade_column);
    Phrase maximum = maximum_text(roster, row, roster->grade_column);
    if (strstr(heading.text, BLACKBOARD_MAXIMUM))
        row = roster->header;
    else if (roster->points_row)
        row = roster->points_row;
    /* Moodle writes no sign between thousands, and may write three decimals. */
    bool is_unclear = roster->participants == NONE && may_be_thousands(maximum.text);
    return !*maximum.text || (!is_unclear && read_maximum(maximum.text) > 0) ||
           FAIL(error, "line %zu: the greatest grade of '%s' must be a positive number, not '%s'%s",
                roster->file.rows[row].line, heading.text, maximum.text,
                is_unclear ? ", which can be read in two ways; write it like 1000 or 1.00" : "");
}

static bool could_hold_grades(const Roster *roster, size_t column, const char *name)
{
    Phrase heading = heading_of(roster, column);
    if (name)
        return strncasecmp(heading.text, name, strlen(name)) == 0 &&
               (text_starts_with(heading.text + strlen(name), " (") ||
                text_starts_with(heading.text + strlen(name), " ["));
    if (roster->points_row || strstr(heading.text, BLACKBOARD_MAXIMUM))
        return strpbrk(maximum_text(roster, 0, column).text, "123456789") != NULL;
    return strcasecmp(heading.text, "Grade") == 0 || strcasecmp(heading.text, "Score") == 0 ||
           strcasecmp(heading.text, "Mark") == 0;
}

static bool find_grade_column(Roster *roster, const char *name, Error *error)
{
    if (name && (roster->grade_column = column_headed(roster, name)) != NONE)
        return true;
    char all[500] = "", possible[500] = "";
    size_t count = 0;
    for (size_t column = 0; column < width_of(roster); column++) {
        Phrase quoted = text_phrase("'%s'", heading_of(roster, column).text);
        text_list(all, sizeof all, quoted.text);
        if (could_hold_grades(roster, column, name)) {
            text_list(possible, sizeof possible, quoted.text);
            roster->grade_column = column;
            count++;
        }
    }
    if (name && count == 0)
        return FAIL(error, "there is no column '%.80s'; the columns are %s", name, all);
    return count == 1 || FAIL(error, "say which column takes the grades, with --column: %s",
                              count ? possible : all);
}

bool roster_read(Roster *roster, const char *path, const char *column, Error *error)
{
    *roster = (Roster){0};
    if (!csv_file_read(&roster->file, path, error))
        return false;
    find_layout(roster);
    if (roster->header + 1 >= roster->file.count)
        return FAIL(error, "a roster has a row of headings, and then a row for each student");
    roster->participants = looks_like_worksheet(roster) ? 0 : column_headed(roster, "Identifier");
    if (!find_grade_column(roster, column, error))
        return false;
    for (size_t row = 0; row < roster->file.count; row++)
        if (is_student(roster, row) && !check_maximum(roster, row, error))
            return false;
    return true;
}

/* What of a student is compared with a column. */
typedef enum { BY_ID, BY_NAME, BY_SHEET } KeyKind;

typedef struct {
    KeyKind kind;
    size_t column;
    bool is_group; /* so a student may have many rows */
} Key;

/* Letter case does not count, and an email address stands for the part before its "@". A
 * spreadsheet may have added ".0" to a number, and Moodle writes a space for each "_" of a name. */
static Phrase folded(const char *text)
{
    Phrase key = text_phrase("%.*s", (int)strcspn(text, "@"), text);
    char *after_digits = key.text + strspn(key.text, DIGITS);
    if (strcmp(after_digits, ".0") == 0)
        *after_digits = '\0';
    for (char *at = key.text; *at; at++)
        *at = (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at == '_' ? ' ' : *at);
    return key;
}

static void claim(size_t *place, size_t claimant)
{
    *place = *place == NONE ? claimant : SEVERAL;
}

/* Each row of `owners` gets its student of this system. Returns how many students have a row. */
static size_t match(const Roster *roster, const Students *students, SenderSystem system, Key key,
                    size_t *owners)
{
    json_t *index = must_have(json_object()); /* from a key to its rows */
    for (size_t row = 0; row < roster->file.count; row++) {
        Phrase cell = folded(csv_file_cell(&roster->file, row, key.column).text);
        const char *text = cell.text;
        if (key.column == roster->participants && key.kind == BY_ID)
            text += strcspn(text, DIGITS);
        if (!*text || !is_student(roster, row))
            continue;
        if (!json_object_get(index, text))
            json_object_set_new(index, text, json_array());
        json_array_append_new(json_object_get(index, text), json_integer((json_int_t)row));
    }
    size_t matched = 0;
    for (size_t i = 0; i < students->count; i++) {
        const Student *student = &students->items[i];
        const char *texts[] = {student->who.id, student->who.name, student->counted->terms.student};
        const json_t *rows = json_object_get(index, folded(texts[key.kind]).text);
        if (student->who.system != system || !rows || (json_array_size(rows) > 1 && !key.is_group))
            continue;
        matched++;
        for (size_t k = 0; owners && k < json_array_size(rows); k++)
            claim(&owners[json_integer_value(json_array_get(rows, k))], i);
    }
    json_decref(index);
    return matched;
}

/* Canvas's own "ID" is a number that another system's ID, or an anonymous one, could equal. */
static size_t column_of_ids(const Roster *roster, SenderSystem system)
{
    if (system == SENDER_MOODLE && roster->participants != NONE)
        return roster->participants;
    if (system == SENDER_BLACKBOARD && column_headed(roster, "Username") != NONE)
        return column_headed(roster, "Username");
    return system == SENDER_CANVAS || (system && !roster->points_row) ? column_headed(roster, "ID")
                                                                      : NONE;
}

/* Moodle names a group's work by the group, and by a number that is no participant's. In a
 * worksheet of another language, the groups are in a column after the names. */
static size_t column_of_groups(const Roster *roster, const Students *students)
{
    Key key = {BY_NAME, column_headed(roster, "Group"), true};
    if (match(roster, students, SENDER_MOODLE, key, NULL))
        return key.column;
    bool is_translated = roster->participants == 0 && column_headed(roster, "Identifier") == NONE;
    for (key.column = 2; is_translated && key.column < width_of(roster); key.column++)
        if (2 * match(roster, students, SENDER_MOODLE, key, NULL) > students->count)
            return key.column;
    return NONE;
}

static Key choose_key(const Roster *roster, const Students *students, SenderSystem system)
{
    size_t groups = system == SENDER_MOODLE ? column_of_groups(roster, students) : NONE;
    if (groups != NONE)
        return (Key){BY_NAME, groups, true};
    Key best = {BY_ID, column_of_ids(roster, system), false};
    if (best.column != NONE)
        return best;
    size_t most = 0;
    for (KeyKind kind = BY_NAME; kind <= BY_SHEET; kind++) {
        for (size_t column = 0; column < width_of(roster); column++) {
            Key key = {kind, column, false};
            size_t matched =
                column == roster->grade_column ? 0 : match(roster, students, system, key, NULL);
            best = matched > most ? key : best;
            most = matched > most ? matched : most;
        }
    }
    return best;
}

static void fill_row(Roster *roster, size_t row, const Student *student)
{
    Phrase stated = maximum_text(roster, row, roster->grade_column);
    double score = (double)student->counted->score;
    double grade =
        *stated.text ? score * read_maximum(stated.text) / (double)student->max_score : score;
    char *fill = roster->file.rows[row].fill;
    /* The systems show two decimals. Rounding must not pass the maximum, which they would refuse.
     */
    Coord hundredth = COORD_ONE / 100, exact = coord_from_double(grade);
    Coord rounded = (exact + hundredth / 2) / hundredth * hundredth;
    text_copy(fill, sizeof roster->file.rows->fill,
              coord_text(student->counted->score == student->max_score ? exact : rounded).text);
    const char *comma = strrchr(stated.text, ',');
    if (comma && !strchr(comma, '.') && strchr(fill, '.'))
        *strchr(fill, '.') = ',';
}

static Phrase row_phrase(const Roster *roster, size_t row)
{
    Phrase phrase = text_phrase("line %zu", roster->file.rows[row].line);
    for (size_t column = 0; column < 2; column++)
        if (column != roster->grade_column && *csv_file_cell(&roster->file, row, column).text)
            text_list(phrase.text, sizeof phrase.text,
                      csv_file_cell(&roster->file, row, column).text);
    return phrase;
}

static void find_owners(const Roster *roster, const Students *students, size_t *owners,
                        RosterListener *tell)
{
    bool present[SENDER_SYSTEM_COUNT] = {false};
    for (size_t i = 0; i < students->count; i++)
        present[students->items[i].who.system] = true;
    for (size_t row = 0; row < roster->file.count; row++)
        owners[row] = NONE;
    for (SenderSystem system = 0; system < SENDER_SYSTEM_COUNT; system++) {
        Key key = present[system] ? choose_key(roster, students, system) : (Key){.column = NONE};
        if (key.column != NONE && match(roster, students, system, key, owners) && key.kind != BY_ID)
            tell(key.kind == BY_NAME ? "the names in the paths are matched with this column"
                                     : "the IDs in the sheets are matched with this column",
                 heading_of(roster, key.column).text);
    }
}

size_t roster_fill(Roster *roster, const Students *students, RosterListener *tell)
{
    size_t *owners = must_allocate(roster->file.count, sizeof *owners), left_out = 0;
    bool *has_row = must_allocate(students->count, sizeof *has_row);
    find_owners(roster, students, owners, tell);
    bool scaled = true;
    for (size_t row = 0; row < roster->file.count; row++) {
        if (owners[row] == SEVERAL) {
            tell("claimed by several students, so not filled", row_phrase(roster, row).text);
        } else if (owners[row] != NONE) {
            const Student *student = &students->items[owners[row]];
            if (!students_is_other_work(students, student))
                fill_row(roster, row, student);
            has_row[owners[row]] = true;
            scaled &= *maximum_text(roster, row, roster->grade_column).text != '\0';
        } else if (is_student(roster, row)) {
            tell("missing", row_phrase(roster, row).text);
        }
    }
    if (!scaled)
        tell("where no maximum is stated, the scores are not scaled",
             heading_of(roster, roster->grade_column).text);
    for (size_t i = 0; i < students->count; i++) {
        const Student *student = &students->items[i];
        left_out += !has_row[i] || students_is_other_work(students, student);
        if (!has_row[i])
            tell(student->who.system == SENDER_CANVAS_ANONYMOUS
                     ? "matches no one, as marking is anonymous"
                     : "matches no one",
                 student->counted->file->path);
        else if (students_is_other_work(students, student))
            tell("not filled, as others have another maximum; give the options that you set",
                 student->counted->file->path);
    }
    free(owners);
    free(has_row);
    return left_out;
}
