// Sets a wrapper's inputs, reads its outputs and clocks it. pins.h lists them; each has two words in Java's array.
#include "Vdut.h"
#include "axi-memory.hpp"
#include "pins.h"

namespace hq {
// Verilator seeds each thread's generator through shared state.
std::mutex seeding;

class Shim {
  public:
    Shim(int seed, const char* traceFile, uint64_t firstTracedClock)
        : dut_(prepared(context_, seed, traceFile)), memory_(dut_, AXI_MEMORY_BASE, AXI_MEMORY_BYTES, seed),
          firstTracedClock_(firstTracedClock) {
        if (!traceFile) return;
        trace_ = std::make_unique<VerilatedVcdC>();
        dut_.trace(trace_.get(), 99);
        trace_->open(traceFile);
    }

    ~Shim() {
        Verilated::threadContextp(&context_);
        if (trace_) trace_->close();
    }

    // Leaves in pins what the outputs were before the rising edge.
    void clock(uint64_t* pins) {
        Verilated::threadContextp(&context_);
        const bool wasRunning = clocks_ > 0 && dut_.aresetn;
#define HQ_GET(index, name) std::memcpy(pins + 2 * index, &dut_.name, sizeof dut_.name);
#define HQ_SET(index, name) std::memcpy(&dut_.name, pins + 2 * index, sizeof dut_.name);
#define HQ_SAME(index, name)                                                                                           \
    if (std::memcmp(pins + 2 * index, &dut_.name, sizeof dut_.name))                                                   \
        throw Violation(#name " follows an input combinationally");
        HQ_OUTPUTS(HQ_GET)
        HQ_INPUTS(HQ_SET)
        if (dut_.aresetn) {
            memory_.drive();
        } else {
            memory_.reset(true);
        }
        settle(0);
        memory_.sample();
        if (wasRunning && dut_.aresetn) {
            HQ_OUTPUTS(HQ_SAME)
        }
        HQ_OUTPUTS(HQ_GET)
        settle(1);
        clocks_++;
    }

    std::string failure;

  private:
    static VerilatedContext* prepared(VerilatedContext& context, int seed, bool traced) {
        context.threads(1);
        context.randReset(2);
        context.randSeed(seed);
        context.traceEverOn(traced);
        return &context;
    }

    void settle(int level) {
        dut_.aclk = level;
        dut_.eval();
        if (trace_ && clocks_ >= firstTracedClock_) trace_->dump(2 * clocks_ + level);
    }

    VerilatedContext context_;
    Vdut dut_;
    axi::Memory<Vdut> memory_;
    std::unique_ptr<VerilatedVcdC> trace_;
    uint64_t firstTracedClock_;
    uint64_t clocks_ = 0;
};
} // namespace hq

#define HQ_EXPORT extern "C" __attribute__((visibility("default")))

HQ_EXPORT hq::Shim* harqgen_open(int seed, const char* traceFile, uint64_t firstTracedClock) {
    const std::lock_guard<std::mutex> lock(hq::seeding);
    return new hq::Shim(seed, traceFile, firstTracedClock);
}

HQ_EXPORT void harqgen_close(hq::Shim* shim) {
    const std::lock_guard<std::mutex> lock(hq::seeding);
    delete shim;
}

HQ_EXPORT int harqgen_clock(hq::Shim* shim, uint64_t* pins) {
    try {
        shim->clock(pins);
        return 0;
    } catch (const std::exception& e) {
        shim->failure = e.what();
        return 1;
    }
}

HQ_EXPORT const char* harqgen_failure(hq::Shim* shim) { return shim->failure.c_str(); }
