unit_tests += [
  'session/autoplay',
  'session/finished_lessons',
  'session/lesson',
  'session/play',
  'session/quiz',
  'session/replay',
  'session/typed_point',
]
