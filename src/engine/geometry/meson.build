library_sources += files(
  'ball_crowd.c',
  'ball_index.c',
  'ball_tree.c',
  'coord.c',
  'cubic_shapes.c',
  'escape.c',
  'hexagons.c',
  'max_norm.c',
  'space.c',
  'tiling.c',
  'vector.c',
)
