"""Types standard input into a full-screen command, once it shows a word: WORD COMMAND..."""

import os
import pty
import sys

keys = sys.stdin.buffer.read()
child, terminal = pty.fork()
if child == 0:
    # Room for any text, so that no key only turns a page.
    size = {"LINES": "70", "COLUMNS": "160"}
    os.execve(sys.argv[2], sys.argv[2:], {**os.environ, **size, "TERM": "xterm-256color"})
shown = b""
try:
    while output := os.read(terminal, 1 << 16):
        shown += output
        if b"\x1b[c" in output:  # The program waits for this question to be answered.
            os.write(terminal, b"\x1b[?62c")
        if keys and sys.argv[1].encode() in shown:
            os.write(terminal, keys)
            keys = b""
except OSError:  # how Linux says that the command has ended
    pass
sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
