program_tests += [
  'packaging/descriptions',
  'packaging/scripts',
]
