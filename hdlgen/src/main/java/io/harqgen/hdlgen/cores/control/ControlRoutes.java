package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** Which code a frame takes. One with illegal settings takes none, so the encoders and decoders never meet it. */
final class ControlRoutes {
    /** The settings are illegal. Unlike {@code bad}, it does not also tell of a wrong length, which is known too late. */
    private static final StreamField<Value> ILLEGAL = StreamField.flag("illegal_settings");

    private ControlRoutes() {}

    /** The jobs, ready for the other methods. */
    static Stream marked(Stream jobs) {
        return jobs.with(ILLEGAL, jobs.bad());
    }

    /** The beats of the frames that take the channel's block code. */
    static Stream blockCode(Stream beats, String name) {
        return only(beats, beats.get(ControlJob.SHORT).not(), name);
    }

    /** The beats of the frames that take a short code. */
    static Stream shortCode(Stream beats, String name) {
        return only(beats, beats.get(ControlJob.SHORT), name);
    }

    /** The number of a frame's way: 0 for none, 1 for the first of the codes that a channel has, and 2 for the block code beside a short one. */
    static Value way(Stream beats, ControlCodes codes) {
        Value second = codes.hasShort() && codes.blockCoder().isPresent()
                ? beats.get(ControlJob.SHORT).not()
                : Value.FALSE;
        return Value.concat(second.not(), second).onlyIf(beats.get(ILLEGAL).not());
    }

    private static Stream only(Stream beats, Value wanted, String name) {
        return beats.split(wanted.and(beats.get(ILLEGAL).not()), name, "no_" + name)
                .onlyChosen()
                .without(Stream.BAD);
    }
}
