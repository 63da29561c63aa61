program_sources += files(
  'deck.c',
  'deck_html.c',
  'deck_pdf.c',
  'export.c',
  'figure_page.c',
  'figure_series.c',
  'file_format.c',
  'page_file.c',
  'svg_device.c',
  'tex_text.c',
  'tikz_device.c',
)
