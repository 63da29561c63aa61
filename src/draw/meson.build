program_sources += files(
  'camera.c',
  'canvas.c',
  'ink.c',
  'label_placement.c',
  'marker.c',
  'occupancy.c',
  'painter.c',
  'paragraph.c',
  'path_builder.c',
  'role_style.c',
  'typeset.c',
  'viewport.c',
)
