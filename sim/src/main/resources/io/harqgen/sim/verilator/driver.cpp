// The clock loop of every co-simulation. It knows a core only through ports.h, which names its streams.
// Java queues whole frames, lets the loop run, and collects whole packets; see NativeDriver.java.
#include "Vdut.h"
#include "ports.h"
#include "streams.h"

namespace hq {
namespace {

// Keep these two in step with their namesakes in Java.
enum Counter { kClock, kFirstInputClock, kLastBeatClock };
enum Outcome { kStopped, kBroken };

// Verilator seeds each thread's generator through shared state.
std::mutex seeding;

class Bench {
  public:
    Bench(int seed, bool traced) : dut_(prepared(context_, seed, traced)), junk_(seed) {
        if (traced) {
            trace_ = std::make_unique<VerilatedVcdC>();
            dut_.trace(trace_.get(), 99);
        }
    }

    ~Bench() {
        if (trace_) trace_->close();
    }

    // The first evaluation draws the random initial state.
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
        each(sources_, [&](auto& source) { source.reset(junk_); });
        each(sinks_, [&](auto& sink) { sink.reset(junk_); });
        dut_.rst = 1;
        fall();
        rise();
        dut_.rst = 0;
        errorDue_ = false;
        beats_ = 0;
        lastBeatClock_ = clock_;
    }

    void pace(int sourcePace, int sinkPace) {
        each(sources_, [&](auto& source) { source.pacer = Pacer(sourcePace, junk_.next()); });
        each(sinks_, [&](auto& sink) { sink.pacer = Pacer(sinkPace, junk_.next()); });
    }

    void push(int index, const uint64_t* words, size_t count) {
        at(sources_, index, [&](auto& source) { source.push(words, count); });
    }

    size_t pull(int index, uint64_t* words) {
        size_t count = 0;
        at(sinks_, index, [&](auto& sink) { count = sink.pull(words); });
        return count;
    }

    void run(const Limits& limits) {
        Verilated::threadContextp(&context_);
        const uint64_t end = clock_ + limits.clocks;
        while (clock_ < end && beats_ < limits.beats && !reached(limits)) tick(limits);
    }

    uint64_t counter(int which) const {
        switch (which) {
        case kClock: return clock_;
        case kFirstInputClock: return firstInputClock_;
        default: return lastBeatClock_;
        }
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

    bool reached(const Limits& limits) {
        size_t dry = 0;
        each(sources_, [&](auto& source) { dry += source.dry(); });
        if (dry == 0 || limits.until != kUntilFinished) return dry > 0 && limits.until == kUntilDry;
        bool finished = dry == std::tuple_size_v<decltype(sources_)>;
        each(sinks_, [&](auto& sink) { finished &= sink.packets == limits.packets; });
        return finished;
    }

    void tick(const Limits& limits) {
        const bool error = dut_.error;
        each(sources_, [&](auto& source) { source.drive(junk_); });
        each(sinks_, [&](auto& sink) { sink.drive(); });
        fall();

        unsigned moved = 0;
        each(sources_, [&](auto& source) { moved += source.sample(); });
        if (moved && !beats_) firstInputClock_ = clock_;
        each(sinks_, [&](auto& sink) { moved += sink.sample(clock_, limits); });
        if (error != dut_.error) throw Violation("error follows an input within one clock");
        if (error != errorDue_) {
            throw Violation(error ? "error is high, but no refused frame has just left"
                                  : "error is low after a refused frame has left");
        }
        errorDue_ = std::get<0>(sinks_).refusedNow;
        if (moved) {
            beats_ += moved;
            lastBeatClock_ = clock_;
        } else if (clock_ - lastBeatClock_ >= limits.idleClocks) {
            throw Violation("the core hangs: no beat has moved for " + std::to_string(limits.idleClocks) + " clocks");
        }
        rise();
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

    VerilatedContext context_;
    Vdut dut_;
    Random junk_;
    decltype(HQ_SOURCES(dut_)) sources_ = HQ_SOURCES(dut_);
    decltype(HQ_SINKS(dut_)) sinks_ = HQ_SINKS(dut_);
    std::unique_ptr<VerilatedVcdC> trace_;
    uint64_t firstTraced_ = UINT64_MAX;
    uint64_t lastTraced_ = 0;
    uint64_t clock_ = 0;
    uint64_t beats_ = 0;
    uint64_t firstInputClock_ = 0;
    uint64_t lastBeatClock_ = 0;
    bool errorDue_ = false;
};

// No exception may reach the JVM.
template <class Work> int guarded(Bench* bench, Work work) {
    if (!bench->failure.empty()) return kBroken;
    try {
        work();
        return kStopped;
    } catch (const std::exception& e) {
        bench->failure = e.what();
        return kBroken;
    }
}

} // namespace
} // namespace hq

// Everything else is hidden: a symbol such as "step" would bind to libc's.
#define HQ_EXPORT extern "C" __attribute__((visibility("default")))

HQ_EXPORT hq::Bench* harqgen_open(int seed, const char* traceFile, uint64_t firstTracedClock,
                                  uint64_t lastTracedClock) {
    const std::lock_guard<std::mutex> lock(hq::seeding);
    auto* bench = new hq::Bench(seed, traceFile != nullptr);
    hq::guarded(bench, [&] {
        bench->settle();
        if (traceFile) bench->trace(traceFile, firstTracedClock, lastTracedClock);
    });
    return bench;
}

HQ_EXPORT void harqgen_close(hq::Bench* bench) {
    const std::lock_guard<std::mutex> lock(hq::seeding);
    delete bench;
}

HQ_EXPORT int harqgen_reset(hq::Bench* bench, int sourcePace, int sinkPace) {
    return hq::guarded(bench, [&] {
        bench->reset();
        bench->pace(sourcePace, sinkPace);
    });
}

HQ_EXPORT int harqgen_push(hq::Bench* bench, int source, const uint64_t* words, int count) {
    return hq::guarded(bench, [&] { bench->push(source, words, count); });
}

HQ_EXPORT int harqgen_run(hq::Bench* bench, const hq::Limits* limits) {
    return hq::guarded(bench, [&] { bench->run(hq::Limits(*limits)); });
}

// With no array, only counts the words.
HQ_EXPORT int harqgen_pull(hq::Bench* bench, int sink, uint64_t* words) { return bench->pull(sink, words); }

HQ_EXPORT uint64_t harqgen_counter(hq::Bench* bench, int which) { return bench->counter(which); }

HQ_EXPORT const char* harqgen_failure(hq::Bench* bench) { return bench->failure.c_str(); }
