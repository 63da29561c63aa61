unit_tests += [
  'alice/hunter',
  'alice/proofs',
  'alice/sample_games',
]
