unit_tests += [
  'lesson/built_in',
  'lesson/language',
  'lesson/questions',
]

program_tests += [
  'lesson/files',
]
