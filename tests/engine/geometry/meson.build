unit_tests += [
  'engine/geometry/ball_index',
  'engine/geometry/coord',
  'engine/geometry/escape',
  'engine/geometry/space',
  'engine/geometry/tiling',
]
