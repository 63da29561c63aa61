program_sources += files('svg_device.c')
native_program_sources += files(
  'class_report.c',
  'deck.c',
  'deck_html.c',
  'deck_pdf.c',
  'figure_page.c',
  'page_file.c',
  'tikz_device.c',
)
