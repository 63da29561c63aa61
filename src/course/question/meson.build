program_sources += files('attempt.c', 'attempt_shapes.c', 'goal.c', 'one_ball.c',
                         'open_places.c', 'question.c', 'solver.c', )
