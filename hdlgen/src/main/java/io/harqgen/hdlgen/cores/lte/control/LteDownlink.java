package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.bits.GoldRegisters;
import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.cores.control.ControlCodes;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Field;
import io.harqgen.model.lte.control.LteControlCode;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What both ends of LTE's downlink control and broadcast channels share. */
final class LteDownlink {
    static final Crc CRC = Crc.CRC16;
    /** The scrambler skips in leaps of this many bits, whose logic is one LUT deep. It divides a CCE, and a quarter of the BCH. */
    static final int LEAP = 24;

    static final StreamField<Value> LEAPS = StreamField.bits("leaps");
    /** For the settings, the ports' registers and the handover of a frame. */
    static final int OVERHEAD = 12;

    private LteDownlink() {}

    /** Some settings as {@link ControlJob}s for a message of A bits in E, whose CRC has no mask yet. */
    static Stream jobs(Stream settings, Value a, Value length, int mostBits) {
        Value bits = a.resize(Value.bitsFor(mostBits));
        return ControlJob.downlink(settings, CRC)
                .with(ControlJob.MESSAGE_BITS, a)
                .with(ControlJob.SENT_BITS, length)
                .with(ControlBlock.BITS, bits.plus(CRC.width()))
                .with(ControlBlock.LENGTH, length)
                .with(ControlBlock.MESSAGE_TOP, bits.minus(1))
                .with(BufferOrder.FIRST_PLACE, Value.FALSE);
    }

    /** A channel whose sequence starts some {@link #LEAPS} after the registers of a seed. */
    static ControlCodes codes(Function<Stream, GoldRegisters> seed, BinaryOperator<Stream> coder) {
        return new ControlCodes(
                jobs -> seed.apply(jobs).skipped("earlier_bits", jobs, jobs.get(LEAPS), LEAP),
                false,
                Optional.of(coder));
    }

    /** The LLRs of a random message in some luck. */
    static int[] received(LteControlCode code, int mask, Field llr, Stimulus stimulus) {
        int[] sent = code.encode(
                stimulus.deal("zeros", 7) == 0
                        ? new int[code.messageBits()]
                        : stimulus.random().ints(code.messageBits(), 0, 2).toArray(),
                mask);
        return Luck.draw(stimulus)
                .received(
                        sent,
                        (double) (code.messageBits() + CRC.width()) / sent.length,
                        llr.width(),
                        stimulus.random());
    }

    /** The field {@code llr} for a message of alternating bits, for a data sheet. */
    static String example(LteControlCode code, int mask) {
        return Llrs.clean(code.encode(
                IntStream.range(0, code.messageBits()).map(bit -> 1 - bit % 2).toArray(), mask));
    }
}
