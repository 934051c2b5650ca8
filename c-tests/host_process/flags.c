/* No valid call raises a floating-point flag but inexact, so a host may trap all the others. */
#include "every_export.h"
#include <fenv.h>

#ifdef __SSE2__
#include <xmmintrin.h>
/* <fenv.h> leaves out x86's denormal flag. */
#define CLEAR_DENORMAL() _mm_setcsr(_mm_getcsr() & ~2u)
#define DENORMAL() (int)(_mm_getcsr() & 2)
#else
#define CLEAR_DENORMAL()
#define DENORMAL() 0
#endif

static int faults;

static void before(void)
{
    feclearexcept(FE_ALL_EXCEPT);
    CLEAR_DENORMAL();
}

static void after(const char *call)
{
    const int raised = fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT) | DENORMAL();
    if (raised)
        faults += fprintf(stderr, "%s raised the flags %#x\n", call, (unsigned)raised) > 0;
}

int main(void)
{
    call_every_export();
    return faults != 0;
}
