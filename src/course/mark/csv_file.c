#include "course/mark/csv_file.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "course/mark/submissions.h"

#define BYTE_ORDER_MARK "\uFEFF"

/* Frees `bytes`, and gives NULL if they are not text of that encoding. */
static char *convert(char *bytes, size_t *size, const char *from, const char *to)
{
    size_t most = 2 * *size, room = most;
    char *converted = must_allocate(most + 1, 1), *in = bytes, *out = converted;
    iconv_t converter = iconv_open(to, from);
    bool known = (intptr_t)converter != -1;
    bool done = known && iconv(converter, &in, size, &out, &room) != (size_t)-1;
    if (known)
        iconv_close(converter);
    *size = most - room;
    free(bytes);
    if (done)
        return converted;
    free(converted);
    return NULL;
}

/* Moves to the end of the cell. NULL if its quote is never closed. */
static const char *skip_cell(const char *at, char separator)
{
    at += strspn(at, " ");
    while (*at == '"') {
        at = strchr(at + 1, '"');
        if (!at)
            return NULL;
        at++;
    }
    return at + strcspn(at, (char[]){separator, '\r', '\n', '\0'});
}

static bool split(CsvFile *file, char separator, Error *error)
{
    const char *text = file->text, *at = text, *counted = text;
    at += text_starts_with(text, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    file->separator = separator;
    file->count = file->cell_count = 0;
    for (size_t line = 1; *at; at += text_starts_with(at, "\r\n") ? 2 : *at != '\0') {
        for (; counted < at; counted++)
            line += *counted == '\n' || (*counted == '\r' && counted[1] != '\n');
        MUST_RESERVE(file->rows, file->capacity, file->count + 1);
        CsvRow *row = &file->rows[file->count++];
        *row = (CsvRow){.first_cell = file->cell_count, .line = line};
        do {
            const char *start = at + (row->width++ > 0);
            if (!(at = skip_cell(start, separator)))
                return FAIL(error, "line %zu: a quotation mark is never closed", line);
            MUST_RESERVE(file->cells, file->cell_capacity, file->cell_count + 1);
            file->cells[file->cell_count++] = (CsvCell){start - text, at - text};
        } while (*at == separator);
    }
    return true;
}

/* The right separator gives the most cells in rows that are as wide as a row before them. */
static char find_separator(CsvFile *file)
{
    char best = ',';
    size_t most = 0;
    for (const char *separator = ",;\t"; *separator; separator++) {
        size_t cells = 0, widest = 0;
        split(file, *separator, NULL);
        for (size_t i = 0; i < file->count; i++) {
            size_t width = file->rows[i].width;
            cells += width == widest ? widest - 1 : 0;
            widest = width > widest ? width : widest;
        }
        if (cells + widest > most) {
            most = cells + widest;
            best = *separator;
        }
    }
    return best;
}

bool csv_file_read(CsvFile *file, const char *path, Error *error)
{
    size_t size;
    *file = (CsvFile){
        .text = submission_read(&(Submission){.path = (char *)path}, SIZE_MAX, &size, error)};
    const char *text = file->text;
    if (!text)
        return false;
    /* Blackboard gives UTF-16. */
    if (size >= 2 && (text_starts_with(text, "\xFF\xFE") || (text[0] && !text[1])))
        file->encoding = "UTF-16LE";
    else if (size >= 2 && (text_starts_with(text, "\xFE\xFF") || (!text[0] && text[1])))
        file->encoding = "UTF-16BE";
    if (file->encoding)
        file->text = convert(file->text, &size, file->encoding, "UTF-8");
    if (!file->text || strlen(file->text) < size)
        return FAIL(error, "this is not text; export or save the roster as CSV");
    return split(file, find_separator(file), error);
}

void csv_file_free(CsvFile *file)
{
    free(file->text);
    free(file->cells);
    free(file->rows);
}

Phrase csv_file_cell(const CsvFile *file, size_t row, size_t column)
{
    Phrase value = {""};
    if (column >= file->rows[row].width)
        return value;
    CsvCell cell = file->cells[file->rows[row].first_cell + column];
    const char *at = file->text + cell.start, *end = file->text + cell.end;
    while (at < end && strchr(" \t\"", *at))
        at++;
    while (at < end && strchr(" \t\"", end[-1]))
        end--;
    for (size_t length = 0; at < end && length + 1 < sizeof value.text; at++) {
        at += at[0] == '"' && at[1] == '"';
        value.text[length++] = *at;
    }
    text_clean(value.text);
    return value;
}

void csv_file_write(const CsvFile *file, size_t filled_column, FILE *out)
{
    char *bytes;
    size_t size, written = 0;
    FILE *memory = must_have(open_memstream(&bytes, &size));
    for (const CsvRow *row = file->rows; row < file->rows + file->count; row++) {
        if (!*row->fill)
            continue;
        /* A spreadsheet may have dropped the empty cells at the end of the row. */
        size_t last = filled_column < row->width ? filled_column : row->width - 1;
        CsvCell cell = file->cells[row->first_cell + last];
        fwrite(file->text + written, 1, (last < filled_column ? cell.end : cell.start) - written,
               memory);
        for (size_t i = last; i < filled_column; i++)
            fputc(file->separator, memory);
        bool quoted = strchr(row->fill, file->separator) ||
                      (last == filled_column && file->text[cell.start] == '"');
        fprintf(memory, quoted ? "\"%s\"" : "%s", row->fill);
        written = cell.end;
    }
    fputs(file->text + written, memory);
    must_have_memory(fclose(memory) == 0);
    if (file->encoding)
        bytes = must_have(convert(bytes, &size, "UTF-8", file->encoding));
    fwrite(bytes, 1, size, out);
    free(bytes);
}
