library_sources += files(
  'exact_json.c',
  'header.c',
  'print.c',
  'reader.c',
  'result.c',
)
native_library_sources += files('writer.c')
