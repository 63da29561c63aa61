program_sources += files(
  'directives.c',
  'expression.c',
  'functions.c',
  'lesson.c',
  'lesson_moves.c',
  'lesson_state.c',
  'prose.c',
  'scope.c',
  'slide.c',
)
