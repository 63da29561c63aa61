unit_tests += [
  'tui/puzzles',
  'tui/random_input',
  'tui/picture_pane',
  'tui/referee_agrees',
]
unit_tests += have_pixels ? ['tui/frame_pixels'] : []
