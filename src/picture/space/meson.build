program_sources += files(
  'alice_frame.c', 'cubic_lattice.c',
  'curves.c',
  'layers.c',
  'space_view.c',
  'spheres.c',
  'staircase.c',
)
