#include "cli/output/table.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "base/must_allocate.h"
#include "base/text.h"

#define GAP 2

struct Table {
    const TableColumn *columns;
    size_t column_count;
    int *widths;
    char **cells; /* the headings first */
    size_t cell_count, cell_capacity;
};

Table *table_new(const TableColumn *columns, size_t column_count)
{
    Table *table = must_allocate(1, sizeof *table);
    table->columns = columns;
    table->column_count = column_count;
    table->widths = must_allocate(column_count, sizeof *table->widths);
    for (size_t i = 0; i < column_count; i++)
        table_add(table, "%s", columns[i].heading);
    return table;
}

void table_free(Table *table)
{
    if (!table)
        return;
    for (size_t i = 0; i < table->cell_count; i++)
        free(table->cells[i]);
    free((void *)table->cells);
    free(table->widths);
    free(table);
}

static int width_of(const char *text)
{
    int width = 0;
    while (*text) {
        int columns = wcwidth((wchar_t)text_decode(&text));
        width += columns < 0 ? 1 : columns;
    }
    return width;
}

void table_add(Table *table, const char *format, ...)
{
    char *cell;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&cell, format, arguments);
    va_end(arguments);
    text_clean(must_have(length < 0 ? NULL : cell));

    int *width = &table->widths[table->cell_count % table->column_count];
    if (*width < width_of(cell))
        *width = width_of(cell);
    MUST_RESERVE(table->cells, table->cell_capacity, table->cell_count + 1);
    table->cells[table->cell_count++] = cell;
}

void table_add_known(Table *table, double value)
{
    table_add(table, "%s", value > 0 ? text_phrase("%.6g", value).text : "-");
}

void table_end_row(Table *table)
{
    while (table->cell_count % table->column_count)
        table_add(table, "%s", "");
}

static void print_row(const Table *table, char *const *cells)
{
    int owed = 0; /* spaces are printed only once text follows them */
    for (size_t i = 0; i < table->column_count; i++) {
        int spare = table->widths[i] - width_of(cells[i]);
        int before = table->columns[i].alignment == ALIGN_RIGHT ? spare : 0;
        owed += before;
        if (*cells[i]) {
            printf("%*s%s", owed, "", cells[i]);
            owed = 0;
        }
        owed += spare - before + GAP;
    }
    putchar('\n');
}

void table_print(const Table *table)
{
    for (size_t i = 0; i + table->column_count <= table->cell_count; i += table->column_count)
        print_row(table, table->cells + i);
}
