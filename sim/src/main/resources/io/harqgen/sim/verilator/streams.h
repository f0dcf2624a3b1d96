// The two ends of an AXI4-Stream, with the checks of the handshake rules.
// A beat is a control word (bit 0 tlast, tuser above it) and then tdata, lowest word first.
#pragma once
#include "pacing.h"

namespace hq {

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "tdata is copied byte by byte");

template <int Bytes> class Source {
  public:
    Source(const char* name, CData& valid, CData& ready, void* data, CData* last)
        : name_(name), valid_(valid), ready_(ready), data_(data), last_(last) {}

    void push(const uint64_t* words, size_t count) {
        queue_.erase(queue_.begin(), queue_.begin() + next_);
        next_ = 0;
        queue_.insert(queue_.end(), words, words + count);
    }

    bool dry() const { return next_ == queue_.size(); }

    void reset(Random& junk) {
        queue_.clear();
        next_ = 0;
        offering_ = false;
        pauses = Pauses();
        scramble(junk);
        valid_ = junk.next() & 1;
    }

    void drive(Random& junk, const Traffic& traffic) {
        wasReady_ = ready_;
        if (offering_) return;
        offering_ = !dry() && !pauses.hold(true, endsPacket(), traffic) && pacer.open(true, traffic);
        if (offering_) {
            put(&queue_[next_]);
        } else {
            scramble(junk);
        }
        valid_ = offering_;
    }

    // Whether a beat passes at the coming edge.
    bool sample() {
        if (ready_ != wasReady_) violate(name_, "_tready follows an input within one clock");
        if (!offering_ || !wasReady_) return false;
        pauses.passed(endsPacket());
        next_ += kWords;
        offering_ = false;
        return true;
    }

    // Whether this end, and not the core, keeps a beat from passing.
    bool holdsUp() const { return !offering_ && !dry(); }

    void tellIfStuck(std::string& list) const {
        if (offering_) tellSourceStuck(list, name_, last_, pauses.beat());
    }

    Pacer pacer;
    Pauses pauses;

  private:
    static constexpr int kWords = 1 + (Bytes + 7) / 8;

    bool endsPacket() const { return !last_ || (queue_[next_] & 1); }

    void put(const uint64_t* beat) {
        std::memcpy(data_, beat + 1, Bytes);
        if (last_) *last_ = beat[0] & 1;
    }

    void scramble(Random& junk) {
        uint64_t beat[kWords];
        for (int word = 1; word < kWords; ++word) beat[word] = junk.next();
        beat[0] = beat[1] >> 63;
        put(beat);
    }

    const char* name_;
    CData& valid_;
    CData& ready_;
    void* data_;
    CData* last_;
    std::vector<uint64_t> queue_;
    size_t next_ = 0;
    bool offering_ = false;
    bool wasReady_ = false;
};

// Collects packets, each behind a header: its beats, and the clocks of its first and last beat.
template <class Data, class User> class Sink {
  public:
    Sink(const char* name, CData& valid, CData& ready, const Data* data, CData& last, User& user)
        : name_(name), valid_(valid), ready_(ready), data_(data), last_(last), user_(user) {}

    size_t pull(uint64_t* words) {
        const size_t count = whole_;
        if (words) {
            std::copy_n(received_.begin(), count, words);
            std::copy(received_.begin() + count, received_.begin() + used_, received_.begin());
            used_ -= count;
            whole_ = 0;
        }
        return count;
    }

    void reset(Random& junk) {
        used_ = 0;
        whole_ = 0;
        packets = 0;
        owed_.clear();
        pauses = Pauses();
        stalled_ = false;
        ready_ = junk.next() & 1;
    }

    // Notes that one more packet is to come, of at most so many beats.
    void expect(uint64_t beats) { owed_.push_back(beats); }

    bool owes() const { return !owed_.empty(); }

    void drive(const Traffic& traffic) {
        const Beat beat = read();
        if (stalled_ && !(valid_ && beat == offered_)) {
            fail(valid_ ? " changed its beat while it was stalled" : "_tvalid fell before the beat was taken");
        }
        offered_ = beat;
        wasValid_ = valid_;
        ready_ = !pauses.hold(valid_, last_, traffic) && pacer.open(stalled_, traffic);
    }

    // Whether a beat passes at the coming edge.
    bool sample(uint64_t clock) {
        if (valid_ != wasValid_ || !(read() == offered_)) fail(" follows an input within one clock");
        stalled_ = wasValid_ && !ready_;
        refusedNow = false;
        if (!wasValid_) return false;
        if (!owes())
            fail(packets ? " offers a beat after the last frame" : "_tvalid is high after reset, with no frame sent");
        if (stalled_) return false;
        if (VL_UNLIKELY(received_.size() - used_ < kHeaderWords + std::size(offered_.words))) {
            received_.resize(2 * received_.size() + 4096);
        }
        if (used_ == whole_) {
            received_[used_] = 0;
            received_[used_ + 1] = clock;
            used_ += kHeaderWords;
        }
        std::memcpy(&received_[used_], offered_.words, sizeof offered_.words);
        used_ += std::size(offered_.words);
        if (++received_[whole_] > owed_.front()) fail(" sends a packet that does not end");
        pauses.passed(last_);
        if (last_) {
            received_[whole_ + 2] = clock;
            whole_ = used_;
            ++packets;
            owed_.pop_front();
            refusedNow = user_ & 1;
        }
        return true;
    }

    bool holdsUp() const { return stalled_; }

    void tellIfStuck(std::string& list) const {
        if (owes()) tellSinkStuck(list, name_, pauses.beat());
    }

    Pacer pacer;
    Pauses pauses;
    uint64_t packets = 0;
    bool refusedNow = false;

  private:
    static constexpr size_t kHeaderWords = 3;

    struct Beat {
        uint64_t words[1 + (sizeof(Data) + 7) / 8] = {};

        bool operator==(const Beat& other) const {
            uint64_t difference = 0;
            for (size_t word = 0; word < std::size(words); ++word) difference |= words[word] ^ other.words[word];
            return difference == 0;
        }
    };

    Beat read() const {
        Beat beat;
        beat.words[0] = uint64_t{user_} << 1 | last_;
        if constexpr (std::is_integral_v<Data>) {
            beat.words[1] = *data_;
        } else {
            std::memcpy(beat.words + 1, data_, sizeof(Data));
        }
        return beat;
    }

    void fail(const char* problem) const { violate(name_, problem); }

    const char* name_;
    CData& valid_;
    CData& ready_;
    const Data* data_;
    CData& last_;
    User& user_;
    std::deque<uint64_t> owed_;
    std::vector<uint64_t> received_;
    size_t used_ = 0;
    // The words of received_ that hold whole packets.
    size_t whole_ = 0;
    Beat offered_;
    bool wasValid_ = false;
    bool stalled_ = false;
};

template <class Ends, class Action>
__attribute__((always_inline, flatten)) inline void each(Ends& ends, Action action) {
    std::apply([&](auto&... end) { (action(end), ...); }, ends);
}

template <class Ends, class Action> void at(Ends& ends, int index, Action action) {
    each(ends, [&](auto& end) {
        if (index-- == 0) action(end);
    });
}

} // namespace hq
