package io.harqgen.sim.link.standards;

import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.hsdpa.HeaderCode;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.OpenCore;
import io.harqgen.sim.link.OpenCores;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.Decoded;
import io.harqgen.sim.link.receiver.DecoderKind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The header of a packet alone: {@code header-tx}, and a Viterbi decoder in software. */
record HeaderLink() implements BlockCode {
    private static final int USUAL_BITS = 8;
    private static final int MOST_BITS = 512;
    private static final int LONGEST = 4096;

    @Override
    public LinkSizes sizes(GivenSizes given) {
        Modulation mod = given.mod(List.of(Modulation.QPSK, Modulation.QAM16, Modulation.QAM64));
        int bits = given.number(GivenSizes.BITS, 1, MOST_BITS, USUAL_BITS);
        int whole = new HeaderCode(bits, 1).codedBits();
        int length = given.number(
                GivenSizes.LENGTH, bits + HeaderCode.CRC.width(), LONGEST, whole + Math.floorMod(-whole, mod.bits()));
        GivenSizes.requireWholeSymbols(GivenSizes.LENGTH, length, mod);
        return new LinkSizes(mod, bits, length, 0, Map.of());
    }

    @Override
    public CodeFamily family() {
        return CodeFamily.CONVOLUTIONAL;
    }

    @Override
    public Codec open(LinkSetup setup, OpenCores cores) {
        if (setup.decoder() == DecoderKind.HARDWARE) {
            throw new InputException("no core decodes a header; leave out --decoder hardware");
        }
        OpenCore transmitter = cores.open(
                "header-tx",
                Map.of("bits", Integer.toString(setup.bits()), "length", Integer.toString(setup.length())));
        var code = new HeaderCode(setup.bits(), setup.length());
        return new Codec(bits -> transmitter.apply(Frame.EMPTY.with("in", bits)).get("out"), llrs -> {
            Optional<int[]> bits =
                    code.decode(Arrays.stream(llrs).asDoubleStream().toArray());
            return new Decoded(bits.orElseGet(() -> new int[setup.bits()]), Optional.of(bits.isPresent()));
        });
    }

    @Override
    public String toString() {
        return "header";
    }
}
