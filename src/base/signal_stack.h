/* A second stack for signal handlers. Without it none can run after a stack overflow. */
#pragma once

/* For the calling thread, unless it has one, as under a sanitizer. It lasts as long as the thread.
 */
void signal_stack_install(void);
