# Each folder lists its own sources, lowest first. Those that need files, threads or processes are
# native: the browser's module leaves them out.
library_sources = []
program_sources = []
native_library_sources = []
native_program_sources = []
subdir('base')
subdir('engine/geometry')
subdir('engine/optimum')
subdir('engine/game')
subdir('engine/hunt')
subdir('engine/record')
subdir('engine/bob')
subdir('engine/alice')
subdir('engine/match')
subdir('picture/scene')
subdir('picture/space')
subdir('picture/draw')
subdir('course/question')
subdir('course/lesson')
subdir('course/quiz')
subdir('app')
subdir('export')
portable_sources = library_sources + program_sources
library_sources += native_library_sources
program_sources += native_program_sources

# The module has none of these but the C of web/.
subdir('pointfile')
subdir('course/mark')
subdir('web')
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
