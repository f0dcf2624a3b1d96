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
} // namespace hq

#endif
