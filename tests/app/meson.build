unit_tests += [
  'app/autoplay',
  'app/finished_lessons',
  'app/lesson',
  'app/links',
  'app/lines',
  'app/play',
  'app/proof_aids',
  'app/quiz',
  'app/replay',
  'app/screens',
  'app/typed_point',
  'app/views',
]
