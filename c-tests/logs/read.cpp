/* read.c with `>>`. With a third argument, the log comes as from a pipe that cannot go back. */
#include <fstream>
#include <rngstreams/cxx/RandomStream.hpp>
#include <rngstreams/cxx/RngStream.h>
#include <sstream>

/* It holds one line at a time. */
struct Pipe : std::streambuf {
    std::istream &source;
    std::string line;
    explicit Pipe(std::istream &from) : source(from) {}
    int_type underflow() override
    {
        if (!std::getline(source, line))
            return EOF;
        line += '\n';
        setg(&line[0], &line[0], &line[0] + line.size());
        return static_cast<unsigned char>(line[0]);
    }
};

template <class Stream> static void print_all(std::istream &in, Stream g)
{
    while (in >> g)
        std::cout << g;
    /* HasRecord is 0 where Load says one of these. */
    const std::string reason = RngStream_LastError();
    for (const char *end : {"no record: the text ends", "no record: the text is empty", "one position only", "this record is for"})
        if (reason.find(end) != std::string::npos)
            return;
    std::cout << "error: " << reason << '\n';
}

int main(int argc, char **argv)
{
    std::ifstream file(argv[1], std::ios::binary);
    Pipe pipe(file);
    std::istream in(argc > 3 ? static_cast<std::streambuf *>(&pipe) : file.rdbuf());
    if (argv[2][0] == '1')
        print_all(in, rngstreams::RandomStream("mrg32k3a"));
    else
        print_all(in, RngStream());
}
