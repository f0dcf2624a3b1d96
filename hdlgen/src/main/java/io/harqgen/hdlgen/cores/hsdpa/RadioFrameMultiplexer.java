package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.Collections;

/** Takes a run of the header and a run of the data in turn, for each radio frame. It moves a beat every clock. */
final class RadioFrameMultiplexer {
    /** The field that is high on the header's beats. */
    static final StreamField<Value> IS_HEADER = StreamField.flag("is_header");

    private static final StreamField<Value> HEADER_RUN = StreamField.bits("header_run");
    private static final StreamField<Value> DATA_RUN = StreamField.bits("data_run");
    private static final StreamField<Value> LAST_RUN = StreamField.bits("last_run");
    private static final StreamField<Value> NUMBER = StreamField.bits("number");
    private static final StreamField<Value> TOP = StreamField.bits("top");
    private static final StreamField<Value> ENDS_PACKET = StreamField.flag("ends_packet");
    private static final StreamField<Value> INDEX = StreamField.bits("index");

    private RadioFrameMultiplexer() {}

    /**
     * Beats with data, last, bad and {@link #IS_HEADER}. The two streams must have as many beats as the job says, and
     * a packet is refused if either refuses it.
     *
     * @param jobs those of {@link PacketSettings}
     */
    static Stream of(Stream jobs, Stream header, Stream data) {
        Circuit m = jobs.circuit();
        return m.module("multiplexer", "Alternates runs of the header and of the data.", () -> {
            Stream slots = slots(jobs);
            Value isHeader = slots.get(IS_HEADER);
            Value offered = m.wire("offered", isHeader.choose(header.valid(), data.valid()));
            Stream taken = slots.passWhen("taken", offered);
            Value wanted = m.wire("wanted", slots.valid().and(taken.ready()));
            header.readyWhen(wanted.and(isHeader));
            data.readyWhen(wanted.and(isHeader.not()));

            int width = Math.max(header.data().width(), data.data().width());
            Value headerRefused = m.reg("header_refused", header.bad(), header.fire());
            return taken.with(
                            Stream.DATA,
                            isHeader.choose(
                                    header.data().extend(width), data.data().extend(width)))
                    .refusedIf(isHeader.not().and(headerRefused.or(data.bad())))
                    .slice("joined");
        });
    }

    /** A beat for each place of the radio frames. */
    private static Stream slots(Stream jobs) {
        Value halvings = jobs.get(PacketSettings.HALVINGS);
        int runBits = Value.bitsFor(2L * Collections.max(PacketSettings.FRAME_COUNTS) - 1);
        Value lastRun = jobs.circuit().table("last_run", halvings, runBits, code -> (2 << code) - 1);
        // Where a size is a multiple of 2^k, its last address shifted by k is the last address of a run.
        Stream cut = jobs.with(HEADER_RUN, jobs.get(PacketSettings.HEADER_TOP).shiftRight(halvings))
                .with(DATA_RUN, jobs.get(PacketSettings.CAPACITY_TOP).shiftRight(halvings))
                .with(LAST_RUN, lastRun)
                .hold("cut");
        Stream runs = Walk.indices("run", cut, NUMBER, cut.get(LAST_RUN), 2);
        Value isHeader = runs.get(NUMBER).bit(0).not();
        int width = Math.max(runs.get(HEADER_RUN).width(), runs.get(DATA_RUN).width());
        Value top = isHeader.choose(
                runs.get(HEADER_RUN).extend(width), runs.get(DATA_RUN).extend(width));
        Stream sized = runs.with(IS_HEADER, isHeader)
                .with(TOP, top)
                .with(ENDS_PACKET, runs.last())
                .slice("sized");
        Stream places = Walk.indices("place", sized, INDEX, sized.get(TOP), 1);
        return places.with(Stream.LAST, places.last().and(places.get(ENDS_PACKET)))
                .only(IS_HEADER.name(), Stream.LAST, Stream.BAD)
                .slice("slot");
    }
}
