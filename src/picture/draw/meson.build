program_sources += files(
  'camera.c',
  'canvas.c',
  'ink.c',
  'label_placement.c',
  'magnifier.c',
  'painter.c',
  'passage.c',
  'point_places.c',
  'role_style.c',
  'text_box.c',
  'typeset.c',
  'viewport.c',
)
if have_pixels
  native_program_sources += files('pixel_device.c')
endif
