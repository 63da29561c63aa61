program_sources += files(
  'alice_frame.c',
  'cap.c',
  'cubic_lattice.c',
  'curves.c',
  'globe_construction.c',
  'space_balls.c',
  'space_view.c',
  'staircase.c',
)
