unit_tests += [
  'course/lesson/built_in',
  'course/lesson/drawings',
  'course/lesson/idea',
  'course/lesson/language',
  'course/lesson/puzzle',
  'course/lesson/questions',
]

program_tests += [
  'course/lesson/files',
  'course/lesson/teaching',
]
