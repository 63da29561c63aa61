unit_tests += [
  'record/reader',
  'record/writer',
]

program_tests += [
  'record/limits',
]
