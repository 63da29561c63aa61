# Each of these prints rows for docs/performance.md.
bench_support = static_library(
  'bench_support',
  'bench.c',
  dependencies: internals,
  build_by_default: false,
)
screen_sources = ['screen_rig.c'] + (have_pixels ? ['encode_alone.c'] : [])
foreach name : ['cover', 'games', 'growth', 'mark', 'screen']
  bench = executable(
    'bench_' + name,
    'bench_@0@.c'.format(name),
    name == 'screen' ? screen_sources : [],
    link_with: bench_support,
    dependencies: internals,
    build_by_default: false,
  )
  benchmark(name, bench, args: unitcover, timeout: 900)
endforeach

# The figures of docs/hunter.md.
bench_hunt = executable(
  'bench_hunt',
  'bench_hunt.c',
  dependencies: test_kit,
  build_by_default: false,
)
benchmark('hunt', bench_hunt, timeout: 1200)
