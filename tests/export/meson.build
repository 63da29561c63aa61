unit_tests += [
  'export/escaping',
  'export/text',
]

program_tests += [
  'export/slides',
]
