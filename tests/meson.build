cmocka = dependency('cmocka', required: get_option('tests'))
if not cmocka.found()
  subdir_done()
endif

# The test FOLDER/NAME is the file FOLDER/test_NAME.c, or for the real program FOLDER/test_NAME.py.
fs = import('fs')
unit_tests = []
program_tests = []
subdir('app')
subdir('base')
subdir('cli')
subdir('course/lesson')
subdir('course/question')
subdir('course/quiz')
subdir('engine/alice')
subdir('engine/bob')
subdir('engine/game')
subdir('engine/geometry')
subdir('engine/hunt')
subdir('engine/match')
subdir('engine/optimum')
subdir('engine/record')
subdir('export')
subdir('packaging')
subdir('picture/draw')
subdir('picture/scene')
subdir('pointfile')
subdir('release')
subdir('terminal')
subdir('tui')
subdir('web')

test_support = static_library(
  'test_support',
  'support/awkward.c',
  'support/brute_optimum.c',
  'support/composed.c',
  'support/headless_app.c',
  'support/hunt.c',
  'support/memory_host.c',
  'support/quiz_oracle.c',
  'support/scratch.c',
  'support/shapes.c',
  'support/test.c',
  dependencies: [internals, cmocka],
)
test_kit = declare_dependency(
  link_with: test_support,
  include_directories: '.',
  dependencies: [internals, cmocka],
)

foreach name : unit_tests
  unit = executable(
    name.underscorify(),
    fs.parent(name) / 'test_@0@.c'.format(fs.name(name)),
    dependencies: test_kit,
    build_by_default: false,
  )
  test(name, unit, suite: 'unit', timeout: 600, workdir: meson.project_source_root())
endforeach

# The python3 on PATH may be one that does not see the system's modules.
test_pythons = []
foreach candidate : [python, find_program('/usr/bin/python3', required: false)]
  if candidate.found()
    imports = run_command(candidate, '-c', 'import PIL, pyte, pytest', check: false)
    test_pythons += imports.returncode() == 0 ? candidate : []
  endif
endforeach
have_pytest = test_pythons.length() > 0
get_option('tests').require(have_pytest, error_message: 'Python lacks pytest, pyte or Pillow')

foreach name : have_pytest ? program_tests : []
  file = files(fs.parent(name) / 'test_@0@.py'.format(fs.name(name)))
  test(
    name,
    test_pythons[0],
    args: ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', file],
    env: {'UNITCOVER': unitcover.full_path(), 'PYTHONDONTWRITEBYTECODE': '1'},
    depends: [unitcover, libunitcover, descriptions],
    suite: 'program',
    timeout: 1200,
  )
endforeach

# This holds the example to the project's warnings, and tells clang-tidy how it is compiled.
executable('lean', '../assets/bots/lean.c', dependencies: library_deps)

subdir('bench')
subdir('fuzz')
