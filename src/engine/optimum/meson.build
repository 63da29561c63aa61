library_sources += files(
  'clustering.c',
  'fit/fit.c',
  'fit/float_ball.c',
  'fit/linear_system.c',
  'id_list.c',
  'optimum.c',
  'point_set.c',
  'rational.c',
  'rational_text.c',
  'refine.c',
  'set_cover.c',
  'witness.c',
)
