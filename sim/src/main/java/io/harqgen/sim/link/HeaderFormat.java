package io.harqgen.sim.link;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.model.InputException;
import io.harqgen.model.hsdpa.HeaderCode;
import io.harqgen.sim.link.standards.GivenSizes;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The header of a link's transmissions: {@code xrv} in 3 bits and then the block's number in 5, each highest bit first. */
final class HeaderFormat {
    /** The setting that a header carries. */
    static final String XRV = "xrv";

    private static final String OPTION = "--header-length";
    private static final int LONGEST = 4096;
    private static final int NUMBER_BITS = 5;
    private static final int BITS = 3 + NUMBER_BITS;

    /** What a header says; {@code number} counts the blocks, and wraps. */
    record Content(int xrv, int number) {}

    private final HeaderCode code;
    private final Variant transmitter;

    /** Refuses a length or a scheme that does not suit the link. */
    HeaderFormat(LinkSetup setup, Scheme scheme, int length) {
        if (!setup.standard().scheduledSettings().contains(XRV)) {
            throw new InputException(setup.standard() + " has no xrv for a header to carry; leave out " + OPTION);
        }
        if (scheme.piloting().isPresent()) {
            throw new InputException(
                    "the scheme %s has pilots, but a header needs a known channel; leave out one, or %s"
                            .formatted(scheme.name(), OPTION));
        }
        Options.requireRange(OPTION, length, BITS + HeaderCode.CRC.width(), LONGEST);
        GivenSizes.requireWholeSymbols(OPTION, length, setup.mod());
        code = new HeaderCode(BITS, length);
        transmitter = Catalogue.find("header-tx")
                .configure(Map.of("bits", Integer.toString(BITS), "length", Integer.toString(length)));
    }

    /** {@code header-tx} for this header. */
    Variant transmitter() {
        return transmitter;
    }

    /** The header's own bits. */
    static int[] bits(int xrv, long block) {
        int word = (xrv << NUMBER_BITS) | Math.floorMod(block, 1 << NUMBER_BITS);
        return IntStream.range(0, BITS).map(k -> (word >> (BITS - 1 - k)) & 1).toArray();
    }

    /** What the LLRs of a header say, if it decodes. */
    Optional<Content> read(int[] llrs) {
        return code.decode(Arrays.stream(llrs).asDoubleStream().toArray())
                .map(bits -> Arrays.stream(bits).reduce(0, (word, bit) -> 2 * word + bit))
                .map(word -> new Content(word >> NUMBER_BITS, word % (1 << NUMBER_BITS)));
    }
}
