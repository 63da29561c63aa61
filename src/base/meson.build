library_sources += files(
  'array.c',
  'error.c',
  'output_file.c',
  'random.c',
  'source.c',
  'system.c',
  'text.c',
)

program_sources += files(
  'assets.c',
  'must_allocate.c',
  'signal_stack.c',
  'thread.c',
  'word_wrap.c',
)
