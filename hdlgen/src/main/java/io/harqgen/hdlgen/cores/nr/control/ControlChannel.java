package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.control.Placeholders;
import io.harqgen.hdlgen.cores.polar.PolarBlock;
import io.harqgen.hdlgen.cores.polar.PolarClocks;
import io.harqgen.hdlgen.cores.polar.PolarShape;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.control.NrControlCode;
import io.harqgen.model.qam.Modulation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** What sets DCI, BCH and UCI apart. An instance has declared the settings of one {@link ControlEnd}. */
interface ControlChannel {
    /** The model for a frame's settings. */
    NrControlCode code(Frame frame);

    /** The same for one thread. A run of frames with equal settings shares one code, which is slow to construct. */
    default Function<Frame, NrControlCode> codes() {
        var latest = new HashMap<Map<String, Integer>, NrControlCode>();
        return frame -> {
            if (!latest.containsKey(frame.codes())) {
                latest.clear();
            }
            return latest.computeIfAbsent(frame.codes(), settings -> code(frame));
        };
    }

    /** The largest polar block; none if all messages are short. */
    Optional<PolarShape> polar();

    /** Whether a message can take a short code. */
    default boolean hasShortCodes() {
        return false;
    }

    /** The port of the coded bits, or of their LLRs. */
    default Port codedPort(Field field) {
        return Port.of(field).withLanes(Modulation.QPSK.bits());
    }

    /** The settings as {@link ControlJob}s, which have their first {@link PolarBlock}'s fields too. They come from registers. */
    Stream jobs(Stream settings);

    /** Each job as its blocks. */
    default Stream blocks(Stream jobs) {
        return jobs;
    }

    /** The jobs with the {@link GoldRegisters} of their first coded bit. */
    Stream seeded(Stream jobs);

    /** A message as the CRC covers it. The bits come one a beat, with their job's fields. */
    default Stream covered(Stream message) {
        return message;
    }

    /** The inverse of {@link #covered}. */
    default Stream uncovered(Stream bits) {
        return bits;
    }

    /** The most clocks that {@link #seeded} and {@link #uncovered} add to a receiver's latency. */
    default int scramblerClocks() {
        return 0;
    }

    /** Chooses every setting. */
    void draw(Stimulus stimulus);

    /** Spoils what a sender would have been told, in some frames, so that a receiver must not pass them. */
    default Frame asSent(Frame settings, Stimulus stimulus) {
        return settings;
    }

    /** The frame to measure with, whose data is in some field. */
    TypicalFrame typical(ControlEnd end, Field data);

    /** Some figure of one of a code's polar blocks, which are alike; 0 if it has none. */
    default int clocks(NrControlCode code, ToIntFunction<PolarClocks> figure) {
        return code.blocks().isEmpty()
                ? 0
                : figure.applyAsInt(new PolarClocks(code.blocks().get(0), polar().orElseThrow()));
    }

    Map<String, String> smallConfiguration();

    /** The settings with the fields that are the same for every block of the downlink. */
    static Stream downlink(Stream settings) {
        return settings.with(ControlJob.TOP_LANE, Value.TRUE)
                .with(ControlJob.SHORT, Value.FALSE)
                .with(ControlJob.ENDS_SPARE, Value.FALSE)
                .with(Placeholders.HAS_X, Value.FALSE)
                .with(Placeholders.HAS_Y, Value.FALSE)
                .with(PolarBlock.LEADING_ZERO, Value.FALSE)
                .with(PolarBlock.FINAL, Value.TRUE)
                .with(PolarBlock.CRC_BITS, Value.constant(Crc.CRC24C.width(), 5))
                .with(PolarBlock.CRC_TAPS, Value.constant(Crc.CRC24C.polynomial(), Crc.CRC24C.width()));
    }
}
