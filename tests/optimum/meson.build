unit_tests += [
  'optimum/fit',
  'optimum/optimum',
  'optimum/set_cover',
  'optimum/witness',
]
