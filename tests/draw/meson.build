unit_tests += [
  'draw/camera',
  'draw/painter',
]
