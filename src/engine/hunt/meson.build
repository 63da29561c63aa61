library_sources += files(
  'circle.c',
  'minimax.c',
  'open_region.c',
  'seal.c',
)
