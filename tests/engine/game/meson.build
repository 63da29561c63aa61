unit_tests += [
  'engine/game/game',
]
