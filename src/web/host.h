/* The host of the browser. It has no threads: a job waits until the page has been shown, and the
 * whole module runs in a Worker, so the page itself never waits. */
#pragma once

#include "app/host.h"

/* Without the export of figures and the change of theme. */
Host host_of_browser(void);
bool host_has_job(void);
/* Does the one that has waited longest. */
void host_do_job(void);
