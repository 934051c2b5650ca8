/* The name under which some packages of the original install its header. */
#include "RngStream.h"
