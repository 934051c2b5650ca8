/* The name under which some packages of the original install its header. */
#define RNGSTREAMS_WANT_C
#include "RngStream.h"
#undef RNGSTREAMS_WANT_C
