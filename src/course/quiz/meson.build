program_sources += files(
  'fresh_game.c',
  'quiz.c',
  'recipes/recipe_alice.c',
  'recipes/recipe_bob.c',
  'recipes/recipe_case.c',
  'recipes/recipe_catch.c',
  'recipes/recipe_count.c',
  'recipes/recipe_formula.c',
  'recipes/recipe_opt.c',
  'sheet_format.c',
  'sheet_reader.c',
  'sheet_writer.c',
)
