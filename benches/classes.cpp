/* A C++ draw against a C draw. With SWAPPED, the header is an old one, and the methods are out of
 * line in the swap file. */
#include "RngStream.h"

extern "C" {
#include "case.h"

static RngStream g;

#ifdef SWAPPED
CASE(swapped_u01, void, KEEP(g.RandU01()))
CASE(swapped_int, void, ((int *)ring)[r % 256] = g.RandInt(1, 1000))
#else
static RngStream_InfoState c = g.ToStruct();
void swapped_u01(const Case *, size_t), swapped_int(const Case *, size_t);
static CASE(class_u01, void, KEEP(g.RandU01()))
static CASE(class_int, void, ((int *)ring)[r % 256] = g.RandInt(1, 1000))
static CASE(c_u01, void, KEEP(RngStream_RandU01(&c)))
static CASE(c_int, void, ((int *)ring)[r % 256] = RngStream_RandInt(&c, 1, 1000))

void add_classes(void)
{
    Case *u01 = add_case("", "C", c_u01, 1, NULL), *whole = add_case("", "C", c_int, 1, NULL);
    add_row(add_case("C++ RandU01, our header", "", class_u01, 1, NULL), u01);
    add_row(add_case("C++ RandU01, swap file", "", swapped_u01, 1, NULL), u01);
    add_row(add_case("C++ RandInt, our header", "", class_int, 1, NULL), whole);
    add_row(add_case("C++ RandInt, swap file", "", swapped_int, 1, NULL), whole);
}
#endif
}
