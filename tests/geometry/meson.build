unit_tests += [
  'geometry/ball_index',
  'geometry/coord',
  'geometry/escape',
  'geometry/space',
  'geometry/tiling',
]
