library_sources += files(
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
  'bot/answer.c',
  'bot/answer_fault.c',
  'bot/channel.c',
  'bot/failure.c',
  'bot/pipes.c',
  'bot/start_fault.c',
  'bot/stderr_relay.c',
  'bot/supervisor.c',
  'exec.c',
)
