unit_tests += [
  'course/question/attempt',
  'course/question/one_ball',
]
