library_sources += files(
  'game.c',
  'position.c',
  'position_region.c',
)
