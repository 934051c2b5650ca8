/* Moves, and draws after a destructor. The header of the class is our RngStream.hpp. */
#include "../support/check.h"
#include <cmath>
#include <memory>
#include <rngstreams/cxx/RandomStream.hpp>
#include <type_traits>
#include <vector>

/* The draw of stream 0 that follows its first 1,000, in the original. */
static const double NEXT = 0.90141580125654275;

template <class Stream> static Stream &drawn(Stream &g, int count)
{
    while (count-- > 0)
        g.RandU01();
    return g;
}

/* It is built before the streams below, and so is destroyed after them. */
static struct Last {
    ~Last();
} last;
static RngStream global("global");
static rngstreams::RandomStream global_any("mrg32k3a");

Last::~Last()
{
    if (global.RandU01() != NEXT || !std::isnan(global_any.RandU01()))
        _Exit(2);
}

template <class Stream> struct Owner {
    Stream g;
    std::vector<std::unique_ptr<int>> own;
};

template <class Stream> static void moves(const Stream &start)
{
    static_assert(std::is_nothrow_move_constructible<Stream>::value && std::is_nothrow_move_assignable<Stream>::value, "");
    /* The first count leaves a block in use, and the second none. */
    for (int count : {1000, 100}) {
        Stream from = start, other = start, assigned = start;
        Stream to(std::move(drawn(from, count)));
        drawn(assigned, 700) = std::move(drawn(other, count));
        for (Stream *g : {&from, &to, &other, &assigned})
            CHECK(drawn(*g, 1000 - count).RandU01() == NEXT);
    }
    std::vector<Owner<Stream>> all;
    all.push_back({start, {}});
    all[0].own.emplace_back(new int(7));
    const std::unique_ptr<int> *const member = &all[0].own[0];
    for (int i = 0; i < 100; i++)
        drawn(all[0].g, 10), all.push_back({start, {}});
    CHECK(member == &all[0].own[0] && all[0].g.RandU01() == NEXT);
}

/* Copied bytes hold no position, and a move of them must not make one up. */
static void a_move_of_copied_bytes_gives_nan(RngStream g)
{
    alignas(RngStream) char bytes[sizeof g];
    RngStream &copied = *static_cast<RngStream *>(memcpy(bytes, static_cast<void *>(&drawn(g, 1000)), sizeof g));
    new (bytes + sizeof(RngStream_Ahead)) std::string;
    RngStream to(std::move(copied)), assigned = g;
    assigned = std::move(copied);
    CHECK(std::isnan(to.RandU01()) && std::isnan(assigned.RandU01()) && SAYS("has no position"));
}

int main()
{
    moves(global);
    moves(global_any);
    a_move_of_copied_bytes_gives_nan(global);
    drawn(global, 1000), drawn(global_any, 1000);
    return 0;
}
