library_sources += files(
  'clean_line.c',
  'column_names.c',
  'columns.c',
  'end_checks.c',
  'field.c',
  'first_lines.c',
  'header_row.c',
  'layout_search.c',
  'notation.c',
  'point_reader.c',
  'row_reader.c',
  'tsplib.c',
)
