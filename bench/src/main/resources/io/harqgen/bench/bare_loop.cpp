// The least that drives a core: fixed settings, random data, a sink that is always ready, and no checks.
#include "Vdut.h"
#include <chrono>

int main(int, char** arguments) {
    const uint64_t clocks = std::strtoull(arguments[1], nullptr, 10);
    const uint64_t settings = std::strtoull(arguments[2], nullptr, 10);
    const uint64_t frameBeats = std::strtoull(arguments[3], nullptr, 10);
    VerilatedContext context;
    context.threads(1);
    Vdut dut(&context);
    dut.s_axis_cfg_tdata = settings;
    dut.s_axis_cfg_tvalid = dut.s_axis_tvalid = dut.m_axis_tready = 1;
    uint64_t beat = 0;
    uint64_t data = 1;
    uint64_t received = 0;

    const auto start = std::chrono::steady_clock::now();
    for (uint64_t clock = 0; clock < clocks; ++clock) {
        data = data * 6364136223846793005ULL + 1442695040888963407ULL;
        dut.rst = clock == 0;
        dut.s_axis_tdata = data >> 48;
        dut.s_axis_tlast = beat + 1 == frameBeats;
        dut.clk = 0;
        dut.eval();
        if (dut.s_axis_tready && !dut.rst) beat = dut.s_axis_tlast ? 0 : beat + 1;
        received += dut.m_axis_tvalid;
        dut.clk = 1;
        dut.eval();
    }
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    std::printf("%f\n", clocks / time.count());
    return received == 0;
}
