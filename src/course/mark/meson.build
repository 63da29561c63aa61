program_sources += files(
  'file_mark.c',
  'marking.c',
  'submissions.c',
)
