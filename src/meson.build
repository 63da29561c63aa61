# Each folder lists its own sources. They come in the order of docs/architecture.md, lowest first.
library_sources = []
program_sources = []
subdir('base')
subdir('geometry')
subdir('optimum')
subdir('game')
subdir('hunt')
subdir('pointfile')
subdir('record')
subdir('bob')
subdir('alice')
subdir('match')
subdir('scene')
subdir('question')
subdir('lesson')
subdir('quiz')
subdir('mark')
subdir('session')
subdir('draw')
subdir('export')
subdir('tui')
subdir('cli')

engine = static_library(
  'engine',
  library_sources,
  include_directories: includes,
  dependencies: library_deps,
  gnu_symbol_visibility: 'hidden',
)
front_end = static_library(
  'front_end',
  program_sources,
  embedded_assets,
  include_directories: includes,
  dependencies: library_deps + program_deps,
)
internals = declare_dependency(
  link_with: [front_end, engine],
  include_directories: includes,
  dependencies: library_deps + program_deps,
)
