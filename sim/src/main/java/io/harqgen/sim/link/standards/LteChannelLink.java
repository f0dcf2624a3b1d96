package io.harqgen.sim.link.standards;

import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.lte.control.LteBch;
import io.harqgen.model.lte.control.LteControlCode;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.OpenCore;
import io.harqgen.sim.link.OpenCores;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.Decoded;
import io.harqgen.sim.link.receiver.DecoderKind;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/** A control channel of LTE alone. Both decoders are exact, so they differ only with {@code --float}, which the core cannot take. */
enum LteChannelLink implements BlockCode {
    DCI(27, 288),
    BCH(LteBch.BITS, LteBch.quarterBits(false));

    private static final int RNTI = 1;
    private static final int PORTS = 2;

    private final int usualBits;
    private final int usualLength;

    LteChannelLink(int usualBits, int usualLength) {
        this.usualBits = usualBits;
        this.usualLength = usualLength;
    }

    @Override
    public LinkSizes sizes(GivenSizes given) {
        Modulation mod = given.mod(List.of(Modulation.QPSK));
        int bits = given.number(
                GivenSizes.BITS,
                this == BCH ? usualBits : 1,
                this == BCH ? usualBits : LteControlCode.MOST_DCI_BITS,
                usualBits);
        int length = given.number(
                GivenSizes.LENGTH,
                bits + Crc.CRC16.width(),
                this == BCH ? LteBch.QUARTERS * usualLength : LteControlCode.LONGEST_DCI,
                usualLength);
        GivenSizes.requireWholeSymbols(GivenSizes.LENGTH, length, mod);
        if (this == BCH && length % usualLength != 0 && length % LteBch.quarterBits(true) != 0) {
            throw new InputException(
                    "--length %d is not whole quarters of the broadcast channel; use a multiple of 480, or of 432"
                            .formatted(length));
        }
        return new LinkSizes(mod, bits, length, 0, Map.of());
    }

    @Override
    public CodeFamily family() {
        return CodeFamily.CONVOLUTIONAL;
    }

    @Override
    public Codec open(LinkSetup setup, OpenCores cores) {
        boolean extended = setup.length() % usualLength != 0;
        Map<String, String> pins = this == BCH
                ? Map.of("cp", extended ? "extended" : "normal")
                : Map.of(
                        "max-a",
                        Integer.toString(setup.bits()),
                        "a",
                        Integer.toString(setup.bits()),
                        "length",
                        Integer.toString(setup.length()));
        OpenCore transmitter = cores.open(this + "-tx", pins);
        Frame settings = this == BCH ? transmitter.frame("ports", PORTS) : transmitter.frame("rnti", RNTI);
        UnaryOperator<int[]> encoder = bits ->
                Arrays.copyOf(transmitter.apply(settings.with("in", bits)).get("out"), setup.length());
        if (setup.decoder() == DecoderKind.HARDWARE) {
            OpenCore receiver = BlockCode.receiver(this + "-rx", pins, setup, cores);
            return new Codec(encoder, llrs -> {
                Frame result = receiver.apply(Frame.EMPTY.with(Llrs.NAME, llrs));
                return this == BCH
                        ? Decoded.checked(result)
                        : new Decoded(result.get("out"), Optional.of(result.get("rnti")[0] == RNTI));
            });
        }
        LteControlCode code = this == BCH
                ? new LteBch(0, extended).part(0, setup.length())
                : LteControlCode.dci(setup.bits(), setup.length(), OptionalInt.empty(), 0);
        return new Codec(encoder, llrs -> {
            LteControlCode.Received received = code.decode(llrs);
            return new Decoded(
                    received.bits(), Optional.of(this == BCH ? LteBch.ports(received) > 0 : received.mask() == RNTI));
        });
    }

    @Override
    public String toString() {
        return "lte-" + name().toLowerCase(Locale.ROOT);
    }
}
