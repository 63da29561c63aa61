library_sources += files(
  'attack.c',
  'circle.c',
  'defence.c',
  'enclosure.c',
  'minimax.c',
  'open_region.c',
  'position_region.c',
  'reach.c',
  'samples.c',
  'seal.c',
)
