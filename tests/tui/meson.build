unit_tests += [
  'tui/challenge',
  'tui/random_input',
  'tui/picture_pane',
  'tui/referee_agrees',
]
unit_tests += have_pixels ? ['tui/frame_pixels'] : []
