/* Prints every text of the class; compare texts.stdout and texts.stderr. */
#include "RngStream.h"

extern "C" const char *RngStream_LastError(void);
#include "../support/check.h"
#include <iostream>
#include <sstream>

int main()
{
    const unsigned long seed[6] = {1, 2, 3, 4, 5, 4294944442ul};
    const unsigned long bad[4][6] = {
        {1, 1, 4294967087ul, 4294944443ul, 1, 1}, {0, 0, 0, 1, 4294944443ul, 1}, {0, 0, 0, 0, 0, 0}, {1, 0, 0, 0, 0, 0}};
    CHECK(RngStream::SetPackageSeed(seed));
    RngStream named("named"), unnamed;
    CHECK(unnamed.SetSeed(seed));
    named.IncreasedPrecis(true);
    unnamed.SetAntithetic(true);

    std::cout << "before ";
    named.WriteState();
    std::cout << "between\n";
    named.WriteStateFull();
    unnamed.WriteState();
    unnamed.WriteStateFull();
    for (int i = 0; i < 4; i++)
        CHECK(!(i % 2 ? named.SetSeed(bad[i]) : RngStream::SetPackageSeed(bad[i])));

#ifdef RNGSTREAMS_CXX_RNGSTREAM_H
    /* The text follows a redirected std::cout, and loads. */
    std::ostringstream log;
    std::streambuf *const original = std::cout.rdbuf(log.rdbuf());
    named.WriteStateFull();
    std::cout.rdbuf(original);
    CHECK(RngStream::Load(log.str().c_str()).Save() == named.Save());
#endif
    return 0;
}
