# Each folder lists its own sources. They come in the order of docs/architecture.md, lowest first.
library_sources = []
program_sources = []
subdir('base')
subdir('engine/geometry')
subdir('engine/optimum')
subdir('engine/game')
subdir('engine/hunt')
subdir('engine/record')
subdir('engine/bob')
subdir('engine/alice')
subdir('engine/match')
subdir('pointfile')
subdir('picture/scene')
subdir('picture/space')
subdir('picture/draw')
subdir('course/question')
subdir('course/lesson')
subdir('course/quiz')
subdir('course/mark')
subdir('app/session')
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
