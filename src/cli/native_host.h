/* The host of the native program: the system's clock, threads and files. */
#pragma once

#include "app/host.h"

/* `wake` is called from any thread when a job has ended. It may be NULL. */
Host native_host(void (*wake)(void));
