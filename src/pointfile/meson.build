library_sources += files(
  'cells.c',
  'columns.c',
  'doubts.c',
  'head.c',
  'header.c',
  'layout.c',
  'names.c',
  'number.c',
  'plain.c',
  'reader.c',
  'row.c',
  'tsplib.c',
)
