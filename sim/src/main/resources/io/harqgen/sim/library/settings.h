// From a line of settings to the code of each.
#pragma once

#include "layout.h"

#include <charconv>
#include <cstdlib>
#include <sstream>

namespace hq {

// Decimal, or hex after 0x.
inline std::optional<int64_t> wholeNumber(const std::string& text) {
    const bool hex = text.rfind("0x", 0) == 0;
    const char* const end = text.data() + text.size();
    int64_t number = 0;
    const auto [stop, error] = std::from_chars(text.data() + (hex ? 2 : 0), end, number, hex ? 16 : 10);
    return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

inline std::optional<int64_t> ifLegal(const Setting& setting, std::optional<int64_t> code) {
    return code && within(setting.codes, *code) ? code : std::nullopt;
}

inline std::optional<int64_t> codeOf(const Setting& setting, const std::string& value) {
    const std::optional<int64_t> number = wholeNumber(value);
    if (setting.valuesAreCodes) return ifLegal(setting, number);
    for (const std::string& name : {value, number ? std::to_string(*number) : value}) {
        const std::string entry = " " + name + "=";
        const size_t at = setting.namedValues.find(entry);
        if (at != std::string::npos) return std::atoll(&setting.namedValues[at + entry.size()]);
    }
    return std::nullopt;
}

// Adds the code of one word, KEY=VALUE or KEY-code=N.
inline void readSetting(const Layout& layout, const std::string& word, Codes& codes) {
    const size_t equals = word.find('=');
    if (equals == std::string::npos) throw BadInput("'" + word + "' is not key=value");
    const std::string key = canonical(word.substr(0, equals));
    const std::string value = canonical(word.substr(equals + 1));
    std::string known;
    for (const Setting& setting : layout.settings) {
        known += (known.empty() ? ". Choose from: " : ", ") + setting.name;
        if (key != setting.name && key != setting.name + "-code") continue;
        const auto code = key == setting.name ? codeOf(setting, value) : ifLegal(setting, wholeNumber(value));
        if (!code) throw BadInput("'" + word + "' is not legal; use " + setting.legal);
        if (!codes.emplace(setting.name, *code).second) throw BadInput(setting.name + " is given twice; remove one");
        return;
    }
    throw BadInput("unknown setting '" + key + "'" + (known.empty() ? ". There are none." : known));
}

// The code of a size that follows from the data, if the frame has that data.
inline std::optional<int64_t> measured(const Setting& setting, const Fields& data) {
    const int64_t count = setting.size ? countOf(data, setting.size->field) : 0;
    if (count == 0) return std::nullopt;
    const int64_t steps = count - setting.size->extra;
    const auto code = codeOf(setting, std::to_string(steps / setting.size->step));
    if (steps % setting.size->step != 0 || !code) {
        throw BadInput(setting.size->field + " has " + std::to_string(count) + " items, which makes no legal " +
                       setting.name + "; that must be " + setting.legal);
    }
    return code;
}

inline Codes codesOf(const Layout& layout, const std::string& line, const Fields& data) {
    Codes codes;
    std::istringstream words(line);
    for (std::string word; words >> word;) readSetting(layout, word, codes);
    for (const Setting& setting : layout.settings) {
        const std::optional<int64_t> size = measured(setting, data);
        if (size && codes.emplace(setting.name, *size).first->second != *size) {
            throw BadInput(setting.name + " does not match the items in " + setting.size->field +
                           "; leave it out or correct it");
        }
        if (codes.count(setting.name)) continue;
        if (!setting.defaultCode) {
            throw BadInput(setting.name + " is missing, and this library has no default for it; add it with " +
                           setting.legal);
        }
        codes[setting.name] = *setting.defaultCode;
    }
    return codes;
}

} // namespace hq
