unit_tests += [
  'terminal/decoder',
  'terminal/palette',
  'terminal/terminal',
]
unit_tests += have_pixels ? ['terminal/quantiser', 'terminal/rgb_packer'] : []

program_tests += [
  'terminal/any_terminal',
  'terminal/bots_on_screen',
  'terminal/foreign_text',
  'terminal/homework_screen',
  'terminal/input',
  'terminal/lessons',
  'terminal/pixels',
  'terminal/play',
  'terminal/process',
  'terminal/questions',
  'terminal/quiz',
  'terminal/replay',
  'terminal/saving',
  'terminal/space',
  'terminal/tmux',
]
