program_sources += files(
  'formats/headed_table.c',
  'formats/json_points.c',
  'formats/json_stream.c',
  'formats/loose_table.c',
  'formats/unsupported.c',
  'point_input.c',
  'point_reader.c',
  'table/column_names.c',
  'table/column_watch.c',
  'table/field.c',
  'table/notation.c',
  'table/rows.c',
)
