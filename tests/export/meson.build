unit_tests += [
  'export/drawing',
  'export/escaping',
  'export/text',
]
