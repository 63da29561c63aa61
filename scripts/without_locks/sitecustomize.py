"""Lets Meson configure a folder on a file system that has no locks. See scripts/common.sh."""

import fcntl

fcntl.flock = lambda file, operation, /: None
