unit_tests += [
  'match/api',
  'match/bounds',
  'match/pairing',
  'match/review',
]
