// The functions of the C header. HQ_MODEL is its type, and HQ_FUNCTION gives a function's name.
#include "runtime.h"

#include "beats.h"
#include "bench.h"
#include "core.h"
#include "settings.h"

#include <utility>

namespace hq {
namespace {

// The header's statuses.
enum Status { kOk = 0, kRefusedFrame = -1, kBadInput = -2, kBrokenCore = -3 };

struct Refusal : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// A core that takes one frame at a time.
class FrameBench {
  public:
    FrameBench() : bench_(kSeed, kRandomPowerUp, false) { bench_.settle(); }

    void reset() {
        drop();
        bench_.reset();
        bench_.pace(kFull, kFull);
    }

    void put(const char* name, const int64_t* items, int32_t count) {
        try {
            append(fieldNamed(kLayout.inputs, "input", name), items, count);
        } catch (const BadInput& problem) {
            if (spoiled_.empty()) spoiled_ = problem.what();
            throw;
        }
    }

    void run(const char* line) {
        const Fields data = std::move(data_);
        const std::string spoiled = spoiled_;
        drop();
        if (!spoiled.empty()) throw BadInput(spoiled);
        const Codes codes = codesOf(kLayout, line ? line : "", data);
        std::vector<Words> packets;
        if (kLayout.settingsBits > 0) packets.push_back(settingsBeat(kLayout, codes));
        for (const Port& port : kLayout.inputs) packets.push_back(packetOf(kLayout, port, codes, data));

        bench_.restart();
        int source = 0;
        for (const Words& packet : packets) bench_.push(source++, packet.data(), packet.size());
        bench_.expect(kMostItems);
        if (bench_.run({kUntilFinished, UINT64_MAX / 2, UINT64_MAX, kLongestSilence}) == kSilent) {
            throw Violation("the core hangs: " + bench_.stuck());
        }
        collect();
    }

    const Items& output(const char* name) const {
        const Field& field = fieldNamed(kLayout.outputs, "output", name);
        if (result_.empty()) throw BadInput("there is no result; run a frame first, and check its status");
        return result_.at(field.name);
    }

    int64_t clocks = 0;

  private:
    static constexpr int kSeed = 1;
    static constexpr int kRandomPowerUp = 2;
    // Before a packet's beats stand their number, and the clocks of the first and the last.
    static constexpr size_t kHeaderWords = 3;

    void drop() {
        data_.clear();
        spoiled_.clear();
        result_.clear();
        clocks = 0;
    }

    void append(const Field& field, const int64_t* items, int32_t count) {
        Items& known = data_[field.name];
        if (count < 0 || (count > 0 && !items) || known.size() + count > kMostItems) {
            throw BadInput(field.name + " needs an array of 0 to " + std::to_string(kMostItems) + " items");
        }
        const int64_t least = field.isSigned ? -(int64_t{1} << (field.width - 1)) : 0;
        const int64_t most = least + (int64_t{1} << field.width) - 1;
        for (int32_t at = 0; at < count; ++at) {
            if (items[at] < least || items[at] > most) {
                throw BadInput(field.name + ": position " + std::to_string(known.size()) + ": " +
                               std::to_string(items[at]) + " is out of range; use " + std::to_string(least) + " to " +
                               std::to_string(most));
            }
            known.push_back(items[at]);
        }
    }

    void collect() {
        Fields result;
        bool refused = false;
        uint64_t lastClock = 0;
        int sink = 0;
        for (const Port& port : kLayout.outputs) {
            Words words(bench_.pull(sink, nullptr));
            bench_.pull(sink++, words.data());
            unpack(port, &words[kHeaderWords], words[0], result);
            refused |= words[words.size() - wordsInBeat(port.dataBits)] >> 1 & 1;
            lastClock = std::max(lastClock, words[2]);
        }
        if (refused) throw Refusal("the Verilog refuses the frame; 'harqgen run' gives the reason");
        result_ = std::move(result);
        clocks = lastClock - bench_.counter(kFirstInputClock) + 1;
    }

    Bench bench_;
    Fields data_;
    // Why a part of the next frame was not taken.
    std::string spoiled_;
    Fields result_;
};

} // namespace
} // namespace hq

struct HQ_MODEL {
    hq::FrameBench core;
    std::string message;
    bool broken = false;

    // No exception may reach C.
    template <class Work> int attempt(Work work) {
        if (broken) return hq::kBrokenCore;
        try {
            work();
            return hq::kOk;
        } catch (const hq::BadInput& problem) {
            message = problem.what();
            return hq::kBadInput;
        } catch (const hq::Refusal& problem) {
            message = problem.what();
            return hq::kRefusedFrame;
        } catch (const std::exception& problem) {
            message = std::string(problem.what()) + "; reset the core";
            broken = true;
            return hq::kBrokenCore;
        }
    }
};

HQ_EXPORT int HQ_FUNCTION(reset)(HQ_MODEL* model) {
    model->broken = false;
    return model->attempt([&] { model->core.reset(); });
}

HQ_EXPORT HQ_MODEL* HQ_FUNCTION(open)() {
    const std::lock_guard<std::mutex> lock(hq::seeding);
    try {
        auto* model = new HQ_MODEL;
        HQ_FUNCTION(reset)(model);
        return model;
    } catch (const std::exception&) {
        return nullptr;
    }
}

HQ_EXPORT void HQ_FUNCTION(close)(HQ_MODEL* model) {
    const std::lock_guard<std::mutex> lock(hq::seeding);
    delete model;
}

HQ_EXPORT int HQ_FUNCTION(put)(HQ_MODEL* model, const char* field, const int64_t* items, int32_t count) {
    return model->attempt([&] { model->core.put(field, items, count); });
}

HQ_EXPORT int HQ_FUNCTION(run)(HQ_MODEL* model, const char* settings) {
    return model->attempt([&] { model->core.run(settings); });
}

HQ_EXPORT int32_t HQ_FUNCTION(count)(HQ_MODEL* model, const char* field) {
    int32_t count = 0;
    const int status = model->attempt([&] { count = model->core.output(field).size(); });
    return status == hq::kOk ? count : status;
}

HQ_EXPORT int HQ_FUNCTION(get)(HQ_MODEL* model, const char* field, int32_t first, int64_t* items, int32_t count) {
    return model->attempt([&] {
        const hq::Items& all = model->core.output(field);
        if (first < 0 || count < 0 || (count > 0 && !items) || size_t(first) + count > all.size()) {
            throw hq::BadInput(std::string(field) + " has " + std::to_string(all.size()) + " items; ask for no others");
        }
        std::copy_n(all.begin() + first, count, items);
    });
}

HQ_EXPORT int64_t HQ_FUNCTION(clocks)(const HQ_MODEL* model) { return model->core.clocks; }

HQ_EXPORT const char* HQ_FUNCTION(message)(const HQ_MODEL* model) { return model->message.c_str(); }
