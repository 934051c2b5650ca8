/* The classes as values, and their extensions. Valid from C++98 on. */
#include <rngstreams/cxx/RandomStream.hpp>
#include <rngstreams/cxx/RngInvert.hpp>
#include <rngstreams/cxx/RngStream.h>
#include <rngstreams/device_invert.h>
#include <rngstreams/transfer.h>

#include "../support/check.h"
#include <algorithm>
#include <cmath>
#include <sstream>
#include <vector>
#if __cplusplus >= 201103L
#include <random>
#endif

#define THROWS(expression, reason)                                                                 \
    try {                                                                                          \
        (void)(expression);                                                                        \
        CHECK(!"no exception");                                                                    \
    } catch (const std::runtime_error &error) {                                                    \
        CHECK(strstr(error.what(), reason) != NULL);                                               \
    }

static const double FIRST_DRAW = 0.12701112204657714;
static const unsigned long MILLIONTH[6] = {1903263259ul, 3344871538ul, 856316658ul, 3143228080ul, 2726130208ul, 4010907347ul};

static RngStream built_before_main[2] = {"x", "y"};

static bool has_state(const RngStream &g, const unsigned long expected[6])
{
    unsigned long state[6];
    g.GetState(state);
    return std::equal(state, state + 6, expected);
}

static RngStream first_stream() { return RngStream::CreateStreamAt("first", NULL, 0); }

static void copies_are_independent()
{
    RngStream copy = built_before_main[0], assigned(NULL);
    assigned = copy;
    CHECK(copy.RandU01() == FIRST_DRAW && assigned.RandU01() == FIRST_DRAW);
    CHECK(built_before_main[0].RandU01() == FIRST_DRAW && assigned.Name() == "x");
    CHECK(built_before_main[1].Save() == RngStream::CreateStreamAt("y", NULL, 1).Save());
}

static void draws()
{
    double value = 0;
    float single = 0;
    int whole = 0;
    CHECK(first_stream().RandRaw() == 545508589u);
    CHECK(first_stream().RandLong(-2147483647 - 1, 2147483647) == -1601975033);
    CHECK(first_stream().FillU01Parallel(&value, 1) && value == FIRST_DRAW);
    CHECK(first_stream().FillU01(&single, 1) && single == static_cast<float>(FIRST_DRAW));
    CHECK(first_stream().FillInt(&whole, 1, 1, 1000) && whole == 128);
    CHECK(!first_stream().FillU01Parallel(&value, 1, -1) && strstr(RngStream::LastError(), "threads = -1"));
    CHECK(*RngStream::Version() && *RngStream::Backend());
}

static void addressing_and_checkpoints()
{
    const int32_t r_words[6] = {1280795612, -169270483, -442010614, -603558397, -222347416, 1489374793};
    unsigned long from_r[6], from_integer[6];
    RngStream g = first_stream(), stepped = g;
    stepped.ResetNextSubstream();
    CHECK(g.ResetSubstreamAt(1) && g.Save() == stepped.Save());
    CHECK(g.InitStreamAt(NULL, 1000000) && has_state(g, MILLIONTH) && g.Name() == "first");
    CHECK(!g.ResetSubstreamAt(uint64_t(1) << 51) && !g.InitStreamAt(NULL, ~uint64_t(0)) && !g.SetSeed(NULL));
    THROWS(RngStream::CreateStreamAt("", NULL, ~uint64_t(0)), "would overlap")

    const std::string text = g.Save() + "more";
    const char *rest = NULL;
    const RngStream loaded = RngStream::Load(text.c_str(), &rest);
    CHECK(has_state(loaded, MILLIONTH) && loaded.Name() == "first" && std::string(rest) == "more");
    THROWS(RngStream::Load(rest), "no record")

    CHECK(RngStream::SeedFromR(r_words, from_r) && RngStream::SeedFromInteger(1, from_integer));
    CHECK(SAME(from_r, from_integer) && RngStream::SetPackageSeed(from_r));
    CHECK(RngStream::GetPackageSeed(from_integer) && SAME(from_r, from_integer));
    CHECK(RngStream().RandU01() == 0.6775328286287442);
}

