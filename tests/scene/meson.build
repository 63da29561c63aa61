unit_tests += [
  'scene/overlays',
  'scene/views',
]
