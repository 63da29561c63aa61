unit_tests += [
  'engine/hunt/minimax',
  'engine/hunt/open_region',
  'engine/hunt/seal',
]
