# Everything that builds and tests unitcover, for a machine on which you are not root.
# scripts/run makes this environment when it needs to; see docs/install.md.
name: unitcover
channels:
  - conda-forge
  - nodefaults
dependencies:
  - c-compiler
  - meson
  - ninja
  - pkg-config
  - python
  - gmp
  - jansson
  - libzip
  - ncurses
  # Pixel pictures. The .pc files of cairo and pango name the last three.
  - cairo
  - pango
  - expat
  - glib
  - zlib
  # Tests
  - cmocka
  - pillow
  - pyte
  - pytest
  - tmux
