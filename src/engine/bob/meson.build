library_sources += files(
  'anchor.c',
  'bob.c',
  'centered.c',
  'charikar.c',
  'grid.c',
  'human.c',
  'partition.c',
  'random.c',
  'sealer.c',
  'shifted.c',
  'table.c',
)
native_library_sources += files(
  'bot/channel.c',
  'bot/pipes.c',
  'bot/response.c',
  'bot/start_fault.c',
  'bot/supervisor.c',
  'exec.c',
)
