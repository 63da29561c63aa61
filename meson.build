project(
  'unitcover',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=2', 'optimization=2', 'debug=true'],
)

cc = meson.get_compiler('c')
definitions = [
  # Each C library's way to declare all of its functions. FreeBSD does so by default.
  '-D_GNU_SOURCE',
  '-D_DARWIN_C_SOURCE',
  '-DNCURSES_WIDECHAR=1',
  '-DUNITCOVER_VERSION="@0@"'.format(meson.project_version()),
]
warnings = [
  '-Wconversion',
  '-Wno-sign-conversion',
  '-Wno-enum-compare-conditional',
  '-Wno-enum-enum-conversion',
  '-Wno-enum-float-conversion',
  '-Wformat=2',
  '-Wno-format-truncation',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
]
add_project_arguments(definitions, cc.get_supported_arguments(warnings), language: 'c')

python = find_program('python3')

# Alice must round in the same way on every machine, or honest games are called not genuine.
# A dependency's flags come after the builder's CFLAGS, so these override them.
strict_rounding_args = ['-fno-fast-math', '-ffp-contract=off']
rounding_args = strict_rounding_args
if cc.get_id() == 'gcc' and cc.get_define('__FMA__') + cc.get_define('__ARM_FEATURE_COMPLEX') != ''
  # With -march=native, gcc's vectoriser fuses the products of a rotation in spite of those.
  rounding_args += ['-fno-tree-loop-vectorize', '-fno-tree-slp-vectorize']
endif
exact_rounding = declare_dependency(compile_args: rounding_args)
rounds_exactly = true
foreach flag : get_option('c_args') + get_option('c_link_args')
  rounds_exactly = rounds_exactly and flag not in ['-Ofast', '-ffast-math']
endforeach
if rounds_exactly and meson.can_run_host_binaries()
  rounding = cc.run(files('packaging/check_rounding.c')[0], name: 'IEEE 754 rounding')
  rounds_exactly = rounding.compiled() and rounding.returncode() == 0
endif
if not rounds_exactly
  error(
    'CFLAGS or LDFLAGS change floating point, which would change how Alice plays.',
    'Remove -Ofast, -ffast-math, -mfpmath=387 and similar flags.',
  )
endif

library_deps = [
  exact_rounding,
  cc.find_library('m', required: false),
  dependency('gmp'),
  dependency('iconv', required: not meson.is_cross_build()), # zig has only its header for macOS
  dependency('jansson'),
]

curses = dependency('ncursesw', 'curses')
program_deps = [curses, dependency('libzip'), dependency('threads')]

pixel_deps = []
have_pixels = true
foreach name : ['cairo', 'pangocairo', 'zlib']
  pixel_deps += dependency(name, required: get_option('pixels'), include_type: 'system')
  have_pixels = have_pixels and pixel_deps[-1].found()
endforeach
program_deps += have_pixels ? pixel_deps : []
summary('Pixel pictures, PNG and PDF', have_pixels, bool_yn: true)

# config.h defines each HAVE_ macro as 1 or 0. The code has a portable way for every 0.
config = configuration_data()
config.set10('HAVE_PIXELS', have_pixels)
foreach symbol, header : {
  'MADV_HUGEPAGE': 'sys/mman.h',
  'closefrom': 'unistd.h',
  'init_extended_pair': 'curses.h',
  'prctl': 'sys/prctl.h',
}
  config.set10(
    'HAVE_' + symbol.to_upper(),
    get_option('feature_tests') and cc.has_header_symbol(
      header,
      symbol,
      args: ['-D_GNU_SOURCE', '-DNCURSES_WIDECHAR=1'],
      dependencies: header == 'curses.h' ? curses : [],
    ),
  )
endforeach
configure_file(output: 'config.h', configuration: config)
includes = include_directories('.', 'include', 'src')

subdir('assets')
subdir('src')
unitcover = executable('unitcover', 'src/cli/main.c', dependencies: internals, install: true)
subdir('packaging')
subdir('tests')
