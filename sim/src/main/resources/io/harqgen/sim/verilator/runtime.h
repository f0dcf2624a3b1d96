// What every build shares; it is compiled once, as a precompiled header.
#ifndef HARQGEN_RUNTIME_H
#define HARQGEN_RUNTIME_H

#include <algorithm>
#include <cstdarg>
#include <cstdio>
#include <cstring>
#include <deque>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

namespace hq {
// Standard output carries results, so $display goes to standard error. A failed assertion is thrown instead.
void print(const char* format, ...);
} // namespace hq

#define VL_PRINTF hq::print
#define VL_VPRINTF(...) std::vfprintf(stderr, __VA_ARGS__)

#include "verilated.h"
#include "verilated_vcd_c.h"

namespace hq {
// The design broke a rule, or ended the simulation itself.
struct Violation : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// The streams' messages. Inline, they would be compiled again for every core.
[[noreturn]] void violate(const char* stream, const char* problem);
void tellSourceStuck(std::string& list, const char* stream, bool hasPackets, int64_t beat);
void tellSinkStuck(std::string& list, const char* stream, int64_t beat);

// Sets a wide constant's words from bit `low` up, with zeros above them.
template <typename... Words> void setTopWords(int bits, int low, WDataOutP constant, Words... highestFirst) {
    const EData words[] = {highestFirst...};
    const WDataOutP end = std::reverse_copy(std::begin(words), std::end(words), constant + VL_WORDS_I(low));
    std::fill(end, constant + VL_WORDS_I(bits), 0);
}
} // namespace hq

// Older Verilators put those zeros beyond the constant, over other signals (their pull request 4556).
#if VERILATOR_VERSION_INTEGER < 5018000
#define VL_CONSTHI_W_1X hq::setTopWords
#define VL_CONSTHI_W_2X hq::setTopWords
#define VL_CONSTHI_W_3X hq::setTopWords
#define VL_CONSTHI_W_4X hq::setTopWords
#define VL_CONSTHI_W_5X hq::setTopWords
#define VL_CONSTHI_W_6X hq::setTopWords
#define VL_CONSTHI_W_7X hq::setTopWords
#define VL_CONSTHI_W_8X hq::setTopWords
#endif

#endif
