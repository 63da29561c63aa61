#include "base/signal_stack.h"

#include <signal.h>
#include <stddef.h>

void signal_stack_install(void)
{
    static _Thread_local char stack[64 * 1024];
    stack_t present;
    if (sigaltstack(NULL, &present) == 0 && present.ss_flags & SS_DISABLE)
        sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
}
