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

subdir('assets')
subdir('src')
unitcover = executable('unitcover', 'src/cli/main.c', dependencies: internals, install: true)
subdir('packaging')
subdir('tests')
