#include "pointfile/table/field.h"

#include <string.h>

#include "base/text.h"

#define OPENING_BRACKETS "([{"
#define CLOSING_BRACKETS ")]}"

static bool is_one_of(char character, const char *set)
{
    return character && strchr(set, character);
}

static const char *skip_forward(const char *at, const char *end, const char *set)
{
    while (at < end && is_one_of(*at, set))
        at++;
    return at;
}

static const char *skip_back(const char *start, const char *at, const char *set)
{
    while (at > start && is_one_of(at[-1], set))
        at--;
    return at;
}

static bool holds_any(const char *at, const char *end, const char *set)
{
    return at + strcspn(at, set) < end;
}

Field field_trimmed(const char *start, const char *end)
{
    while (start < end && field_is_space(*start))
        start++;
    while (end > start && field_is_space(end[-1]))
        end--;
    return (Field){.text = start, .length = end - start};
}

Field field_of(const char *text)
{
    return field_trimmed(text, text + strlen(text));
}

/* "1 2 # note" has a comment, but the names in "Store #5, 1, 2" and "1, 2, http://a" do not. */
static const char *end_before_comment(const char *line)
{
    if (!strpbrk(line, "#/"))
        return line + strlen(line);
    bool quoted = false;
    char last = '\0'; /* that is not blank */
    const char *at = line;
    for (; *at; at++) {
        quoted ^= *at == '"';
        size_t sign = *at == '#' ? 1 : at[0] == '/' && at[1] == '/' ? 2 : 0;
        if (sign && last && !quoted) {
            bool stands_alone = field_is_space(at[-1]) && at[sign] == ' ';
            if (stands_alone || is_one_of(last, "0123456789" CLOSING_BRACKETS))
                break;
        }
        if (!field_is_space(*at))
            last = *at;
    }
    return at;
}

static void add(Fields *fields, Field field)
{
    if (fields->count == MAX_COLUMNS) {
        fields->fault = FIELDS_TOO_MANY;
        return;
    }
    fields->items[fields->count++] = field;
    if (field.length > 0)
        fields->width = fields->count;
}

/* Narrows the line to the inside of "(1, 2)" or "A = (1, 2)", keeping the name as a field. A lone
 * "(2)" may be an accountant's -2, and "(1, 2) (3, 4)" is not one point: those are left to fail. */
static void unwrap_tuple(Fields *fields, const char **start, const char **end)
{
    const char *opening = *start + strcspn(*start, OPENING_BRACKETS);
    if (opening >= *end)
        return;
    const char *closed = skip_back(opening, *end, " \t,;\"");
    const char *first = skip_forward(opening, closed, OPENING_BRACKETS " ");
    const char *last = skip_back(first, closed, CLOSING_BRACKETS " ");
    if (last == closed || !holds_any(first, last, " \t,;") ||
        holds_any(first, last, OPENING_BRACKETS CLOSING_BRACKETS))
        return;
    const char *name = skip_forward(*start, opening, " \t\"");
    const char *name_end = skip_back(name, opening, " \t\",;:=");
    if (name < name_end) {
        if (is_one_of(*name, "0123456789+-.") || holds_any(name, name_end, "\t,;"))
            return;
        add(fields, field_trimmed(name, name_end));
    }
    *start = first;
    *end = last;
}

static const char *find_separator(const char *at, const char *end, char separator)
{
    while (at < end && *at != separator && !(separator == BLANKS && *at == '\t'))
        at++;
    return at;
}

/* Two quotes in a row stand for one. */
static const char *find_closing_quote(const char *opening, const char *end)
{
    for (const char *at = opening + 1; at < end; at++) {
        if (*at != *opening)
            continue;
        if (at + 1 == end || at[1] != *opening)
            return at;
        at++;
    }
    return NULL;
}

/* Returns where the field ends. A single quote that is not closed is an apostrophe. */
static const char *take_cell(Fields *fields, const char *at, const char *end, char separator)
{
    bool opens = at < end && (*at == '"' || *at == '\'');
    const char *closing = opens ? find_closing_quote(at, end) : NULL;
    if (opens && !closing && *at == '"')
        fields->fault = FIELDS_OPEN_QUOTE;
    const char *stop = find_separator(closing ? closing : at, end, separator);
    Field field = field_trimmed(at, stop);
    if (closing && closing == field.text + field.length - 1) {
        field = field_trimmed(at + 1, closing);
        field.quoted = true;
    }
    add(fields, field);
    return stop;
}

void fields_split(Fields *fields, const char *line, char separator)
{
    fields->count = fields->width = 0;
    fields->fault = FIELDS_COMPLETE;
    const char *at = line, *end = end_before_comment(line);
    unwrap_tuple(fields, &at, &end);
    if (separator == BLANKS)
        end = skip_back(at, end, " \t,;"); /* as the rows of a matrix end */
    for (; fields->fault != FIELDS_TOO_MANY; at++) {
        while (at < end && field_is_space(*at) && (*at != separator || separator == BLANKS))
            at++;
        if (at == end && separator == BLANKS)
            return;
        at = take_cell(fields, at, end, separator);
        if (at == end)
            return;
    }
}

Field fields_at(const Fields *fields, size_t column)
{
    return column < fields->count ? fields->items[column] : (Field){.text = ""};
}

bool fields_store(Fields *fields, size_t column, Field field, FieldStore *store)
{
    if (column >= MAX_COLUMNS || field.length >= sizeof store->text - store->used)
        return false;
    field.text = memcpy(store->text + store->used, field.text, field.length);
    store->used += field.length + 1;
    while (fields->count <= column)
        fields->items[fields->count++] = (Field){.text = ""};
    fields->items[column] = field;
    fields->width = fields->count;
    return true;
}

/* ASCII and Latin-1, whatever the locale. In UTF-8 the latter's capitals follow a 0xC3. */
static int lower_case_at(Field field, size_t i)
{
    int byte = (unsigned char)field.text[i];
    bool accented = i > 0 && (unsigned char)field.text[i - 1] == 0xC3 && byte < 0x9F;
    return accented || (byte >= 'A' && byte <= 'Z') ? byte + 0x20 : byte;
}

bool field_equals(Field field, Field other)
{
    if (field.length != other.length)
        return false;
    for (size_t i = 0; i < field.length; i++)
        if (lower_case_at(field, i) != lower_case_at(other, i))
            return false;
    return true;
}

bool field_is_among(Field field, const char *const *words)
{
    for (; *words; words++)
        if (field_equals(field, (Field){.text = *words, .length = strlen(*words)}))
            return true;
    return false;
}

Excerpt field_excerpt(Field field)
{
    Excerpt excerpt = {""};
    size_t room = sizeof excerpt.text - strlen("...");
    text_append(excerpt.text, room, "%.*s", (int)field.length, field.text);
    if (field.length >= room)
        text_append(excerpt.text, sizeof excerpt.text, "...");
    for (char *tab = excerpt.text; (tab = strchr(tab, '\t'));)
        *tab = ' ';
    text_clean(excerpt.text);
    return excerpt;
}

Excerpt field_excerpt_line(const char *line)
{
    return field_excerpt(field_of(line));
}
