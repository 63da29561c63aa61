unit_tests += [
  'tui/challenge',
  'tui/random_input',
  'tui/render',
]
