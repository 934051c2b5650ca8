/* Prints each record of a log as Save writes it, and then any error.   read LOG ANY
 * A C string cannot hold a NUL, so this reader alone sees a space there. */
#include <RandomStream.h>
#include <RngStream.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    static char text[1 << 24], saved[4096];
    const int any = argc == 3 && argv[2][0] == '1';
    for (size_t i = fread(text, 1, sizeof text - 1, fopen(argv[1], "rb")); i-- > 0;)
        text[i] = text[i] ? text[i] : ' ';
    for (const char *rest = text; (any ? RandomStream_HasRecord : RngStream_HasRecord)(rest) == 1; fputs(saved, stdout)) {
        void *const g = any ? (void *)RandomStream_Load(rest, &rest) : (void *)RngStream_Load(rest, &rest);
        if (!g)
            return printf("error: %s\n", RngStream_LastError()) < 0;
        any ? RandomStream_Save(g, saved, sizeof saved) : RngStream_Save(g, saved, sizeof saved);
    }
    return 0;
}
