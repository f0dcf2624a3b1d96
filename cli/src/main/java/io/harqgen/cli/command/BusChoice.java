package io.harqgen.cli.command;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put a variant in a bus wrapper. */
public final class BusChoice {
    private static final int DEFAULT_WIDTH = 32;

    @Option(
            names = "--bus",
            paramLabel = "BUS",
            description = "axi wraps the core for a DMA engine and a processor, with AXI4-Stream and AXI4-Lite.")
    private @Nullable String bus;

    @Option(
            names = "--bus-width",
            paramLabel = "W",
            description = "Bits in a word of the wrapper's streams: 32 (the default), 64 or 128.")
    private @Nullable Integer width;

    @Option(
            names = "--pad-empty",
            description =
                    "The wrapper sends an empty frame as one byte of zeros, for a sink that forbids a word with no bytes.")
    private boolean padsEmptyFrames;

    /** The wrapper, if one is asked for. */
    public Optional<AxiWrapper> wrapper(Variant variant) {
        if (bus == null) {
            if (width != null) {
                throw new InputException("--bus-width is the width of a bus wrapper; add --bus axi");
            }
            if (padsEmptyFrames) {
                throw new InputException("--pad-empty is for a bus wrapper; add --bus axi");
            }
            return Optional.empty();
        }
        if (!bus.equalsIgnoreCase("axi")) {
            throw new InputException("--bus " + Names.quote(bus) + " is not offered; use --bus axi");
        }
        return Optional.of(new AxiWrapper(variant, width == null ? DEFAULT_WIDTH : width, padsEmptyFrames));
    }
}
