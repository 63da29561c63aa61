unit_tests += [
  'engine/bob/builtin',
  'engine/bob/charikar',
  'engine/bob/exec',
  'engine/bob/response',
  'engine/bob/sealer',
  'engine/bob/shifted',
]

program_tests += [
  'engine/bob/anchor',
  'engine/bob/bots',
  'engine/bob/polynomial_ratio',
]
