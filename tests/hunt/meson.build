unit_tests += [
  'hunt/minimax',
  'hunt/open_region',
  'hunt/seal',
]
