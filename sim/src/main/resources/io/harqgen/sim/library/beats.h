// Frames to beats and back. A beat is a control word, with tlast in bit 0 and tuser above it, and the words of tdata.
#pragma once

#include "layout.h"

#include <algorithm>

namespace hq {

using Words = std::vector<uint64_t>;

inline size_t wordsInBeat(int dataBits) { return 1 + (dataBits + 63) / 64; }

inline void putBits(uint64_t* beat, int offset, int width, int64_t item) {
    for (int bit = 0, at = offset; bit < width; ++bit, ++at) beat[1 + at / 64] |= uint64_t(item >> bit & 1) << at % 64;
}

inline int64_t itemAt(const uint64_t* beat, const Field& field, int lane) {
    int64_t item = 0;
    for (int bit = 0, at = field.offset + lane * field.width; bit < field.width; ++bit, ++at) {
        item |= int64_t(beat[1 + at / 64] >> at % 64 & 1) << bit;
    }
    return field.isSigned && item >> (field.width - 1) ? item - (int64_t{1} << field.width) : item;
}

inline Words settingsBeat(const Layout& layout, const Codes& codes) {
    Words beat(wordsInBeat(layout.settingsBits));
    for (const Setting& setting : layout.settings) {
        putBits(beat.data(), setting.offset, setting.width, codes.at(setting.name));
    }
    return beat;
}

inline bool hasPacket(const Layout& layout, const Port& port, const Codes& codes, int64_t items) {
    if (port.packets != Packets::kByRule) return port.packets == Packets::kAlways || items > 0;
    int64_t key = 0;
    int shift = 0;
    for (const std::string& name : port.rule.settings) {
        key |= codes.at(name) << shift;
        for (const Setting& setting : layout.settings) shift += setting.name == name ? setting.width : 0;
    }
    return within(port.rule.keys, key);
}

// An input's packet, which has no words if the frame has none there. The Verilog sees only beats, so whatever would
// change the number of items unseen is refused here.
inline Words packetOf(const Layout& layout, const Port& port, const Codes& codes, const Fields& data) {
    const std::string& first = port.fields[0].name;
    const int64_t items = countOf(data, first);
    const bool wanted = hasPacket(layout, port, codes, items);
    for (const Field& field : port.fields) {
        const int64_t own = countOf(data, field.name);
        if (own > 0 && !wanted && port.packets == Packets::kByRule) {
            throw BadInput(field.name + " is taken only with " + port.rule.words + "; leave it out");
        }
        if (own == 0 && wanted && !field.optional) throw BadInput(field.name + " is missing; put its items first");
        if (own > 0 && own != items) {
            throw BadInput(field.name + " has " + std::to_string(own) + " items and " + first + " has " +
                           std::to_string(items) + "; make them equally long");
        }
    }
    if (!wanted) return {};
    const int lanes = port.fillSetting.empty() ? port.lanes : port.lanesByCode.at(codes.at(port.fillSetting));
    if (port.wholeBeats && items % lanes != 0) {
        throw BadInput(first + " has " + std::to_string(items) + " items; give a multiple of " + std::to_string(lanes));
    }
    const size_t stride = wordsInBeat(port.dataBits);
    Words packet(stride * std::max<int64_t>(1, (items + lanes - 1) / lanes));
    for (const Field& field : port.fields) {
        if (countOf(data, field.name) == 0) continue;
        int64_t at = 0;
        for (const int64_t item : data.at(field.name)) {
            putBits(&packet[at / lanes * stride], field.offset + at % lanes * field.width, field.width, item);
            ++at;
        }
    }
    packet[packet.size() - stride] = 1;
    return packet;
}

// Adds the fields in an output's packet to a result.
inline void unpack(const Port& port, const uint64_t* packet, size_t beats, Fields& result) {
    for (const Field& field : port.fields) {
        Items& items = result[field.name];
        for (size_t number = 0; number < beats; ++number) {
            const uint64_t* const beat = packet + number * wordsInBeat(port.dataBits);
            const int lanes = port.counted ? std::min<int>(port.lanes, beat[0] >> 2) : 1;
            for (int lane = 0; lane < lanes; ++lane) items.push_back(itemAt(beat, field, lane));
        }
    }
}

} // namespace hq
