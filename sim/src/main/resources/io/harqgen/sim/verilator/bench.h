// The clock loop around a Verilated core. It knows the core only through ports.h, which names its streams.
#pragma once

#include "Vdut.h"
#include "axi-memory.hpp"
#include "ports.h"
#include "streams.h"

// Everything else is hidden: a symbol such as "step" would bind to libc's.
#define HQ_EXPORT extern "C" __attribute__((visibility("default")))

namespace hq {
namespace {

// Keep these four in step with Bench.java.
enum Counter { kClock, kFirstInputClock, kLastBeatClock, kFramesDone, kBytesRead, kBytesWritten, kMemoryErrors };
enum Outcome { kStopped, kBroken, kSilent };
enum Until { kUntilLimit, kUntilDry, kUntilFinished, kUntilPause, kUntilMemoryError };
struct Limits {
    uint64_t until;
    uint64_t clocks;
    uint64_t beats;
    uint64_t silence;
};

// Verilator seeds each thread's generator through shared state.
std::mutex seeding;

class Bench {
  public:
    Bench(int seed, int powerUp, bool traced)
        : dut_(prepared(context_, seed, powerUp, traced)), junk_(seed),
          memory(dut_, AXI_MEMORY_BASE, AXI_MEMORY_BYTES, seed) {
        if (traced) {
            trace_ = std::make_unique<VerilatedVcdC>();
            dut_.trace(trace_.get(), 99);
        }
    }

    ~Bench() {
        if (trace_) trace_->close();
    }

    // The first evaluation draws the initial state.
    void settle() {
        dut_.clk = 0;
        dut_.eval();
    }

    void trace(const char* file, uint64_t firstClock, uint64_t lastClock) {
        trace_->open(file);
        firstTraced_ = firstClock;
        lastTraced_ = lastClock;
    }

    // One clock of reset, with junk on every input. Queued and half-received frames are dropped.
    void reset() {
        Verilated::threadContextp(&context_);
        each(sources_, [&](auto& source) { source.reset(junk_); });
        each(sinks_, [&](auto& sink) { sink.reset(junk_); });
        dut_.rst = 1;
        fall();
        rise();
        dut_.rst = 0;
        errorDue_ = false;
        beats_ = 0;
        silence_ = 0;
        lastBeatClock_ = clock_;
        firstClock_ = clock_;
        traffic_ = Traffic();
        restart();
    }

    void restart() { firstInputClock_ = UINT64_MAX; }

    void pace(int sourcePace, int sinkPace) {
        each(sources_, [&](auto& source) { source.pacer = Pacer(sourcePace, junk_.next()); });
        each(sinks_, [&](auto& sink) { sink.pacer = Pacer(sinkPace, junk_.next()); });
        memory.reset(sourcePace != kFull || sinkPace != kFull);
    }

    void push(int index, const uint64_t* words, size_t count) {
        at(sources_, index, [&](auto& source) { source.push(words, count); });
    }

    void expect(uint64_t beats) {
        each(sinks_, [&](auto& sink) { sink.expect(beats); });
        silence_ = 0;
    }

    // Channels count the sources first, and then the sinks.
    void pause(int channel, uint64_t packet, int64_t beat) {
        eachEnd([&](auto& end) {
            if (channel-- == 0) end.pauses.add(packet, beat);
        });
    }

    size_t pull(int index, uint64_t* words) {
        size_t count = 0;
        at(sinks_, index, [&](auto& sink) { count = sink.pull(words); });
        return count;
    }

    Outcome run(const Limits& limits) {
        Verilated::threadContextp(&context_);
        const uint64_t end = clock_ + limits.clocks;
        errorsBefore_ = memory.errors;
        while (clock_ < end && beats_ < limits.beats && !reached(limits.until)) {
            if (VL_UNLIKELY(silence_ >= limits.silence)) return kSilent;
            tick();
        }
        return kStopped;
    }

    uint64_t counter(int which) {
        switch (which) {
        case kClock: return clock_;
        case kFirstInputClock: return firstInputClock_;
        case kLastBeatClock: return lastBeatClock_;
        case kBytesRead: return memory.bytesRead;
        case kBytesWritten: return memory.bytesWritten;
        case kMemoryErrors: return memory.errors;
        default: return framesDone();
        }
    }

    // What each port is waiting for.
    const std::string& stuck() {
        stuck_.clear();
        eachEnd([&](auto& end) { end.tellIfStuck(stuck_); });
        return stuck_;
    }

