program_sources += files(
  'export.c',
  'figure_page.c',
  'svg_device.c',
  'tex_text.c',
  'tikz_device.c',
)
