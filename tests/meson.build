cmocka = dependency('cmocka', required: get_option('tests'))
if not cmocka.found()
  subdir_done()
endif

# The test FOLDER/NAME is the file FOLDER/test_NAME.c, or for the real program FOLDER/test_NAME.py.
unit_tests = [
  'alice/hunter',
  'alice/proofs',
  'alice/sample_games',
  'base/text',
  'bob/answer',
  'bob/builtin',
  'bob/exec',
  'bob/sealer',
  'cli/near_miss',
  'cli/printing',
  'export/drawing',
  'export/escaping',
  'export/text',
  'game/game',
  'geometry/ball_index',
  'geometry/coord',
  'geometry/escape',
  'geometry/space',
  'geometry/tiling',
  'lesson/built_in',
  'lesson/language',
  'match/api',
  'match/bounds',
  'match/pairing',
  'match/review',
  'optimum/fit',
  'optimum/optimum',
  'optimum/set_cover',
  'optimum/witness',
  'record/reader',
  'record/writer',
  'scene/overlays',
  'scene/views',
  'search/minimax',
  'search/open_region',
  'search/seal',
  'terminal/decoder',
  'terminal/palette',
  'terminal/terminal',
  'tui/challenge',
  'tui/pace',
  'tui/random_input',
  'tui/render',
  'tui/session',
  'tui/typed_point',
]

program_tests = [
  'bob/bots',
  'cli/bounds_command',
  'cli/calls',
  'cli/cover_command',
  'cli/export',
  'cli/faults',
  'cli/run_command',
  'cli/tournament_command',
  'cli/verify_command',
  'lesson/files',
  'packaging/descriptions',
  'packaging/scripts',
  'pointfile/reader',
  'record/limits',
  'record/version_1',
  'terminal/any_terminal',
  'terminal/bots_on_screen',
  'terminal/foreign_text',
  'terminal/input',
  'terminal/lessons',
  'terminal/play',
  'terminal/process',
  'terminal/replay',
  'terminal/saving',
]

test_support = static_library(
  'test_support',
  'support/awkward.c',
  'support/brute_optimum.c',
  'support/desk.c',
  'support/hunt.c',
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
    name.replace('/', '/test_') + '.c',
    dependencies: test_kit,
    build_by_default: false,
  )
  test(name, unit, suite: 'unit', timeout: 600, workdir: meson.project_source_root())
endforeach

pytest = find_program('pytest-3', 'pytest', required: get_option('tests'))
foreach name : pytest.found() ? program_tests : []
  test(
    name,
    pytest,
    args: ['-q', '-p', 'no:cacheprovider', files(name.replace('/', '/test_') + '.py')],
    env: {'UNITCOVER': unitcover.full_path(), 'PYTHONDONTWRITEBYTECODE': '1'},
    depends: [unitcover, descriptions],
    suite: 'program',
    timeout: 1200,
  )
endforeach

# This holds the example to the project's warnings, and tells clang-tidy how it is compiled.
executable('lean', '../assets/bots/lean.c', dependencies: library_deps)

subdir('bench')
subdir('fuzz')
