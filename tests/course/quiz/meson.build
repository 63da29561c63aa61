unit_tests += [
  'course/quiz/questions',
  'course/quiz/sheet',
]
