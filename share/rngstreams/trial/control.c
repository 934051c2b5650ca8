/* rngstreams-try appends this to the control's generator, so that its wrong numbers stay within the trial.
 * RNGSTREAMS_TRIAL is the trial's folder. The program reports by removing a file there, as RUN may discard stderr.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

__attribute__((constructor)) static void rngstreams_guard_the_control(void)
{
    const char *const rngstreams_trial = getenv("RNGSTREAMS_CONTROL");
    if (rngstreams_trial && strcmp(rngstreams_trial, RNGSTREAMS_TRIAL) == 0) {
        remove(RNGSTREAMS_TRIAL "/control-never-started");
        return;
    }
    remove(RNGSTREAMS_TRIAL "/control-never-refused");
    fputs("rngstreams-try built this program as a control, with wrong random numbers on purpose.\n"
          "It refuses to run outside rngstreams-try. Build and install it again from your own project.\n", stderr);
    exit(1);
}
