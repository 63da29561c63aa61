/* A point file while it is read: its lines, what is known of its rows, and how the reading went.
 *
 * The first lines are kept, so that the format can be worked out before any row is read. The first
 * fault is kept too. After it the file seems to end, and nothing more is noted or refused; so a
 * reader treats a failure like the end, and point_reader.c tells the two apart. */
#pragma once

#include "base/source.h"
#include "pointfile/table/column_names.h"
#include "pointfile/table/notation.h"

/* Comments do not count toward this limit, nor do empty lines. */
#define MOST_FIRST_LINES 200
/* A file gets at most one note of each kind, and there are fewer kinds than this. */
#define MAX_NOTES 16

typedef struct {
    ColumnChoice columns;
    bool skip_empty;  /* rows with no coordinates are counted, and are no error */
    const char *path; /* only its extension is used; may be NULL */
} PointOptions;

/* Each choice that was made, and each line that was skipped; worded like errors. */
typedef struct {
    size_t count;
    Error items[MAX_NOTES];
} Notes;

/* How a line looks under the separator that suits it best. */
typedef struct {
    char separator;
    size_t width, numbers, words; /* the rest of the fields are empty */
    uint64_t pattern;             /* a hash of which fields are the numbers */
} LineForm;

typedef struct {
    char *text;
    size_t number;
    const char *comment; /* as from point_input_comment() */
    LineForm form;       /* zero for a comment */
} KeptLine;

typedef struct {
    char separator;
    size_t width;       /* fields in a row */
    size_t first_row;   /* among the kept lines */
    size_t least_width; /* if not 0, a row may have any width from this up */
    Fields header;      /* empty if there is none; its texts are in a kept line, or in `names` */
    FieldStore names;
    size_t header_line, width_line, count_line; /* numbers of lines in the file, or 0 */
    size_t count;                               /* of points, as the file announces it */
    bool count_may_be_point;
} RowLayout;

/* Those that hold the coordinates. */
typedef struct {
    int dim;
    size_t of_axis[MAX_DIM]; /* counted from 0 */
    bool chosen;             /* by the user */
    bool guessed;            /* taken only because they hold numbers */
    bool degrees;            /* as the file says, apart from their names */
} Columns;

/* Starts zeroed, but for the first three. */
typedef struct {
    const PointOptions *options;
    Notes *notes;
    Source *source;
    bool ended, failed;
    Error fault;

    KeptLine *kept;
    size_t kept_count, kept_capacity, next_kept;
    size_t uncommented[MOST_FIRST_LINES], uncommented_count; /* places in `kept` */

    Line raw;         /* the present line as the Source gave it, unless it is a kept one */
    const char *text; /* the same, cleaned; NULL until then */
    size_t line;      /* its number, and so that of the last point */
    bool held;        /* set this to be given the present line once more */
    Fields fields;    /* of the line that was split last */
    char *clean;
    size_t clean_capacity;
    iconv_t windows_1252; /* opened when it is first needed */

    RowLayout layout;
    Columns columns;
    Notation notation;
    size_t row_count, empty_rows, first_empty_line; /* the first includes the second */
} PointInput;

void point_input_clear(PointInput *input);
/* Of the file's name, without the dot; empty if there is none. */
Field point_input_extension(const PointInput *input);

/* Where to describe a fault; NULL if there has been one. point_input_fail() must follow. */
Error *point_input_fault(PointInput *input);
/* Ends the reading and returns false. A `line` other than 0 goes before the message. */
bool point_input_fail(PointInput *input, size_t line);
#define REFUSE_AT(input, line, ...)                                                                \
    (error_set(point_input_fault(input), __VA_ARGS__), point_input_fail(input, line))
#define REFUSE(input, ...) REFUSE_AT(input, (input)->line, __VA_ARGS__)

Error *point_input_new_note(PointInput *input);
#define NOTE(input, ...) error_set(point_input_new_note(input), __VA_ARGS__)

bool point_input_keep_first_lines(PointInput *input);
/* Splits a kept line into `fields`. */
const Fields *point_input_split(PointInput *input, size_t line, char separator);
/* The same for the words of line `place`, where comments do not count. Past the last, none. */
const Fields *point_input_words(PointInput *input, size_t place);

/* Moves to the next line of any kind. False at the end. */
bool point_input_advance(PointInput *input);
/* Sets `text` to the line as a programmer would have typed it: valid UTF-8, with the minus signs,
 * spaces and quotes of word processors turned into ASCII. Other bytes are read as Windows-1252. */
bool point_input_clean(PointInput *input);
/* Both, up to a line that is neither empty nor a comment. Its words are left in `fields`. */
bool point_input_next_line(PointInput *input);

/* Nothing but blanks and punctuation, as a spreadsheet saves an empty row. */
bool point_input_is_empty(const char *line);
/* The text after the comment sign, or NULL if the line is no comment. */
const char *point_input_comment(const char *line);
