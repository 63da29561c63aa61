unit_tests += [
  'lesson/built_in',
  'lesson/drawings',
  'lesson/language',
  'lesson/questions',
]

program_tests += [
  'lesson/files',
]
