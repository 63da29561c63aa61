program_tests += [
  'pointfile/formats',
  'pointfile/reader',
]
