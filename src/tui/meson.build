program_sources += files(
  'draw/cell_device.c',
  'draw/cell_tints.c',
  'frame_text.c',
  'help_layout.c',
  'layout.c',
  'menu_layout.c',
  'picture_pane.c',
  'side_panel.c',
  'terminal/curses_output.c',
  'terminal/decoder.c',
  'terminal/frame_image.c',
  'terminal/image_output.c',
  'terminal/input.c',
  'terminal/palette.c',
  'terminal/pixel_support.c',
  'terminal/signals.c',
  'terminal/terminal.c',
  'terminal/tty.c',
  'text_block.c',
  'tui.c',
)
if have_pixels
  program_sources += files(
    'terminal/quantiser.c',
    'terminal/rgb_packer.c',
    'terminal/sixel.c',
  )
  program_sources += files('draw/frame_pixels.c')
endif
