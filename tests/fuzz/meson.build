# One row a target: fuzz_NAME.c, with its first inputs in seeds/NAME/. scripts/fuzz runs them.
# A target that needs more than the library says so, since the rest takes long to build.
fuzz_targets = {
  'homework': 'program',
  'lesson': 'program',
  'number': 'library',
  'point_file': 'program',
  'record': 'library',
  'response': 'library',
  'roster': 'program',
  'sheet': 'program',
}

# An ordinary build only replays the seeds, which keeps the targets from going stale.
foreach name, needs : fuzz_targets
  replay = executable(
    'replay_' + name,
    ['fuzz_@0@.c'.format(name), 'replay.c'],
    dependencies: internals,
    build_by_default: false,
  )
  test('fuzz/' + name, replay, args: meson.current_source_dir() / 'seeds' / name, suite: 'unit')
endforeach

if not get_option('fuzz')
  subdir_done()
endif
assert(cc.get_id() == 'clang', 'libFuzzer needs clang: set CC=clang')

sanitizers = ['-fsanitize=fuzzer,address,undefined', '-fno-sanitize-recover=all']
instrumented = declare_dependency(
  compile_args: sanitizers,
  link_args: sanitizers,
  include_directories: includes,
  dependencies: library_deps + program_deps,
)
fuzz_engine = static_library('fuzz_engine', library_sources, dependencies: instrumented)
fuzz_front_end = static_library(
  'fuzz_front_end',
  program_sources,
  embedded_assets,
  dependencies: instrumented,
)
fuzz_libraries = {'library': [fuzz_engine], 'program': [fuzz_front_end, fuzz_engine]}

foreach name, needs : fuzz_targets
  executable(
    'fuzz_' + name,
    'fuzz_@0@.c'.format(name),
    link_with: fuzz_libraries[needs],
    dependencies: instrumented,
  )
endforeach
