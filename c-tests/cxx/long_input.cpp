/* `>>` on long input. If each line made it read the text again, this would take hours. */
#include "../support/check.h"
#include <algorithm>
#include <rngstreams/cxx/RandomStream.hpp>
#include <rngstreams/cxx/RngStream.h>
#include <sstream>

static std::string repeated(const std::string &text, size_t bytes)
{
    std::string all;
    while (all.size() < bytes)
        all += text;
    return all;
}

template <class Stream> static void reads_long_input(const Stream &a, const Stream &b)
{
    const std::string saved = a.Save(), head = saved.substr(0, saved.find("   Bg")), tail = saved.substr(head.size());
    const char *const lines[] = {"\n", "t\n", "{}\n", "x Bg = 1\n", "Rstream is PACKED\n", "Object is random stream\n"};
    Stream g = b;
    for (size_t i = 0; i < COUNT(lines); i++) {
        const std::string log = repeated(lines[i], 500000);
        std::istringstream before(log + saved), within(head + log + tail), cut(head + log + log + log);
        CHECK(before >> (g = b) && g == a && within >> (g = b) && g == a && !(cut >> g) && SAYS("1 MiB"));
    }
    /* A heading that may be prose is kept in mind, whatever follows it. */
    const std::string heading = "[3] " + saved.substr(0, saved.find('\n') + 1);
    const char *const later[] = {"t\n", "x Anti = 1\n", "The current state of the Rngstream:\n", "the RngStream is: anti = 0\n"};
    for (size_t i = 0; i < COUNT(later); i++) {
        std::istringstream doubted(heading + "step 5 done\n" + repeated(later[i], 900000) + saved);
        CHECK(doubted >> (g = b) && g == a);
    }
    std::istringstream parted(heading + repeated("t\n", 900000) + saved.substr(saved.find('\n')) + b.Save());
    CHECK(parted >> (g = b) && g == a && parted >> g && g == b);
    std::istringstream wrapped(std::string(saved).insert(saved.rfind(',') + 1, repeated("\n", 500000)));
    std::istringstream prose(repeated("see the RngStream, or the RandomStream :\n", 1000000) + saved);
    CHECK(wrapped >> (g = b) && g == a && prose >> (g = b) && g == a);
    std::string joined = saved;
    std::replace(joined.begin(), joined.end(), '\n', ' ');
    const std::string many = repeated(joined, 4000000);
    std::istringstream one_line(many);
    size_t count = 0;
    while (one_line >> (g = b) && g == a)
        count++;
    CHECK(count == many.size() / joined.size());
}

int main()
{
    const RngStream a, b;
    reads_long_input(a, b);
    reads_long_input(rngstreams::RandomStream("mt19937", 0), rngstreams::RandomStream("lfsr113", 1));
    return 0;
}
