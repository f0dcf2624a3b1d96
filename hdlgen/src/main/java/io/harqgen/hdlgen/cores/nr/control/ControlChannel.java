package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.control.ControlCodes;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.polar.ListShape;
import io.harqgen.hdlgen.cores.polar.PolarClocks;
import io.harqgen.hdlgen.cores.polar.PolarDecoder;
import io.harqgen.hdlgen.cores.polar.PolarEncoder;
import io.harqgen.hdlgen.cores.polar.PolarShape;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.control.NrControlCode;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** What sets DCI, BCH and UCI apart. An instance has declared the settings of one {@link ControlEnd}. */
interface ControlChannel {
    /** The model for a frame's settings. */
    NrControlCode code(Frame frame);

    /** The largest polar block; none if all messages are short. */
    Optional<PolarShape> polar();

    /** Whether a message can take a short code. */
    default boolean hasShortCodes() {
        return false;
    }

    /** The port of the coded bits, or of their LLRs. */
    default Port codedPort(Field field) {
        return ControlJob.qpskPort(field);
    }

    /** The settings as {@link ControlJob}s, which have their first {@link ControlBlock}'s fields too. They come from registers. */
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

    /** What its sender needs. */
    default ControlCodes encoders() {
        return new ControlCodes(
                this::seeded,
                hasShortCodes(),
                polar().map(shape -> (jobs, message) -> PolarEncoder.of(blocks(jobs), covered(message), shape)));
    }

    /** What its receiver needs, with a list decoder if it has polar blocks. */
    default ControlCodes decoders(Optional<ListShape> list) {
        return new ControlCodes(
                this::seeded,
                hasShortCodes(),
                list.map(shape -> (jobs, llrs) -> uncovered(PolarDecoder.of(blocks(jobs), llrs, shape))));
    }
}
