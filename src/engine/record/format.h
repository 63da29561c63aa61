/* What the reader and the writer of records agree on. docs/formats.md describes the format. */
#pragma once

#define RECORD_FORMAT "unitcover-game"
#define RECORD_VERSION 1

/* Limits on one line. Only a result line, with its witness, comes anywhere near them. */
#define RECORD_MAX_LINE_MIB 32
#define RECORD_MAX_LINE_BYTES (RECORD_MAX_LINE_MIB << 20)
#define RECORD_MAX_LINE_VALUES 1000000
#define RECORD_MAX_NESTING 32
