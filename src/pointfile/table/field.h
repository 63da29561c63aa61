/* A clean line cut into fields. Quotes, the brackets of "(x, y)" and a closing comment go. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define MAX_COLUMNS 4096

/* As a separator, it stands for any run of spaces and tabs. */
#define BLANKS ' '

/* A view into the line, without the blanks around it. */
typedef struct {
    const char *text;
    size_t length;
    bool quoted;
} Field;

typedef enum { FIELDS_COMPLETE, FIELDS_OPEN_QUOTE, FIELDS_TOO_MANY } FieldsFault;

typedef struct {
    size_t count;
    size_t width; /* `count`, less the empty fields at the end */
    FieldsFault fault;
    Field items[MAX_COLUMNS];
} Fields;

void fields_split(Fields *fields, const char *line, char separator);
/* Empty past the last. */
Field fields_at(const Fields *fields, size_t column);

Field field_trimmed(const char *start, const char *end);
/* All of a string, without the blanks around it. */
Field field_of(const char *text);
/* These ignore letter case. `words` ends with NULL. */
bool field_equals(Field field, Field other);
bool field_is_among(Field field, const char *const *words);
#define FIELD_IS(field, ...) field_is_among(field, (const char *const[]){__VA_ARGS__, NULL})

/* For fields that must outlast their line. Starts zeroed. */
typedef struct {
    char text[1 << 16];
    size_t used;
} FieldStore;
/* Puts a copy of the field in that column, and empty ones in any gap. False if there is no room. */
bool fields_store(Fields *fields, size_t column, Field field, FieldStore *store);

/* Its start, safe to print, for use within one printf call. */
typedef struct {
    char text[48];
} Excerpt;
Excerpt field_excerpt(Field field);
Excerpt field_excerpt_line(const char *line);

static inline bool field_is_space(char character)
{
    return character == ' ' || character == '\t';
}
