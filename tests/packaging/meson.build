program_tests += [
  'packaging/build_folder',
  'packaging/descriptions',
  'packaging/library',
  'packaging/names_lint',
  'packaging/rounding',
  'packaging/scripts',
  'packaging/totals',
  'packaging/web_tools',
]
