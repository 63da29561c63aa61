unit_tests += [
  'picture/scene/cubes',
  'picture/scene/cubic_lattice',
  'picture/scene/gaps',
  'picture/scene/globe',
  'picture/scene/overlays',
  'picture/scene/sections',
  'picture/scene/staircase',
]
