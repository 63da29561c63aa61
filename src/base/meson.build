library_sources += files(
  'array.c',
  'error.c',
  'random.c',
  'source.c',
  'text.c',
)

program_sources += files(
  'must_allocate.c',
  'word_wrap.c',
)
native_library_sources += files('output_file.c', 'system.c')
native_program_sources += files('storage.c', 'thread.c')
