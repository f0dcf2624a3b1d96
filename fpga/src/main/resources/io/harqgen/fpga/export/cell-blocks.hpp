// What the terminals of cell-example.cpp send, from the model of the transmitter. Generated; do not edit.
// The CRCs, the code and rate matching are linear, so any XOR of these blocks is a block too, and needs no encoder.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "{{top}}.h"

namespace cell {

struct Grant {
    uint32_t bits;
    uint32_t length;
    void (*apply)({{top}}_settings&);
    // In hex, the first bit highest: a transport block, and then what is sent for rv 0 to 3.
    std::vector<std::array<const char*, 5>> basis;
};

inline const Grant grants[] = {{{grants}}};

} // namespace cell
