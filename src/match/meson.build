library_sources += files(
  'api.c',
  'audit.c',
  'bounds.c',
  'match.c',
  'pairing.c',
  'review.c',
  'tournament.c',
)
