// A memory for a Verilated design's AXI4 master m_axi, on a little-endian host. It checks the protocol as it serves.
// A word that was never written holds junk. A write takes effect only when its response is taken, as AXI allows.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <deque>
#include <random>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

namespace axi {

// Call drive() before a clock's inputs settle, and sample() just before its rising edge.
template <class Design> class Memory {
  public:
    static constexpr uint64_t kLatency = 100;

    uint64_t bytesRead = 0;
    uint64_t bytesWritten = 0;
    // Error responses that have been taken.
    uint64_t errors = 0;

    Memory(Design& pins, uint64_t base, uint64_t bytes, uint64_t seed = 1)
        : pins_(pins), base_(base), bytes_(bytes), random_(seed) {}

    // Drops all bursts, and keeps the contents. If unsteady, each channel gets its own stalls, and each burst its latency.
    void reset(bool unsteady) {
        for (auto* queue : {&reads_, &addressed_, &writes_}) queue->clear();
        beats_.clear();
        ar_ = aw_ = w_ = {};
        offersRead_ = offersResponse_ = false;
        pins_.m_axi_rvalid = pins_.m_axi_bvalid = 0;
        burstsUntilError_ = 0;
        unsteady_ = unsteady;
        for (Stalls& stalls : stalls_) stalls = {unsteady ? static_cast<unsigned>(random_() % 4) : 0};
    }

    // Answers the burst of this number from now, counted from 1, with an error; none for 0.
    void failBurst(uint64_t number) { burstsUntilError_ = number; }

    // Puts junk in place of the words in a range of bytes.
    void spoil(uint64_t first, uint64_t bytes) {
        for (auto& [number, page] : pages_) {
            for (uint64_t at = 0; at < kPage; ++at) {
                if (number * kPage + at - first < bytes) page[at] = random_();
            }
        }
    }

    uint8_t peek(uint64_t address) { return *at(address); }

    bool busy() const { return ar_.waits || aw_.waits || w_.waits || !reads_.empty() || !writes_.empty(); }

    void drive() {
        pins_.m_axi_arready = open(kAr) && !(unsteady_ && stalls_[kAr].kind == 1 && !ar_.waits);
        pins_.m_axi_awready = open(kAw);
        // A memory may wait for the address before it takes the data.
        pins_.m_axi_wready = open(kW) && !(unsteady_ && stalls_[kW].kind == 1 && addressed_.empty());
        if (!offersRead_) driveRead();
        if (!offersResponse_) {
            offersResponse_ = !writes_.empty() && writes_.front().due <= clock_ && open(kB);
            pins_.m_axi_bvalid = offersResponse_;
            pins_.m_axi_bresp = offersResponse_ ? writes_.front().response : random_() & 3;
        }
    }

    void sample() {
        const Address ar = {pins_.m_axi_araddr, pins_.m_axi_arlen, pins_.m_axi_arsize, pins_.m_axi_arburst};
        const Address aw = {pins_.m_axi_awaddr, pins_.m_axi_awlen, pins_.m_axi_awsize, pins_.m_axi_awburst};
        if (aw_.passes("aw", pins_.m_axi_awvalid, pins_.m_axi_awready, &aw, sizeof aw)) {
            addressed_.push_back(accept("aw", aw));
            requireApart(addressed_.back(), reads_, "a write that overtakes a read of the same word");
        }
        if (ar_.passes("ar", pins_.m_axi_arvalid, pins_.m_axi_arready, &ar, sizeof ar)) {
            const Burst burst = accept("ar", ar);
            const char* const problem = "a read of a word whose write has not been answered";
            requireApart(burst, addressed_, problem);
            requireApart(burst, writes_, problem);
            if (aw_.waits) requireApart(burst, {Burst{aw[0], aw[1] + 1}}, problem);
            reads_.push_back(burst);
        }
        Beat beat = {{}, pins_.m_axi_wstrb, pins_.m_axi_wlast};
        std::memcpy(beat.data, &pins_.m_axi_wdata, kWord);
        if (w_.passes("w", pins_.m_axi_wvalid, pins_.m_axi_wready, &beat, sizeof beat)) beats_.push_back(beat);
        if (!addressed_.empty() && beats_.size() >= addressed_.front().words) completeWrite();
        if (offersRead_ && pins_.m_axi_rready) takeRead();
        if (offersResponse_ && pins_.m_axi_bready) takeResponse();
        ++clock_;
    }

  private:
    static constexpr uint64_t kPage = 4096;
    static constexpr uint64_t kWord = sizeof(std::declval<Design>().m_axi_wdata);
    static constexpr uint64_t kIncrementing = 1;
    enum Channel { kAr, kR, kAw, kW, kB, kChannels };

    // addr, len, size and burst.
    using Address = std::array<uint64_t, 4>;

    struct Beat {
        uint8_t data[16];
        uint32_t strobes;
        uint32_t last;
    };

    struct Burst {
        uint64_t address;
        uint64_t words;
        uint64_t due = 0;
        uint8_t response = 0;
        // Of a read: the words from its end to the one with the error.
        uint64_t faultyWord = 0;
        std::vector<Beat> beats = {};
    };

    // The kinds: never; at random; and in spells of up to 16 or 256 clocks.
    struct Stalls {
        unsigned kind = 0;
        uint64_t left = 0;
        bool open = true;
    };

    // A channel from the design, whose beat must hold still until it is taken.
    struct Offer {
        bool waits = false;
        uint8_t beat[sizeof(Address)] = {};

        bool passes(const char* channel, bool valid, bool ready, const void* now, size_t bytes) {
            if (waits && !valid) fail(channel, "valid fell before the beat was taken");
            if (waits && std::memcmp(beat, now, bytes)) fail(channel, " changed its beat while it was stalled");
            waits = valid && !ready;
            if (waits) std::memcpy(beat, now, bytes);
            return valid && ready;
        }
    };

    [[noreturn]] static void fail(const std::string& channel, const std::string& problem) {
        throw std::runtime_error("m_axi_" + channel + problem);
    }

    bool open(Channel channel) {
        Stalls& stalls = stalls_[channel];
        if (stalls.kind < 2) return stalls.kind == 0 || random_() % 4 != 0;
        if (stalls.left-- == 0) {
            stalls.open = !stalls.open;
            stalls.left = random_() % (stalls.kind == 2 ? 16 : 256);
        }
        return stalls.open;
    }

    uint64_t latency() { return unsteady_ ? 1 + (random_() % 256 >> random_() % 9) : kLatency; }

    Burst accept(const char* channel, const Address& offered) {
        Burst burst = {offered[0], offered[1] + 1, clock_ + latency()};
        const uint64_t bytes = burst.words * kWord;
        if (offered[3] != kIncrementing || uint64_t{1} << offered[2] != kWord || burst.address % kWord != 0) {
            fail(channel, " has a burst that is not INCR, or not of whole words");
        }
        if (burst.address % kPage + bytes > kPage) fail(channel, " has a burst that crosses a 4 KB boundary");
        if (burst.address - base_ >= bytes_) {
            fail(channel, " has a burst at byte " + std::to_string(burst.address) + ", outside the declared memory");
        }
        if (burstsUntilError_ > 0 && --burstsUntilError_ == 0) {
            burst.response = 2 + random_() % 2;
            burst.faultyWord = 1 + random_() % burst.words;
        }
        return burst;
    }

    static void requireApart(const Burst& burst, const std::deque<Burst>& others, const char* problem) {
        for (const Burst& other : others) {
            if (burst.address < other.address + other.words * kWord &&
                other.address < burst.address + burst.words * kWord) {
                throw std::runtime_error(std::string("m_axi has ") + problem + ", near byte " +
                                         std::to_string(burst.address));
            }
        }
    }

    void completeWrite() {
        Burst burst = addressed_.front();
        addressed_.pop_front();
        for (uint64_t word = 1; word <= burst.words; ++word) {
            if (beats_.front().last != (word == burst.words)) fail("w", "last is not on the last word of its burst");
            burst.beats.push_back(beats_.front());
            beats_.pop_front();
        }
        burst.due = clock_ + latency();
        writes_.push_back(burst);
    }

    void driveRead() {
        offersRead_ = !reads_.empty() && reads_.front().due <= clock_ && open(kR);
        pins_.m_axi_rvalid = offersRead_;
        const uint64_t junk[] = {random_(), ~clock_};
        const void* word = junk;
        pins_.m_axi_rresp = junk[0] & 3;
        pins_.m_axi_rlast = junk[0] >> 2 & 1;
        if (offersRead_) {
            const Burst& burst = reads_.front();
            const bool faulty = burst.faultyWord == burst.words;
            pins_.m_axi_rresp = faulty ? burst.response : 0;
            pins_.m_axi_rlast = burst.words == 1;
            if (!faulty) word = at(burst.address);
        }
        std::memcpy(&pins_.m_axi_rdata, word, kWord);
    }

    void takeRead() {
        Burst& burst = reads_.front();
        errors += burst.faultyWord == burst.words;
        bytesRead += kWord;
        burst.address += kWord;
        if (--burst.words == 0) reads_.pop_front();
        offersRead_ = false;
    }

    void takeResponse() {
        const Burst& burst = writes_.front();
        errors += burst.response != 0;
        for (uint64_t byte = 0; byte < burst.words * kWord && burst.response == 0; ++byte) {
            const Beat& beat = burst.beats[byte / kWord];
            if (beat.strobes >> byte % kWord & 1) at(burst.address)[byte] = beat.data[byte % kWord];
        }
        bytesWritten += burst.words * kWord;
        writes_.pop_front();
        offersResponse_ = false;
    }

    uint8_t* at(uint64_t address) {
        std::vector<uint8_t>& page = pages_[address / kPage];
        while (page.size() < kPage) page.push_back(random_());
        return &page[address % kPage];
    }

    Design& pins_;
    uint64_t base_;
    uint64_t bytes_;
    std::mt19937_64 random_;
    std::unordered_map<uint64_t, std::vector<uint8_t>> pages_;
    std::deque<Burst> reads_;
    // Writes that wait for their words, and those that wait for their response.
    std::deque<Burst> addressed_;
    std::deque<Burst> writes_;
    std::deque<Beat> beats_;
    Offer ar_, aw_, w_;
    std::array<Stalls, kChannels> stalls_;
    bool offersRead_ = false;
    bool offersResponse_ = false;
    bool unsteady_ = false;
    uint64_t burstsUntilError_ = 0;
    uint64_t clock_ = 0;
};

} // namespace axi
