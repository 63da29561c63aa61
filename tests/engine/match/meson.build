unit_tests += [
  'engine/match/api',
  'engine/match/bounds',
  'engine/match/pairing',
  'engine/match/review',
]

program_tests += [
  'engine/match/alice_bot',
  'engine/match/max_norm',
]
