program_tests += [
  'pointfile/reader',
]
