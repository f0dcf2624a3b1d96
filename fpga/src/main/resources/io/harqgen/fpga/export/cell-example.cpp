// A base station's MAC around {{top}}_axi: every terminal sends a block in every slot, on one of its 16 HARQ processes.
// The channel fades, some ACKs are lost, and now and then a slot is late and flushed. README.txt says how to build it.
// Exit status: 0 if every block was delivered exactly once, 1 if not, 2 for a bad argument.
#include <cmath>
#include <iostream>
#include <random>

#include "axi-memory.hpp"
#include "cell-blocks.hpp"
#include "dma-arguments.hpp"
#include "dma-model.hpp"

#define {{prefix}}_READ(base, offset) dma::System::at(base).read(offset)
#define {{prefix}}_WRITE(base, offset, value) dma::System::at(base).write(offset, value)
#include "{{top}}_axi.h"

namespace {

constexpr uint32_t kProcesses = std::min(16u, {{core}}_MEMORY_REGIONS);
constexpr uint32_t kMostTerminals = std::min<uint32_t>({{prefix}}_QUEUE_DEPTH, {{core}}_MEMORY_REGIONS / kProcesses);
constexpr uint32_t kVersions[] = {0, 2, 3, 1};
constexpr uint32_t kMostTransmissions = 16;
constexpr uint32_t kSlotsAFlush = 50;
constexpr double kLostAcks = 0.03;
constexpr double kDeepFades = 0.05;
constexpr int kLlrBits = {{llr_bits}};

// One transport block, from its first transmission until its terminal hears the ACK.
struct Process {
    const cell::Grant* grant = nullptr;
    uint32_t mix = 0;
    uint32_t transmissions = 0;
    // The core holds nothing of it: it is new, or was flushed.
    bool fresh = true;
    bool delivered = false;

    // The XOR of the basis blocks that `mix` picks. Part 0 is the payload, and 1 + rv what is sent.
    dma::Bytes bytes(size_t part) const {
        dma::Bytes sum(std::strlen(grant->basis[0][part]) / 2);
        for (size_t block = 0; block < grant->basis.size(); ++block) {
            const char* hex = grant->basis[block][part];
            for (size_t at = 0; at < sum.size() && (mix >> block & 1); ++at) {
                uint8_t byte = 0;
                std::from_chars(hex + 2 * at, hex + 2 * at + 2, byte, 16);
                sum[at] ^= byte;
            }
        }
        return sum;
    }
};

class Cell {
  public:
    Cell(uint32_t terminals, uint32_t seed) : terminals_(terminals), processes_(terminals * kProcesses), random_(seed) {
        if ({{top}}_axi_probe(system_.base()) != {{prefix}}_OK) throw std::runtime_error("the driver is for another core");
    }

    // After the slots, only retransmissions go on, until every block is acknowledged.
    void serve(uint32_t slots) {
        for (uint32_t slot = 0; slot < slots || open_ > 0; ++slot) {
            const uint64_t start = system_.clocks;
            play(slot, slot < slots);
            if (slot >= slots) continue;
            slotClocks_ += system_.clocks - start;
            longestSlot_ = std::max(longestSlot_, system_.clocks - start);
        }
        if (delivered_ != blocks_) throw std::runtime_error("a block was never delivered");
        std::cout << terminals_ << " terminals of " << kProcesses << " processes, " << slots << " slots\n"
                  << "blocks: " << blocks_ << " sent, " << delivered_ << " delivered, each once\n"
                  << "frames: " << frames_ << ", with " << nacks_ << " NACKs, " << repeats_ << " repeated ACKs and "
                  << flushed_ << " flushed\n"
                  << "clocks a slot: " << slotClocks_ / slots << " on average, " << longestSlot_ << " at most\n"
                  << "memory: " << system_.memory.bytesRead << " bytes read, " << system_.memory.bytesWritten
                  << " written; " << (system_.memory.bytesRead + system_.memory.bytesWritten) / slots << " a slot\n";
    }

  private:
    void play(uint32_t slot, bool startsBlocks) {
        dma::Source llrs = {STREAM(system_.pins.s_axis)};
        size_t frames = 0;
        for (uint32_t terminal = 0; terminal < terminals_; ++terminal) {
            const uint32_t number = terminal * kProcesses + slot % kProcesses;
            if (!processes_[number].grant && startsBlocks) begin(processes_[number], cell::grants[terminal == 0]);
            if (!processes_[number].grant) continue;
            schedule(number, llrs.buffer);
            ++frames;
        }
        if (frames == 0) return;
        // The slot is one DMA transfer, which the entries' sizes cut into frames.
        const dma::Source& input = system_.add(llrs);
        dma::Sink& output = system_.add(dma::Sink{STREAM(system_.pins.m_axis)});
        output.descriptors = frames;
        if (slot % kSlotsAFlush == kSlotsAFlush / 5) {
            while (input.sent < input.buffer.size() / 2) system_.tick();
            {{top}}_axi_flush(system_.base());
        }
        for (size_t frame = 0; frame < frames; ++frame) {
            {{top}}_axi_result result;
            while ({{top}}_axi_pop(system_.base(), &result) != {{prefix}}_OK) continue;
            const auto first = output.buffer.begin();
            take(result, order_[frame], {first + (frame ? output.ends[frame - 1] : 0), first + output.ends[frame]});
        }
        while ({{top}}_axi_flushing(system_.base()) || input.sent < input.buffer.size()) continue;
        system_.freeDescriptors();
        order_.clear();
    }

