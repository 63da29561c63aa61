unit_tests += [
  'draw/painter',
]
