unit_tests += [
  'engine/alice/cubic',
  'engine/alice/hunter',
  'engine/alice/proofs',
  'engine/alice/sample_games',
]
