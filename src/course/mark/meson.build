program_sources += files(
  'csv_file.c',
  'file_mark.c',
  'game_work.c',
  'marking.c',
  'program_work.c',
  'roster.c',
  'sender.c',
  'sheet_work.c',
  'students.c',
  'submissions.c',
)
