unit_tests += [
  'engine/bob/answer',
  'engine/bob/builtin',
  'engine/bob/charikar',
  'engine/bob/exec',
  'engine/bob/sealer',
  'engine/bob/shifted',
]

program_tests += [
  'engine/bob/bots',
]
