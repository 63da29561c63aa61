program_tests += [
  'packaging/descriptions',
  'packaging/names_lint',
  'packaging/scripts',
]
