/* The rest of Jansson's configuration. With nothing more, it uses no file and no process. */
#pragma once

#define HAVE_STDINT_H 1
