library_sources += files(
  'api.c',
  'audit.c',
  'bounds.c',
  'game_check.c',
  'match.c',
  'pairing.c',
  'review.c',
  'tournament.c',
)
native_library_sources += files('alice_bot.c')
