program_tests += ['release/answers', 'release/homework_sheets', 'release/second']

# It sees only the copy of the released header, and runs with today's shared library.
released_client = executable(
  'client',
  'client.c',
  include_directories: 'include',
  link_with: libunitcover,
  build_by_default: false,
)
test(
  'release/client',
  find_program('sh'),
  args: ['-c', '"$0" | diff "$1" -', released_client, files('client.txt')],
  suite: 'program',
  timeout: 600,
)
