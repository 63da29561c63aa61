unit_tests += [
  'alice/cubic',
  'alice/hunter',
  'alice/proofs',
  'alice/sample_games',
]
