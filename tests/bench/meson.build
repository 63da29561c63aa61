# Each bench_NAME.c is handed the program's path, and prints rows for docs/performance.md.
bench_support = static_library(
  'bench_support',
  'bench.c',
  dependencies: internals,
  build_by_default: false,
)
foreach name : ['cover', 'games', 'screen']
  bench = executable(
    'bench_' + name,
    'bench_@0@.c'.format(name),
    link_with: bench_support,
    dependencies: internals,
    build_by_default: false,
  )
  benchmark(name, bench, args: unitcover, timeout: 900)
endforeach
