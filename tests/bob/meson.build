unit_tests += [
  'bob/answer',
  'bob/builtin',
  'bob/charikar',
  'bob/exec',
  'bob/sealer',
  'bob/shifted',
]

program_tests += [
  'bob/bots',
]
