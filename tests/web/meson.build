# These need a build with the page: scripts/test --suite web
node = find_program('node', required: false)
if not get_option('web') or not node.found()
  subdir_done()
endif

run_node = find_program('run')
reporter = ['--test-reporter', meson.current_source_dir() / 'support/reporter.js']
foreach name, file : {
  'chromium': 'browser',
  'firefox': 'browser',
  'webkit': 'browser',
  'module': 'module',
  'command': 'command',
}
  test(
    'web/' + name,
    run_node,
    args: [reporter, files('test_@0@.js'.format(file))],
    env: {'UNITCOVER': unitcover.full_path(), 'UNITCOVER_BROWSER': name},
    depends: unitcover,
    suite: 'web',
    timeout: 1200,
  )
endforeach

benchmark(
  'web',
  run_node,
  args: files('bench_web.js'),
  env: {'UNITCOVER': unitcover.full_path()},
  depends: unitcover,
  timeout: 900,
)
