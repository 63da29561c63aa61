program_tests += [
  'packaging/descriptions',
  'packaging/library',
  'packaging/names_lint',
  'packaging/scripts',
]
