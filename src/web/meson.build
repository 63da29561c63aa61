# The game as one web page. With -Dweb=true it is built, and compiled into the program.
web_sources = files('buttons.c', 'host.c', 'html.c', 'module.c')

# Meson 1.0 cannot link WebAssembly as a cross build, so the rules are written out.
web_page = []
if get_option('web')
  tools = meson.project_source_root() / 'packaging/web'
  clang = find_program('clang', required: false)
  zig = find_program('zig', required: false)
  wasm_cc = []
  foreach candidate : [[clang, '--target=wasm32-wasi'], [zig, 'cc', '--target=wasm32-wasi']]
    probe = [tools / '../check_rounding.c', '-o', meson.project_build_root() / 'probe.wasm']
    if wasm_cc.length() == 0 and candidate[0].found()
      wasm_cc = run_command(candidate, probe, check: false).returncode() == 0 ? candidate : []
    endif
  endforeach
  assert(wasm_cc.length() > 0, '-Dweb=true needs clang with lld and wasi-libc, or zig')
  ccache = find_program('ccache', required: false)
  uses_zig = 'cc' in wasm_cc
  launcher = ccache.found() and not uses_zig ? [ccache] : []

  fetched = run_command(python, tools / 'libraries.py', check: false)
  assert(fetched.returncode() == 0, fetched.stderr())
  libraries = fetched.stdout().strip()
  borrowed_sources = files(libraries / 'gmp/mini-gmp.c', libraries / 'gmp/mini-mpq.c')
  foreach name : [
    'dump', 'error', 'hashtable', 'hashtable_seed', 'load', 'memory', 'pack_unpack', 'strbuffer',
    'strconv', 'utf', 'value',
  ]
    borrowed_sources += files(libraries / 'jansson' / name + '.c')
  endforeach

  # Every browser that has DecompressionStream has these three extensions. There is one thread,
  # and wasi-libc keeps no errno for others. Relative paths let checkouts share a ccache.
  wasm_args = [
    '-Os', '-g0', '-mbulk-memory', '-mnontrapping-fptoint', '-msign-ext', '-D_Thread_local=',
    strict_rounding_args, '-I@SOURCE_ROOT@/packaging/web/include',
    '-isystem', libraries / 'gmp', '-isystem', libraries / 'jansson',
  ]
  own_args = [
    '-std=c11', '-I@SOURCE_ROOT@/include', '-I@SOURCE_ROOT@/src', definitions,
    '-Wall', '-Wextra', '-Wno-unknown-warning-option', warnings,
    get_option('werror') ? '-Werror' : [],
  ]
  units = [['assets', embedded_assets, own_args]]
  fs = import('fs')
  foreach source : portable_sources + web_sources + files(tools / 'absent.c', tools / 'gmp_extras.c')
    folder = fs.name(fs.parent(source))
    # The hunter's search and the drawing of a frame are compiled for speed, and the rest for size.
    speed = folder in ['draw', 'geometry', 'hunt', 'scene', 'space'] ? ['-O2'] : []
    units += [[folder + '-' + fs.stem(source), source, own_args + speed]]
  endforeach
  borrowed_args = ['-w', '-DHAVE_CONFIG_H', '-DGMP_LIMB_MAX=ULONG_MAX'] # mini-mpq.c lacks that
  foreach source : borrowed_sources
    units += [['library-' + fs.stem(source), source, borrowed_args]]
  endforeach
  objects = []
  foreach unit : units
    objects += custom_target(
      input: unit[1],
      output: unit[0] + '.o',
      depfile: unit[0] + '.d',
      command: [
        launcher, wasm_cc, wasm_args, unit[2], '-MD', '-MF', '@DEPFILE@', '-c', '@INPUT@',
        '-o', '@OUTPUT@',
      ],
    )
  endforeach

  # With the stack first, overrunning it stops the module, and spoils no data. zig puts it there
  # by itself, and compiles its C library as it links.
  module = custom_target(
    input: objects,
    output: 'unitcover.wasm',
    command: [
      wasm_cc, '-mexec-model=reactor', '-Wl,-z,stack-size=4194304,--strip-all',
      uses_zig ? '-Os' : '-Wl,--stack-first', '@INPUT@', '-o', '@OUTPUT@',
    ],
  )
  web_page = custom_target(
    input: ['page.html', module],
    output: 'unitcover.html',
    depfile: 'unitcover.html.d',
    command: [
      python, files(tools / 'assemble.py'), '@OUTPUT@', '@DEPFILE@', '@INPUT@', libraries,
      meson.project_version(),
    ],
  )
endif
program_sources += custom_target(output: 'web_page.c', command: [embed, '@OUTPUT@', web_page])
