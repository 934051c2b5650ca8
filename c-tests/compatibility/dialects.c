/* Source in each edition's style, against our headers. Valid as C89 and as C++98. */
#include <RngStreams.h>

/* Names that the headers must leave free. */
static const int M1 = 0, Random = 0;

#if defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 201112L)
#define BOTH_FORMS
#endif

int main(void)
{
    RngStream g = RngStream_CreateStream("first");
    RngStream h = RngStream_CreateStream("second");
    int wrong = M1 + Random;
#ifdef RNGSTREAM_LONG_RANDINT
    /* 0.12701112204657714 * 2^40, truncated, where long is wide enough. */
    if (sizeof(long) == 8)
        wrong += (double)RngStream_RandInt(g, 0, (long)(~0UL >> 24)) != 139650205547.0;
#else
    wrong += RngStream_RandInt(g, 1, 1000) != 128;
#endif

#if defined(RNGSTREAM_DELETE_BY_VALUE)
    h->Cg[0] = 0;
    RngStream_DeleteStream(g);
    RngStream_DeleteStream(h);
#elif defined(BOTH_FORMS)
    {
        void (*by_address)(RngStream *) = RngStream_DeleteStream;
        h->Cg[0] = 0;
        RngStream_DeleteStream(h);
        RngStream_DeleteStream(&g);
        by_address(&g);
        wrong += g != NULL;
    }
#else
    RngStream_DeleteStream(&g);
    RngStream_DeleteStream(&h);
#endif
    RngStream_DeleteStream(NULL);
    return wrong;
}
