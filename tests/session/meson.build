unit_tests += [
  'session/autoplay',
  'session/lesson',
  'session/play',
  'session/replay',
  'session/typed_point',
]
