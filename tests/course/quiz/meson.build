unit_tests += [
  'course/quiz/homework',
  'course/quiz/questions',
  'course/quiz/sheet',
]
