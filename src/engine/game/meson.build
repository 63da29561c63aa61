library_sources += files(
  'annotation.c',
  'game.c',
  'position.c',
)
