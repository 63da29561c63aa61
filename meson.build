project(
  'unitcover',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=2', 'optimization=2', 'debug=true'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_GNU_SOURCE',
  '-DUNITCOVER_VERSION="@0@"'.format(meson.project_version()),
  # Fused multiply-adds would let Alice's rounded points differ between machines.
  '-ffp-contract=off',
  cc.get_supported_arguments(
    '-Wconversion',
    '-Wno-sign-conversion',
    '-Wformat=2',
    '-Wno-format-truncation',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

python = find_program('python3')
library_deps = [
  cc.find_library('m', required: false),
  dependency('gmp'),
  dependency('jansson'),
]
program_deps = [dependency('ncursesw'), dependency('threads')]
includes = include_directories('include', 'src')

list = ['sh', '-c', 'p=$1; shift; find "$@" -name "$p" -type f 2>/dev/null | sort', 'sh']
library_sources = files(run_command(list, '*.c', 'src/base', 'src/geometry', 'src/optimum', 'src/search', 'src/game', 'src/record', 'src/pointfile', 'src/alice', 'src/bob', 'src/match', check: false).stdout().split())
program_sources = []
foreach source : run_command(list, '*.c', 'src/support', 'src/scene', 'src/lesson', 'src/export', 'src/tui', 'src/cli', check: false).stdout().split()
  if source != 'src/cli/main.c'
    program_sources += files(source)
  endif
endforeach
program_sources += custom_target(
  'assets',
  input: run_command(list, '*.*', 'assets/games', 'assets/lessons', check: false).stdout().split(),
  output: 'assets.c',
  command: [python, files('scripts/embed.py'), '@OUTPUT@', run_command(list, '*.*', meson.current_source_dir() / 'assets/games', meson.current_source_dir() / 'assets/lessons', check: false).stdout().split()],
)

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
  include_directories: includes,
  dependencies: library_deps + program_deps,
)
internals = declare_dependency(
  link_with: [front_end, engine],
  include_directories: includes,
  dependencies: library_deps + program_deps,
)

fs = import('fs')
if fs.exists('src/cli/main.c')
  unitcover = executable('unitcover', 'src/cli/main.c', dependencies: internals, install: true)
endif
if fs.exists('packaging/meson.build')
  subdir('packaging')
endif
subdir('tests')
