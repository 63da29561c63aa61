program_sources += files('svg_device.c')
native_program_sources += files(
  'deck.c',
  'deck_html.c',
  'deck_pdf.c',
  'export.c',
  'figure_page.c',
  'figure_series.c',
  'file_format.c',
  'page_file.c',
  'tex_text.c',
  'tikz_device.c',
)
