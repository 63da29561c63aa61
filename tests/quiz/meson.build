unit_tests += [
  'quiz/questions',
  'quiz/sheet',
]
