unit_tests += [
  'tui/autoplay',
  'tui/challenge',
  'tui/random_input',
  'tui/render',
  'tui/session',
  'tui/typed_point',
]
