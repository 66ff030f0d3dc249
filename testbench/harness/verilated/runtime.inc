// Verilator's own library, as RTL on demand compiles it. A user's Verilog may print and may call
// $finish: the text must stay out of the command's data, and the command must live to report.
#include <cstdio>

#define VL_PRINTF(...) std::fprintf(stderr, __VA_ARGS__)
#define VL_USER_FINISH
#include <verilated.cpp>
#include <verilated_dpi.cpp>
#include <verilated_threads.cpp>

void vl_finish(const char* file, int line, const char* /*scope*/) {
    VL_PRINTF("%s:%d: Verilog $finish\n", file, line);
    Verilated::threadContextp()->gotFinish(true);
}