static void any_generator()
{
    const uint64_t key[2] = {20111115, 0};
    const double ten_thousandth = (1955073260 + 0.5) / 4294967296.0;
    double value = 0;
    rngstreams::RandomStream g("philox4x32", key, 2), other("mrg32k3a");
    CHECK(other.RandInt(1, 1000) == 128);
    g.Advance(9999);
    other = g;
    CHECK(rngstreams::RandomStream::Load(g.Save().c_str()).RandU01() == ten_thousandth);
    CHECK(g.FillU01(&value, 1) && value == ten_thousandth);
    other.SetAntithetic(true);
    CHECK(other.RandU01() == 1 - ten_thousandth);

    other = g;
    other.ResetNextSubstream();
    other.RandU01();
    other.ResetStartSubstream();
    CHECK(g.ResetSubstreamAt(1) && g.Save() == other.Save());
    g.ResetStartStream();
    CHECK(g.Save() == rngstreams::RandomStream("philox4x32", key, 2).Save());
    THROWS(rngstreams::RandomStream("mt"), "lfsr113")

    CHECK(rngstreams::RandomStream("mrg32k3a").Exponential(2) == rngstreams::Exponential(FIRST_DRAW, 2));
    CHECK(rngstreams::RandomStream("mrg32k3a").Normal(3, 2) == rngstreams::Normal(FIRST_DRAW, 3, 2));
#if __cplusplus >= 201103L
    other = g = rngstreams::RandomStream("lfsr258");
    for (int i = 0; i < 3000; i++)
        CHECK(g() == static_cast<uint32_t>(other.RandInt(0, 2147483647)));
#endif
}

static void inversion()
{
    const double weights[3] = {1, 0, 3};
    double u[2] = {0.5, 0.5};
    CHECK(rngstreams::NormalArray(u, 1, 7, 2) && u[0] == 7 && rngstreams::Normal(0.5, 7, 2) == 7);
    CHECK(rngstreams::ExponentialArray(u + 1, 1, 2) && u[1] == rngstreams::Exponential(0.5, 2));
    CHECK(std::fabs(u[1] - std::log(4.0)) < 1e-14);
    const rngstreams::Discrete table(weights, 3);
    const rngstreams::Poisson poisson(100);
    CHECK(table.Invert(0.3) == 2 && poisson.Invert(0.5) == 100);
    CHECK(RngDevice_Invert(&poisson.Flatten()[0], 0.5) == 100);
    rngstreams::Poisson p = poisson;
    CHECK(p.Invert(0.5) == 100);
    p = rngstreams::Poisson(2);
    CHECK(p.Invert(0.5) == 2 && poisson.Invert(0.5) == 100);
    THROWS(rngstreams::Poisson(-1).Invert(0.5), "mean = -1")
}

static std::string each_line(const std::string &text, const char *before, const char *end)
{
    std::istringstream in(text);
    std::string changed;
    for (std::string line; std::getline(in, line);)
        changed += before + line + end;
    return changed;
}

/* `>>` takes what Load takes, and no line after it. */
template <class Stream> static void reads_as_load_does(const Stream &a, const Stream &b)
{
    std::string log;
    for (int i = 0; i < 5000; i++)
        log += i == 9 ? "\xff\xfe is no mark here\n" : "Cg = unknown\n";
    const std::string both = log + a.Save() + b.Save() + "done\n", older = RngStream_LastError();
    const std::string texts[] = {both, each_line(both, "[3] ", "\n"), each_line(both, "", "\r"), each_line(both, "> ", "\r\n"),
                                 log + each_line(a.Save(), "", " ") + "\n" + each_line(b.Save(), "", " ") + "\ndone",
                                 log + each_line(a.Save() + b.Save(), "", " ") + "\ndone"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        std::istringstream in(texts[i]);
        Stream first = b, second = a;
        std::string word;
        CHECK(in >> first >> second && first == a && second == b && RngStream_LastError() == older);
        while (in >> word && word != "done") {}
        CHECK(word == "done");
    }
    Stream g = b;
    const std::string saved = a.Save();
    std::istringstream bare(saved.substr(0, saved.size() - 2)), empty(""), cut(saved.substr(0, saved.find("   Bg")));
    CHECK(!(cut >> g) && g == b && SAYS("Bg is missing"));
    CHECK(!(empty >> g) && SAYS("empty"));
    std::istringstream damaged(std::string(saved).replace(saved.rfind('}'), 1, "]") + saved);
    CHECK(!(damaged >> g) && SAYS("damaged"));
    damaged.clear();
    CHECK(damaged >> g && g == a && bare >> g && bare.eof());
}

