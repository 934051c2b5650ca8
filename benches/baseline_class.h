/* The yardstick as a class: the original's members, over baseline.c. Its draw is one call too. */
#include <string>

#define RngStream RngStream_Handle
#include <RngStream.h>
#undef RngStream

extern "C" void baseline_start(RngStream_InfoState *g);

namespace {

class RngStream {
public:
    RngStream(const char *text) : name(text) { baseline_start(&g); }
    void ResetNextSubstream() { RngStream_ResetNextSubstream(&g); }
    void SetAntithetic(bool a) { RngStream_SetAntithetic(&g, a); }
    void IncreasedPrecis(bool incp) { RngStream_IncreasedPrecis(&g, incp); }
    void GetState(unsigned long seed[6]) { RngStream_GetState(&g, seed); }
    double RandU01() { return RngStream_RandU01(&g); }
    int RandInt(int i, int j) { return RngStream_RandInt(&g, i, j); }

private:
    RngStream_InfoState g;
    std::string name;
};

} // namespace
