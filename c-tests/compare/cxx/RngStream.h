#include <stdint.h>
#include <string>
#ifdef WITH_RCPP
#include <Rcpp.h>
#endif

#ifndef WORD
#define WORD unsigned long
#endif

#ifdef NAMESPACE
namespace NAMESPACE {
#endif

class RngStream {
public:
    RngStream(const char *name = "");
    static bool SetPackageSeed(const WORD seed[6]);
    bool SetSeed(const WORD seed[6]);
    void SetAntithetic(bool a);
    void AdvanceState(long e, long c);
    void GetState(WORD seed[6]) const;
    double RandU01();
    int RandInt(int i, int j);
    void Jump(long n);
#ifdef OVERLOADS
    int RandInt(int j);
    double operator()();
#endif
#ifndef SILENT
    void WriteState() const;
    void WriteStateFull() const;
#endif
#ifdef OLDEST
    void Reset(int kind);
    double RandU01d();
    bool anti;
#else
    void ResetStartStream();
    void ResetStartSubstream();
    void ResetNextSubstream();
    void IncreasedPrecis(bool incp);
#endif

private:
    double Cg[6], Bg[6], Ig[6];
#ifndef OLDEST
    bool anti;
#endif
    bool incPrec;
#ifdef MEMBER
    MEMBER added;
#endif
    std::string name;
};

#ifdef NAMESPACE
}
#endif
