library_sources += files(
  'ball_grid.c',
  'ball_index.c',
  'ball_tree.c',
  'coord.c',
  'escape.c',
  'space.c',
  'tiling.c',
  'vector.c',
)
