// Verilator's own handlers would end the process, and the JVM with it.
#include "runtime.h"

namespace {
[[noreturn]] void end(const std::string& what, int line) {
    throw hq::Violation("the Verilog ended the simulation at line " + std::to_string(line) + ": " + what);
}
} // namespace

void vl_finish(const char*, int line, const char*) { end("$finish", line); }

void vl_stop(const char*, int line, const char*) { end("$stop, $fatal or a failed assertion", line); }

void vl_fatal(const char*, int line, const char*, const char* message) { end(message, line); }
