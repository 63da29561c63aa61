unit_tests += [
  'question/attempt',
  'question/one_ball',
]
