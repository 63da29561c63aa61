unit_tests += [
  'game/game',
]
