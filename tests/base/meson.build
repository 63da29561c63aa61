unit_tests += [
  'base/text',
  'base/thread',
]
