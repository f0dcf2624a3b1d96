// When one end of a stream takes part: its pace, and the pauses at chosen beats.
#pragma once
#include "runtime.h"

namespace hq {

// Keep in step with Pace.java.
enum Pace { kFull, kRandom, kLong, kAfterValid, kShort, kBehind };

// What has lately happened on all channels together.
struct Traffic {
    uint64_t clocksSinceBeat = 0;
    uint64_t clocksSinceInput = 0;
    // The longest that the core has worked since reset with no beat and nothing holding it up.
    uint64_t longestSilence = 0;
};

class Random {
  public:
    explicit Random(uint64_t seed) : state_((seed + 1) * 0x9E3779B97F4A7C15ULL | 1) {}

    uint64_t next() {
        state_ ^= state_ << 13;
        state_ ^= state_ >> 7;
        return state_ ^= state_ << 17;
    }

  private:
    uint64_t state_;
};

class Pacer {
  public:
    explicit Pacer(int pace = kFull, uint64_t seed = 0)
        : pace_(pace), random_(seed), eighths_(1 + random_.next() % 7) {}

    bool open(bool validSeen, const Traffic& traffic) {
        if (pace_ == kFull) return true;
        if (pace_ == kLong) return spell(13);
        if (pace_ == kShort) return spell(6);
        if (pace_ == kBehind) return traffic.clocksSinceInput >= eighths_;
        return (random_.next() >> 61) < eighths_ && (pace_ == kRandom || validSeen);
    }

  private:
    // Spells of 1 to 2^bits clocks, every order of magnitude alike.
    bool spell(int bits) {
        if (left_ == 0) {
            const uint64_t draw = random_.next();
            left_ = 1 + (draw >> (64 - bits) >> (draw % (bits - 1)));
            on_ = !on_;
        }
        --left_;
        return on_;
    }

    int pace_;
    Random random_;
    uint64_t eighths_;
    uint64_t left_ = 0;
    bool on_ = false;
};

// Holds chosen beats back until the rest of the core has come to a stop.
class Pauses {
  public:
    // Stands for the beat with tlast. Keep in step with Bench.java.
    static constexpr int64_t kLastBeat = -1;

    // Packets count from reset, and pauses must be added in order.
    void add(uint64_t packet, int64_t beat) { pending_.push_back({packet, beat}); }

    // Whether the end must sit this clock out; `there` tells whether the beat could go.
    bool hold(bool there, bool last, const Traffic& traffic) {
        if (VL_LIKELY(pending_.empty())) return false;
        const Pause& next = pending_.front();
        if (next.packet != packet_ || (next.beat == kLastBeat ? !(there && last) : next.beat != beat_)) return false;
        waited_ += there;
        const uint64_t enough = kShortest + std::min(traffic.longestSilence, kLongest);
        if (std::min(waited_, traffic.clocksSinceBeat) < enough) return true;
        pending_.pop_front();
        waited_ = 0;
        return false;
    }

    void passed(bool last) {
        beat_ = last ? 0 : beat_ + 1;
        if (!last) return;
        ++packet_;
        while (!pending_.empty() && pending_.front().packet < packet_) pending_.pop_front();
    }

    bool holding() const { return waited_ > 0; }

    int64_t beat() const { return beat_; }

  private:
    static constexpr uint64_t kShortest = 40;
    static constexpr uint64_t kLongest = 4096;

    struct Pause {
        uint64_t packet;
        int64_t beat;
    };

    std::deque<Pause> pending_;
    uint64_t packet_ = 0;
    int64_t beat_ = 0;
    uint64_t waited_ = 0;
};

} // namespace hq