template <class Stream> static void engine(const Stream &start)
{
    Stream a = start, b = start;
    a.discard(1000);
    CHECK(a != b);
    for (int i = 0; i < 1000; i++)
        b.RandU01();
    CHECK(a == b);
    a.discard(~uint64_t(0));
    for (int i = 0; i < 4; i++)
        b.discard((uint64_t(1) << 62) - (i == 0));
    CHECK(a == b);
    b.SetAntithetic(true);
    CHECK(a != b);

    std::stringstream text;
    Stream first = start, second = start;
    int after = 0;
    text << std::hex << a << ' ' << b << std::dec << 17;
    CHECK(Stream::HasRecord(text.str().c_str()) && !Stream::HasRecord("run finished"));
    CHECK(text >> first >> second >> after && first == a && second == b && after == 17);
    std::istringstream cut(a.Save().substr(0, a.Save().size() - 6));
    CHECK(!(cut >> second) && second == b);
    reads_as_load_does(a, b);

    /* Any type of item takes the swaps of the C function. */
    std::vector<std::string> names;
    int bytes[10], typed[10];
    for (int i = 0; i < 10; i++)
        names.push_back(std::string(static_cast<size_t>(bytes[i] = typed[i] = i + 1), 'x'));
    CHECK(Stream(start).Shuffle(bytes, 10, sizeof *bytes) && Stream(start).Shuffle(typed, 10) && SAME(bytes, typed));
    CHECK(Stream(start).Shuffle(names.begin(), names.end()) && !Stream(start).Shuffle(names.end(), names.begin()));
    for (size_t i = 0; i < 10; i++)
        CHECK(names[i].size() == static_cast<size_t>(bytes[i]));
#if __cplusplus >= 202002L
    static_assert(std::uniform_random_bit_generator<Stream>);
#endif
#if __cplusplus >= 201103L
    std::shuffle(typed, typed + 10, a);
    CHECK(!SAME(bytes, typed) && std::is_permutation(bytes, bytes + 10, typed));
#endif
}

static void engines()
{
    int items[10] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    const int as_in_ssj[10] = {5, 1, 4, 7, 8, 10, 6, 9, 3, 2};
    CHECK(first_stream().Shuffle(items, items + 10) && SAME(items, as_in_ssj));
    engine(first_stream());
    engine(rngstreams::RandomStream("lfsr113"));
    engine(rngstreams::RandomStream("mt19937"));

    using rngstreams::RandomStream;
    RandomStream there_and_back("lfsr113");
    there_and_back.Advance(5);
    there_and_back.Advance(-5);
    CHECK(there_and_back == RandomStream("lfsr113") && there_and_back != RandomStream("lfsr258"));
}

static void mersenne_twister()
{
#if __cplusplus >= 201103L
    for (const uint64_t seed : {5489u, 0u, 1u, 20111115u, 4294967295u}) {
        std::mt19937 theirs(static_cast<uint32_t>(seed));
        rngstreams::RandomStream g("mt19937", &seed, 1);
        std::vector<double> filled(5000);
        CHECK(g.FillU01(filled.data(), filled.size()));
        for (size_t i = 0; i < 10000; i++)
            CHECK((i < filled.size() ? filled[i] : g.RandU01()) == (static_cast<double>(theirs()) + 0.5) / 4294967296.0);
        theirs.discard(1000003);
        g.discard(1000003);
        CHECK(g() == theirs() >> 1);
    }
#endif
}

static void to_a_device_and_back()
{
    RngStream g = first_stream(), back("back");
    RngDevice_Stream d;
    g.ResetNextSubstream();
    g.IncreasedPrecis(true);
    CHECK(RngDevice_FromStream(&d, g) == 0 && RngDevice_RandU01(&d) == g.RandU01());
    CHECK(RngDevice_ToStream(back, &d) == 0 && back == g && back.Name() == "back");
}

static void standard_algorithms()
{
#if __cplusplus >= 201103L
    static_assert(RngStream::min() == 1 && RngStream::max() == 4294967087u, "RandRaw's range");
    RngStream g = first_stream();
    CHECK(g() == 545508589u);
    const std::vector<int> sorted = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    std::vector<int> shuffled = sorted;
    std::shuffle(shuffled.begin(), shuffled.end(), g);
    CHECK(shuffled != sorted && std::is_permutation(sorted.begin(), sorted.end(), shuffled.begin()));
    std::normal_distribution<double> normal(5, 1);
    double sum = 0;
    for (int i = 0; i < 10000; i++)
        sum += normal(g);
    CHECK(std::fabs(sum / 10000 - 5) < 0.05);
#endif
}

int main()
{
    copies_are_independent();
    draws();
    addressing_and_checkpoints();
    any_generator();
    inversion();
    standard_algorithms();
    engines();
    mersenne_twister();
    to_a_device_and_back();
    return 0;
}
