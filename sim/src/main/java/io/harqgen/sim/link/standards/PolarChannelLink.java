package io.harqgen.sim.link.standards;

import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.model.control.ControlMessage;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.control.NrBch;
import io.harqgen.model.nr.control.NrControlCode;
import io.harqgen.model.nr.control.NrDci;
import io.harqgen.model.nr.control.NrUci;
import io.harqgen.model.polar.ListDecoder;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.OpenCore;
import io.harqgen.sim.link.OpenCores;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.Decoded;
import io.harqgen.sim.link.receiver.DecoderKind;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** A control channel of 5G NR alone, with no scrambling. Its software decoder is the cores', with values that never saturate. */
public enum PolarChannelLink implements BlockCode {
    DCI(40, 432),
    UCI(64, 216),
    BCH(NrBch.BITS, NrBch.LENGTH);

    public static final String LIST = "--list";

    private static final String PATHS = "list";
    /** Floating-point LLRs lose this factor, which leaves the software decoder room for their sums. */
    private static final int COARSER = 64;

    private final int usualBits;
    private final int usualLength;

    PolarChannelLink(int usualBits, int usualLength) {
        this.usualBits = usualBits;
        this.usualLength = usualLength;
    }

    @Override
    public List<String> sizeOptions() {
        return List.of(GivenSizes.LENGTH, LIST);
    }

    @Override
    public LinkSizes sizes(GivenSizes given) {
        Modulation mod = given.mod(this == UCI ? NrUci.MODULATIONS : List.of(Modulation.QPSK));
        int bits = given.number(
                GivenSizes.BITS,
                this == BCH ? usualBits : 1,
                this == DCI ? NrDci.MOST_BITS : this == UCI ? NrUci.MOST_BITS : usualBits,
                usualBits);
        int atUsualRate = Math.max(usualLength, 3 * bits);
        int length = given.number(
                GivenSizes.LENGTH,
                this == BCH ? usualLength : 1,
                this == BCH ? usualLength : NrUci.LONGEST_SPLIT,
                atUsualRate + Math.floorMod(-atUsualRate, mod.bits()));
        GivenSizes.requireWholeSymbols(GivenSizes.LENGTH, length, mod);
        var sizes = new LinkSizes(
                mod,
                bits,
                length,
                0,
                Map.of(PATHS, given.choice(LIST, ListDecoder.SIZES, Collections.max(ListDecoder.SIZES))));
        code(sizes);
        return sizes;
    }

    @Override
    public CodeFamily family() {
        return CodeFamily.POLAR;
    }

    @Override
    public Codec open(LinkSetup setup, OpenCores cores) {
        OpenCore transmitter = cores.open(this + "-tx", pins(setup));
        UnaryOperator<int[]> encoder =
                bits -> transmitter.apply(Frame.EMPTY.with("in", bits)).get("out");
        int paths = setup.sizes().get(PATHS);
        if (setup.decoder() == DecoderKind.HARDWARE) {
            var choices = new TreeMap<>(pins(setup));
            choices.put(PATHS, Integer.toString(paths));
            OpenCore receiver = BlockCode.receiver(this + "-rx", choices, setup, cores);
            return new Codec(encoder, llrs -> Decoded.checked(receiver.apply(Frame.EMPTY.with(Llrs.NAME, llrs))));
        }
        NrControlCode code = code(setup.sizes());
        var decoder = new ListDecoder(paths, ListDecoder.WIDE);
        int unit = setup.floatingPoint() ? COARSER : 1;
        int largest = 1 << (ListDecoder.WIDE - 1);
        return new Codec(encoder, llrs -> {
            ControlMessage message = code.decode(
                    Arrays.stream(llrs)
                            .map(llr -> Math.max(-largest, Math.min(largest, llr / unit)))
                            .toArray(),
                    decoder);
            return new Decoded(message.bits(), Optional.of(message.ok()));
        });
    }

    private NrControlCode code(LinkSizes sizes) {
        return switch (this) {
            case DCI -> new NrDci(sizes.bits(), sizes.length(), 0, OptionalInt.empty());
            case UCI -> new NrUci(sizes.bits(), sizes.length(), sizes.mod(), OptionalInt.empty(), 0);
            case BCH -> new NrBch(0, 8, OptionalInt.empty());
        };
    }

    private Map<String, String> pins(LinkSetup setup) {
        var pins = new TreeMap<String, String>();
        if (this != BCH) {
            pins.putAll(Map.of("a", Integer.toString(setup.bits()), "length", Integer.toString(setup.length())));
        }
        if (this == UCI) {
            pins.put("mod", setup.mod().toString());
        }
        return pins;
    }

    @Override
    public String toString() {
        return "nr-" + name().toLowerCase(Locale.ROOT);
    }
}
