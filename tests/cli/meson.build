unit_tests += [
  'cli/near_miss',
  'cli/printing',
]

program_tests += [
  'cli/bounds_command',
  'cli/calls',
  'cli/cover_command',
  'cli/cubic_lattice',
  'cli/export',
  'cli/faults',
  'cli/homework',
  'cli/manual',
  'cli/mark_class',
  'cli/mark_command',
  'cli/mark_run',
  'cli/run_command',
  'cli/tournament_command',
  'cli/verify_command',
  'cli/web_command',
]
