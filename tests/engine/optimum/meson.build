unit_tests += [
  'engine/optimum/fit',
  'engine/optimum/optimum',
  'engine/optimum/set_cover',
  'engine/optimum/witness',
]
