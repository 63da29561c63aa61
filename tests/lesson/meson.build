unit_tests += [
  'lesson/built_in',
  'lesson/language',
]

program_tests += [
  'lesson/files',
]
