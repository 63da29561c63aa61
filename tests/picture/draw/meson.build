unit_tests += [
  'picture/draw/camera',
  'picture/draw/painter',
]
