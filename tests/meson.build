cmocka = dependency('cmocka', required: get_option('tests'))
if not cmocka.found()
  subdir_done()
endif

test_support = static_library(
  'test_support',
  run_command(list, '*.c', 'support', check: false).stdout().split(),
  dependencies: [internals, cmocka],
)
foreach source : run_command(list, 'test_*.c', '.', check: false).stdout().split()
  name = source.replace('./', '').replace('test_', '').replace('.c', '')
  unit = executable(
    name.underscorify(),
    source,
    link_with: test_support,
    dependencies: [internals, cmocka],
    build_by_default: false,
  )
  test(name, unit, suite: 'unit', timeout: 600, workdir: meson.project_source_root())
endforeach

benchmark(
  'hunt',
  executable(
    'bench_hunt',
    'search/bench_hunt.c',
    link_with: test_support,
    dependencies: [internals, cmocka],
    build_by_default: false,
  ),
  timeout: 1200,
)

pytest = find_program('pytest-3', 'pytest', required: get_option('tests'))
if pytest.found() and is_variable('unitcover')
  foreach source : run_command(list, 'test_*.py', '.', check: false).stdout().split()
    test(
      source.replace('./', '').replace('test_', '').replace('.py', ''),
      pytest,
      args: ['-q', '-p', 'no:cacheprovider', files(source)],
      env: {'UNITCOVER': unitcover.full_path(), 'PYTHONDONTWRITEBYTECODE': '1'},
      depends: [unitcover, descriptions],
      suite: 'program',
      timeout: 1200,
    )
  endforeach
endif

# This holds the example to the project's warnings, and tells clang-tidy how it is compiled.
executable('lean', '../assets/bots/lean.c', dependencies: library_deps)

foreach folder : ['bench', 'fuzz']
  if fs.exists(folder / 'meson.build')
    subdir(folder)
  endif
endforeach
