unit_tests += [
  'export/escaping',
  'export/text',
]