    void begin(Process& process, const cell::Grant& grant) {
        process = {&grant, static_cast<uint32_t>(random_())};
        ++blocks_;
        ++open_;
    }

    void schedule(uint32_t number, dma::Bytes& llrs) {
        Process& process = processes_[number];
        if (process.fresh) process.transmissions = 0;
        if (process.transmissions == kMostTransmissions) throw std::runtime_error("a block does not get through");
        const uint32_t rv = kVersions[process.transmissions++ % 4];
        {{top}}_axi_entry entry;
        {{top}}_axi_defaults(&entry);
        process.grant->apply(entry.settings);
        entry.settings.process_code = entry.settings.tag_code = number;
        entry.settings.new_code = process.fresh;
        entry.settings.rv_code = rv;
        entry.size = process.grant->length;
        if ({{top}}_axi_push(system_.base(), &entry, 0) != {{prefix}}_OK) throw std::runtime_error("a push failed");
        order_.push_back(number);
        receive(process.bytes(1 + rv), process.grant->length, llrs);
        ++frames_;
    }

    // Each bit as BPSK in white noise. With 6 bits, an LLR is 4 times the log-likelihood ratio.
    void receive(const dma::Bytes& sent, uint32_t length, dma::Bytes& llrs) {
        const double noise = uniform() < kDeepFades ? 1.5 : 0.45 + 0.25 * uniform();
        const double limit = (1 << (kLlrBits - 1)) - 1;
        for (uint32_t at = 0; at < length; ++at) {
            const double radius = std::sqrt(-2 * std::log(1 - uniform()));
            const double value = 1 - 2 * (sent[at / 8] >> (7 - at % 8) & 1) + noise * radius * std::cos(2 * M_PI * uniform());
            const double llr = std::ldexp(2 * value / (noise * noise), kLlrBits - 4);
            llrs.push_back(static_cast<int8_t>(std::lround(std::clamp(llr, -limit, limit))));
        }
    }

    // A refused frame has no tag, but results come in the order of the entries.
    void take(const {{top}}_axi_result& result, uint32_t number, const dma::Bytes& payload) {
        Process& process = processes_[number];
        if (result.refused) {
            ++flushed_;
            process.fresh = true;
            // Sent as new data, a block whose ACK was lost would be delivered again.
            if (process.delivered) end(process);
            return;
        }
        if (result.status_tag != number) throw std::runtime_error("a result has another frame's tag");
        process.fresh = false;
        if (!result.status_ok) {
            ++nacks_;
            return;
        }
        if (payload != process.bytes(0)) throw std::runtime_error("a block is ok, but is not the one that was sent");
        if (result.status_passes == 0) {
            ++repeats_;
        } else {
            if (process.delivered) throw std::runtime_error("a block was delivered twice");
            process.delivered = true;
            ++delivered_;
        }
        if (uniform() >= kLostAcks) end(process);
    }

    void end(Process& process) {
        process = {};
        --open_;
    }

    double uniform() { return std::ldexp(static_cast<double>(random_() >> 11), -53); }

    dma::System system_;
    uint32_t terminals_;
    std::vector<Process> processes_;
    std::vector<uint32_t> order_;
    std::mt19937_64 random_;
    uint64_t blocks_ = 0, open_ = 0, delivered_ = 0, frames_ = 0, nacks_ = 0, repeats_ = 0, flushed_ = 0;
    uint64_t slotClocks_ = 0, longestSlot_ = 0;
};

} // namespace

int main(int count, char** words) {
    try {
        uint32_t terminals = std::min(32u, kMostTerminals), slots = 200, seed = 1;
        for (dma::Arguments& arguments : dma::Arguments::ofEachTransfer(count, words)) {
            arguments.number("terminals", terminals);
            arguments.number("slots", slots);
            arguments.number("seed", seed);
            arguments.requireNoOthers();
        }
        if (terminals == 0 || terminals > kMostTerminals || slots == 0) {
            throw std::invalid_argument("use 1 to " + std::to_string(kMostTerminals) + " terminals, and 1 slot or more");
        }
        Cell(terminals, seed).serve(slots);
        return 0;
    } catch (const std::invalid_argument& mistake) {
        std::cerr << "cell: " << mistake.what() << "\nusage: cell [terminals=N] [slots=N] [seed=N]\n";
        return 2;
    } catch (const std::exception& failure) {
        std::cerr << "cell: " << failure.what() << '\n';
        return 1;
    }
}
