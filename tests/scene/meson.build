unit_tests += [
  'scene/cubic_lattice',
  'scene/gaps',
  'scene/globe',
  'scene/overlays',
  'scene/sections',
  'scene/staircase',
]
