// The example's command line: words of the form KEY=VALUE. Each is taken once, so that what is left is a mistake.
#pragma once

#include <charconv>
#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace dma {

class Arguments {
  public:
    // The word "then" parts one transfer's arguments from the next one's.
    static std::vector<Arguments> ofEachTransfer(int count, char** words) {
        std::vector<Arguments> all(1);
        for (int i = 1; i < count; ++i) {
            std::string word = words[i];
            size_t equals = word.find('=');
            if (word == "then") {
                all.emplace_back();
            } else if (equals == std::string::npos) {
                throw std::invalid_argument(word + " is not KEY=VALUE");
            } else if (!all.back().given.emplace(word.substr(0, equals), word.substr(equals + 1)).second) {
                throw std::invalid_argument(word.substr(0, equals) + " is given twice");
            }
        }
        return all;
    }

    bool has(const std::string& key) const { return given.count(key) != 0; }

    std::string text(const std::string& key) {
        if (!has(key)) throw std::invalid_argument(key + " is missing");
        return given.extract(key).mapped();
    }

    // Leaves the value as it is if the key is not given; so does choice().
    void number(const std::string& key, uint32_t& value) {
        if (!has(key)) return;
        std::string digits = text(key);
        const char* end = digits.data() + digits.size();
        auto parsed = std::from_chars(digits.data(), end, value);
        if (parsed.ec != std::errc() || parsed.ptr != end) throw std::invalid_argument(key + " needs a whole number");
    }

    void choice(const std::string& key, uint32_t& code, const std::map<std::string, uint32_t>& codes) {
        if (!has(key)) return;
        auto found = codes.find(text(key));
        if (found == codes.end()) {
            std::string names;
            for (const auto& named : codes) names += " " + named.first;
            throw std::invalid_argument(key + " needs one of" + names);
        }
        code = found->second;
    }

    void requireNoOthers() const {
        if (!given.empty()) throw std::invalid_argument(given.begin()->first + " is not a key of this core");
    }

  private:
    std::map<std::string, std::string> given;
};

} // namespace dma
