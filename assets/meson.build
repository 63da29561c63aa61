# What the program needs is compiled in, so it runs from any folder.
lessons = files(
  'lessons/centered.txt',
  'lessons/coin.txt',
  'lessons/cubic.txt',
  'lessons/dimension.txt',
  'lessons/hemisphere.txt',
  'lessons/hex.txt',
  'lessons/one-more.txt',
  'lessons/open.txt',
  'lessons/planar.txt',
  'lessons/rules.txt',
  'lessons/square.txt',
  'lessons/volume.txt',
)

sample_games = files(
  'games/corners-plane.jsonl',
  'games/corners-space.jsonl',
  'games/cubic-case-cross.jsonl',
  'games/cubic-case-cube.jsonl',
  'games/hemisphere-line.jsonl',
  'games/hemisphere-plane-centred.jsonl',
  'games/hemisphere-space.jsonl',
  'games/hex-case-u.jsonl',
  'games/hex-case-v-turned.jsonl',
  'games/hex-case-w.jsonl',
  'games/hex-case-z.jsonl',
  'games/hunter-lost.jsonl',
  'games/hunter-won.jsonl',
  'games/icosahedron.jsonl',
  'games/one-more-dimension-8.jsonl',
  'games/one-more-plane-ringed.jsonl',
  'games/one-more-space-great-circle.jsonl',
  'games/pentagon.jsonl',
  'games/planar-case-q.jsonl',
  'games/planar-case-r-mirrored.jsonl',
  'games/planar-shifted.jsonl',
  'games/scatter.jsonl',
  'games/square-case-u.jsonl',
  'games/square-case-v-turned.jsonl',
  'games/volume.jsonl',
)

embed = [python, files('../scripts/embed.py')]
embedded_assets = custom_target(
  'assets',
  input: lessons + sample_games + files('html/report.css', 'html/script.js', 'html/style.css'),
  output: 'assets.c',
  command: [embed, '@OUTPUT@', '@INPUT@'],
)