    std::string failure;

  private:
    static VerilatedContext* prepared(VerilatedContext& context, int seed, int powerUp, bool traced) {
        context.threads(1);
        context.randReset(powerUp);
        context.randSeed(seed);
        context.traceEverOn(traced);
        return &context;
    }

    template <class Action> void eachEnd(Action action) {
        each(sources_, action);
        each(sinks_, action);
    }

    uint64_t framesDone() {
        uint64_t done = UINT64_MAX;
        each(sinks_, [&](auto& sink) { done = std::min(done, sink.packets); });
        return done;
    }

    bool reached(uint64_t until) {
        if (until == kUntilMemoryError && memory.errors != errorsBefore_) return true;
        if (until == kUntilPause) {
            bool paused = false;
            eachEnd([&](auto& end) { paused |= end.pauses.holding(); });
            if (paused) return true;
        }
        size_t dry = 0;
        each(sources_, [&](auto& source) { dry += source.dry(); });
        if (dry == 0 || until == kUntilLimit) return false;
        if (until == kUntilDry) return true;
        bool finished = dry == std::tuple_size_v<decltype(sources_)>;
        each(sinks_, [&](auto& sink) { finished &= !sink.owes(); });
        return finished;
    }

    void tick() {
        const bool error = dut_.error;
        each(sources_, [&](auto& source) { source.drive(junk_, traffic_); });
        each(sinks_, [&](auto& sink) { sink.drive(traffic_); });
        memory.drive();
        fall();
        memory.sample();

        unsigned taken = 0;
        each(sources_, [&](auto& source) { taken += source.sample(); });
        if (taken) firstInputClock_ = std::min(firstInputClock_, clock_);
        unsigned moved = taken;
        each(sinks_, [&](auto& sink) { moved += sink.sample(clock_); });
        if (error != dut_.error) throw Violation("error follows an input within one clock");
        if (error != errorDue_) {
            throw Violation(!error                  ? "error is low after a refused frame has left"
                            : clock_ == firstClock_ ? "error is high right after reset"
                                                    : "error is high, but no refused frame has just left");
        }
        errorDue_ = std::get<0>(sinks_).refusedNow;
        count(taken, moved);
        rise();
    }

    void count(unsigned taken, unsigned moved) {
        traffic_.clocksSinceInput = taken ? 0 : traffic_.clocksSinceInput + 1;
        if (moved) {
            beats_ += moved;
            lastBeatClock_ = clock_;
            traffic_.clocksSinceBeat = 0;
            silence_ = 0;
            return;
        }
        ++traffic_.clocksSinceBeat;
        // A slow memory excuses most of a silence, but a core that never stops using it still hangs.
        if (memory.busy() && clock_ % kBusyClocksASilentOne != 0) return;
        bool heldUp = false;
        eachEnd([&](auto& end) { heldUp |= end.holdsUp(); });
        silence_ = heldUp ? 0 : silence_ + 1;
        if (std::get<0>(sinks_).owes()) traffic_.longestSilence = std::max(traffic_.longestSilence, silence_);
    }

    void fall() { edge(0); }

    void rise() {
        edge(1);
        ++clock_;
    }

    void edge(int level) {
        dut_.clk = level;
        dut_.eval();
        if (VL_UNLIKELY(clock_ >= firstTraced_) && clock_ <= lastTraced_) trace_->dump(2 * clock_ + level);
    }

    static constexpr uint64_t kBusyClocksASilentOne = 64;

    VerilatedContext context_;
    Vdut dut_;
    Random junk_;
    uint64_t errorsBefore_ = 0;
    decltype(HQ_SOURCES(dut_)) sources_ = HQ_SOURCES(dut_);
    decltype(HQ_SINKS(dut_)) sinks_ = HQ_SINKS(dut_);
    std::unique_ptr<VerilatedVcdC> trace_;
    uint64_t firstTraced_ = UINT64_MAX;
    uint64_t lastTraced_ = 0;
    uint64_t clock_ = 0;
    uint64_t beats_ = 0;
    uint64_t firstInputClock_ = 0;
    uint64_t lastBeatClock_ = 0;
    uint64_t firstClock_ = 0;
    // Clocks in a row in which no beat has moved, although the bench has held none back.
    uint64_t silence_ = 0;
    Traffic traffic_;
    std::string stuck_;
    bool errorDue_ = false;

  public:
    axi::Memory<Vdut> memory;
};

} // namespace
} // namespace hq
