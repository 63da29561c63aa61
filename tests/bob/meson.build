unit_tests += [
  'bob/answer',
  'bob/builtin',
  'bob/exec',
  'bob/sealer',
]

program_tests += [
  'bob/bots',
]
