library_sources += files(
  'exact_json.c',
  'print.c',
  'reader.c',
)
native_library_sources += files('writer.c')
