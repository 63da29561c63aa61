library_sources += files(
  'game.c',
  'position.c',
)
