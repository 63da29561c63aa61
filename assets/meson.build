# What the program needs is compiled in, so it runs from any folder.
lessons = files(
  'lessons/centered.txt',
  'lessons/coin.txt',
  'lessons/cubes.txt',
  'lessons/cubic.txt',
  'lessons/dimension.txt',
  'lessons/hemisphere.txt',
  'lessons/hex.txt',
  'lessons/one-more.txt',
  'lessons/open.txt',
  'lessons/planar.txt',
  'lessons/problems.txt',
  'lessons/rules.txt',
  'lessons/square.txt',
  'lessons/volume.txt',
)

# From easy to hard, which is their order in the menu.
puzzles = files(
  'puzzles/line.txt',
  'puzzles/only-r.txt',
  'puzzles/unturned.txt',
  'puzzles/bricks.txt',
  'puzzles/square-v.txt',
  'puzzles/only-q.txt',
  'puzzles/mirror.txt',
  'puzzles/pentagon.txt',
  'puzzles/early-axis.txt',
  'puzzles/hex-u.txt',
  'puzzles/flowers.txt',
  'puzzles/far-p2.txt',
  'puzzles/hex-w.txt',
  'puzzles/blind-axis.txt',
  'puzzles/no-pole.txt',
  'puzzles/cubes.txt',
  'puzzles/no-z.txt',
  'puzzles/cross.txt',
  'puzzles/hunt-1.txt',
  'puzzles/hunt-2.txt',
  'puzzles/hunt-3.txt',
  'puzzles/grid.txt',
  'puzzles/sealer.txt',
)

homework = files('homework/lattices.txt', 'homework/plane.txt')

questions = files(
  'questions/centered.txt',
  'questions/hemisphere.txt',
  'questions/hex.txt',
  'questions/planar.txt',
  'questions/rules.txt',
  'questions/square.txt',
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
  input: lessons + puzzles + homework + questions + sample_games + files(
    'html/report.css', 'html/script.js', 'html/style.css'),
  output: 'assets.c',
  command: [embed, '@OUTPUT@', '@INPUT@'],
)
