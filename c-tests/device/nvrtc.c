/* Compiles a file with NVRTC, and prints its PTX.   nvrtc FILE [OPTION ...] */
#include <nvrtc.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    static char source[4096], text[1 << 22];
    nvrtcProgram program;
    size_t size;
    snprintf(source, sizeof source, "#include \"%s\"\n", argv[1]);
    if (nvrtcCreateProgram(&program, source, "kernel.cu", 0, NULL, NULL) != NVRTC_SUCCESS)
        return 1;
    const nvrtcResult result = nvrtcCompileProgram(program, argc - 2, (const char *const *)argv + 2);
    /* A warning fails too. */
    nvrtcGetProgramLog(program, text);
    fputs(text, stderr);
    if (result != NVRTC_SUCCESS || text[0] || nvrtcGetPTXSize(program, &size) != NVRTC_SUCCESS || size > sizeof text)
        return 1;
    nvrtcGetPTX(program, text);
    return fputs(text, stdout) < 0;
}
