program_sources += files(
  'alice_frame.c', 'cubic_lattice.c',
  'curves.c',
  'space_view.c',
  'spheres.c',
  'staircase.c',
)
