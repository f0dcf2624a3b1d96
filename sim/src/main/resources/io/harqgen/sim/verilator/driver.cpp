// The bench as Java sees it. Java queues whole frames, lets the loop run, and collects whole packets; see
// NativeDriver.java.
#include "bench.h"

namespace hq {
namespace {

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

HQ_EXPORT hq::Bench* harqgen_open(int seed, int powerUp, const char* traceFile, uint64_t firstTracedClock,
                                  uint64_t lastTracedClock) {
    const std::lock_guard<std::mutex> lock(hq::seeding);
    auto* bench = new hq::Bench(seed, powerUp, traceFile != nullptr);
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

HQ_EXPORT void harqgen_restart(hq::Bench* bench) { bench->restart(); }

HQ_EXPORT int harqgen_push(hq::Bench* bench, int source, const uint64_t* words, int count) {
    return hq::guarded(bench, [&] { bench->push(source, words, count); });
}

HQ_EXPORT int harqgen_expect(hq::Bench* bench, uint64_t beats) {
    return hq::guarded(bench, [&] { bench->expect(beats); });
}

HQ_EXPORT int harqgen_pause(hq::Bench* bench, int channel, uint64_t packet, int64_t beat) {
    return hq::guarded(bench, [&] { bench->pause(channel, packet, beat); });
}

HQ_EXPORT int harqgen_run(hq::Bench* bench, const hq::Limits* limits) {
    hq::Outcome outcome = hq::kBroken;
    hq::guarded(bench, [&] { outcome = bench->run(hq::Limits(*limits)); });
    return outcome;
}

// With no array, only counts the words.
HQ_EXPORT int harqgen_pull(hq::Bench* bench, int sink, uint64_t* words) { return bench->pull(sink, words); }

HQ_EXPORT uint64_t harqgen_counter(hq::Bench* bench, int which) { return bench->counter(which); }

HQ_EXPORT void harqgen_failBurst(hq::Bench* bench, uint64_t number) { bench->memory.failBurst(number); }

HQ_EXPORT void harqgen_spoil(hq::Bench* bench, uint64_t first, uint64_t bytes) { bench->memory.spoil(first, bytes); }

HQ_EXPORT int harqgen_peek(hq::Bench* bench, uint64_t address) { return bench->memory.peek(address); }

HQ_EXPORT const char* harqgen_stuck(hq::Bench* bench) { return bench->stuck().c_str(); }

HQ_EXPORT const char* harqgen_failure(hq::Bench* bench) { return bench->failure.c_str(); }
