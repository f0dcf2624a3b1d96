package io.harqgen.hdlgen.testbench;

import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Resources;

/** The C++ memory that every Verilator bench and every exported example puts behind a {@link MemoryPort}. */
public final class MemoryModel {
    public static final String FILE = "axi-memory.hpp";

    /** What stands in for it beside a core that has no such port. */
    private static final String NONE = """
            #include <cstdint>
            namespace axi {
            template <class Design> struct Memory {
                static constexpr uint64_t bytesRead = 0, bytesWritten = 0, errors = 0;
                Memory(Design&, uint64_t, uint64_t, uint64_t = 1) {}
                void reset(bool) {}
                void failBurst(uint64_t) {}
                void spoil(uint64_t, uint64_t) {}
                uint8_t peek(uint64_t) { return 0; }
                bool busy() const { return false; }
                void drive() {}
                void sample() {}
            };
            } // namespace axi
            """;

    private MemoryModel() {}

    /** The text of {@link #FILE}: {@code axi::Memory}, and the range of bytes that it serves. */
    public static String header(Variant variant) {
        return variant.memory()
                        .map(port -> Resources.text(MemoryModel.class, FILE))
                        .orElse("// This core has no memory port, so its memory does nothing.\n#pragma once\n" + NONE)
                + "\n#define AXI_MEMORY_BASE 0x%xull\n#define AXI_MEMORY_BYTES 0x%xull\n"
                        .formatted(
                                variant.memory().map(MemoryPort::base).orElse(0L),
                                variant.memory().map(MemoryPort::bytes).orElse(0L));
    }
}
