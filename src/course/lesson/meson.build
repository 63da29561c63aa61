program_sources += files(
  'charts.c',
  'expression.c',
  'lesson.c',
  'lesson_state.c',
  'lines/directives.c',
  'lines/picture_directives.c',
  'lines/prose.c',
  'lines/question_lines.c',
  'lines/question_step.c',
  'lines/step_lines.c',
  'slide.c',
)
