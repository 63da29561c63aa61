program_sources += files(
  'crop.c',
  'export.c',
  'ink.c',
  'labels.c',
  'page.c',
  'paint.c',
  'path.c',
  'style.c',
  'svg.c',
  'tex_text.c',
  'tikz.c',
  'typeset.c',
)
