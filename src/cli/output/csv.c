#include "cli/output/csv.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "base/must_allocate.h"
#include "base/text.h"

static bool starts_formula(const char *text)
{
    text += strspn(text, " \"");
    return *text && strchr("=+-@", *text);
}

static bool is_month(const char *word, size_t length)
{
    static const char *const months[] = {"january",   "february", "march",    "april",
                                         "may",       "june",     "july",     "august",
                                         "september", "october",  "november", "december"};
    for (size_t i = 0; length >= 3 && i < COUNT_OF(months); i++)
        if (strncasecmp(word, months[i], length) == 0)
            return true;
    return false;
}

/* Such as "007", "1e5", "TRUE", or "april7", which would become a date. */
static bool looks_like_value(const char *text)
{
    static const char numeric[] = "0123456789 .,:/+-%$()";
    const char *word = text + strspn(text, numeric);
    size_t length = strcspn(word, numeric);
    if (word[length + strspn(word + length, numeric)])
        return false;
    if (!strpbrk(text, "0123456789"))
        return strcasecmp(text, "true") == 0 || strcasecmp(text, "false") == 0;
    return length == 0 || (length == 1 && strchr("eE", *word)) || is_month(word, length);
}

static void print_text(const char *raw)
{
    char *text = must_have(strdup(raw));
    text_clean(text);
    putchar('"');
    if (starts_formula(text) || looks_like_value(text))
        putchar('\'');
    for (const char *at = text; *at; at++) {
        putchar(*at);
        if (*at == '"')
            putchar('"');
        /* Where the comma is the decimal sign, spreadsheets start a cell at each semicolon. */
        if (*at == ';' && starts_formula(at + 1))
            putchar('\'');
    }
    putchar('"');
    free(text);
}

/* A list of texts shares one cell. */
static void print_list(const json_t *list)
{
    size_t size = 1;
    for (size_t i = 0; i < json_array_size(list); i++)
        size += json_string_length(json_array_get(list, i)) + strlen(", ");
    char *text = must_allocate(size, 1), *end = text;
    for (size_t i = 0; i < json_array_size(list); i++)
        end = stpcpy(stpcpy(end, i ? ", " : ""), json_string_value(json_array_get(list, i)));
    print_text(text);
    free(text);
}

static void print_cell(const json_t *value)
{
    if (json_is_string(value))
        print_text(json_string_value(value));
    else if (json_is_string(json_array_get(value, 0)))
        print_list(value);
    else if (json_is_integer(value))
        printf("%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else if (json_is_real(value))
        printf("%.15g", json_real_value(value));
    else if (json_is_boolean(value))
        fputs(json_is_true(value) ? "true" : "false", stdout);
}

static const json_t *find_value(const json_t *line, const char *column)
{
    const char *ending = strrchr(column, '_');
    if (!ending || json_object_get(line, column))
        return json_object_get(line, column);
    Phrase key = text_phrase("%.*s", (int)(ending - column), column);
    return json_array_get(json_object_get(line, key.text), strcmp(ending, "_upper") == 0);
}

void csv_print_header(const char *const *columns)
{
    for (; *columns; columns++)
        printf("%s%c", *columns, columns[1] ? ',' : '\n');
}

void csv_print_row(const char *const *columns, json_t *line)
{
    for (; *columns; columns++) {
        print_cell(find_value(line, *columns));
        putchar(columns[1] ? ',' : '\n');
    }
    json_decref(line);
}
