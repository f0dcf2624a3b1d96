// Verilator's own handlers would end the process, and the JVM with it.
#include "runtime.h"

namespace {
[[noreturn]] void end(const std::string& what, int line) {
    throw hq::Violation("the Verilog ended the simulation at line " + std::to_string(line) + ": " + what);
}

void append(std::string& list, const char* stream, const std::string& words) {
    list += (list.empty() ? "" : "; ") + (stream + words);
}
} // namespace

void hq::violate(const char* stream, const char* problem) { throw Violation(stream + std::string(problem)); }

void hq::tellSourceStuck(std::string& list, const char* stream, bool hasPackets, int64_t beat) {
    append(list, stream,
           hasPackets ? " does not take beat " + std::to_string(beat) + " of a packet" : " does not take its beat");
}

void hq::tellSinkStuck(std::string& list, const char* stream, int64_t beat) {
    append(list, stream, beat ? " owes the rest of a packet, from beat " + std::to_string(beat) : " owes a packet");
}

void hq::print(const char* format, ...) {
    va_list arguments, again;
    va_start(arguments, format);
    va_copy(again, arguments);
    std::string text(std::vsnprintf(nullptr, 0, format, arguments), ' ');
    std::vsnprintf(text.data(), text.size() + 1, format, again);
    va_end(again);
    va_end(arguments);
    // SpinalHDL puts the severity first.
    const std::string claim = text.rfind("FAILURE ", 0) == 0 ? text.substr(text.find(' ') + 1) : text;
    if (claim.rfind("assertion failed", 0) == 0) throw Violation(claim.substr(0, claim.find('\n')));
    std::fputs(text.c_str(), stderr);
}

void vl_finish(const char*, int line, const char*) { end("$finish", line); }

void vl_stop(const char*, int line, const char*) { end("$stop, $fatal or a failed assertion", line); }

void vl_fatal(const char*, int line, const char*, const char* message) { end(message, line); }
