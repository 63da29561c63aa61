# What `meson install` gives besides the program.

# Shared only: an archive could not hide the engine's internal names from its users.
libunitcover = shared_library(
  'unitcover',
  link_whole: engine,
  dependencies: library_deps,
  version: meson.project_version(),
  install: true,
)
install_headers('../include/unitcover/unitcover.h', subdir: 'unitcover')
import('pkgconfig').generate(
  name: 'unitcover',
  description: 'Play your own Bob against the adversaries of online unit covering',
  libraries: ['-L${libdir}', '-lunitcover'],
)

datadir = get_option('datadir')
foreach folder : ['bots', 'games', 'homework', 'lessons', 'points', 'puzzles']
  install_subdir(
    '../assets' / folder,
    exclude_directories: '__pycache__',
    install_dir: datadir / 'unitcover',
  )
endforeach

describe = executable(
  'describe_unitcover',
  files(
    'describe/bash.c',
    'describe/fish.c',
    'describe/keys.c',
    'describe/main.c',
    'describe/man.c',
    'describe/words.c',
    'describe/zsh.c',
  ),
  dependencies: internals,
)
descriptions = []
foreach language, file : {
  'man': ['unitcover.1', get_option('mandir') / 'man1'],
  'bash': ['unitcover', datadir / 'bash-completion/completions'],
  'zsh': ['_unitcover', datadir / 'zsh/site-functions'],
  'fish': ['unitcover.fish', datadir / 'fish/vendor_completions.d'],
}
  descriptions += custom_target(
    language,
    input: 'templates/unitcover.' + language,
    output: file[0],
    command: [describe, language],
    feed: true,
    capture: true,
    install: true,
    install_dir: file[1],
  )
endforeach

# The top meson.build runs this. As a target, it tells clang-tidy how it is compiled.
executable('check_rounding', 'check_rounding.c', dependencies: exact_rounding, build_by_default: false)
