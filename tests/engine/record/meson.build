unit_tests += [
  'engine/record/reader',
  'engine/record/writer',
]

program_tests += [
  'engine/record/limits',
]
