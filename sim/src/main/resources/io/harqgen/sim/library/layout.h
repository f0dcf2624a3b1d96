// What the library knows of a core. core.h fills it in.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace hq {

using Items = std::vector<int64_t>;
// The items of each field, and the code of each setting, by name.
using Fields = std::map<std::string, Items>;
using Codes = std::map<std::string, int64_t>;

// The caller's fault. Its text names the cause and the fix.
struct BadInput : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct Range {
    int64_t first;
    int64_t last;
};

inline bool within(const std::vector<Range>& ranges, int64_t number) {
    for (const Range& range : ranges) {
        if (number >= range.first && number <= range.last) return true;
    }
    return false;
}

// A field has step * value + extra items, where the value is a setting's.
struct Size {
    std::string field;
    int64_t step;
    int64_t extra;
};

struct Setting {
    std::string name;
    // In the settings word. A pinned setting has no bits there.
    int offset;
    int width;
    std::vector<Range> codes;
    bool valuesAreCodes;
    // Otherwise " VALUE=CODE" for each. As a map of thousands, they would take the compiler gigabytes.
    std::string namedValues;
    // The values in words.
    std::string legal;
    std::optional<int64_t> defaultCode;
    std::optional<Size> size;
};

struct Field {
    std::string name;
    // Of the first lane in tdata.
    int offset;
    int width;
    bool isSigned;
    // Whether a frame may give no items for it.
    bool optional;
};

// The frames that have a packet on an input. The settings' codes side by side, the first lowest, make a key.
struct PacketRule {
    std::string words;
    std::vector<std::string> settings;
    std::vector<Range> keys;
};

// Which frames have a packet on an input: all, those of its rule, or those that are given data for it.
enum class Packets { kAlways, kByRule, kByData };

struct Port {
    int dataBits;
    int lanes;
    std::vector<Field> fields;
    // For an output: whether tuser counts a beat's items.
    bool counted = false;
    // For an input: the setting that decides how many lanes are in use, if one does, and that number for each code.
    std::string fillSetting = {};
    std::map<int64_t, int> lanesByCode = {};
    bool wholeBeats = false;
    Packets packets = Packets::kAlways;
    PacketRule rule = {};
};

struct Layout {
    // Of s_axis_cfg_tdata; 0 if there is no such port.
    int settingsBits;
    std::vector<Setting> settings;
    std::vector<Port> inputs;
    std::vector<Port> outputs;
};

// The form in which names are compared: lower case, with - for _.
inline std::string canonical(std::string name) {
    for (char& letter : name) letter = letter == '_' ? '-' : letter >= 'A' && letter <= 'Z' ? letter + 32 : letter;
    return name;
}

inline const Field& fieldNamed(const std::vector<Port>& ports, const char* kind, const char* name) {
    const std::string wanted = canonical(name ? name : "");
    std::string known;
    for (const Port& port : ports) {
        for (const Field& field : port.fields) {
            if (field.name == wanted) return field;
            known += (known.empty() ? ". Choose from: " : ", ") + field.name;
        }
    }
    throw BadInput("unknown " + std::string(kind) + " '" + wanted + "'" +
                   (known.empty() ? ". There are none." : known));
}

inline int64_t countOf(const Fields& data, const std::string& field) {
    const auto found = data.find(field);
    return found == data.end() ? 0 : found->second.size();
}

} // namespace hq
