package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.bits.FrameInterleaver;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.hsdpa.BlockInterleaver;
import io.harqgen.model.hsdpa.SignalledChannel;
import io.harqgen.model.qam.Modulation;

/** The way from three coded streams to the symbols that are sent, before their arrangement. A receiver sends the bits' places down it. */
final class SignalledPath {
    /** The planner's clocks, at most. */
    static final int PLAN = 48;

    private static final int R_BITS = StreamRateMatcher.VERSION_BITS;

    private SignalledPath() {}

    /** The settings with the fields of a {@link StreamRateMatcher}'s job, and {@link Llrs#REARRANGE}. An illegal frame sends one bit. */
    static Stream planned(Stream frames, SignalledSettings settings) {
        return frames.circuit()
                .module(
                        "planner",
                        "Reads the word, and shares the length among the streams.",
                        () -> plan(frames, settings));
    }

    private static Stream plan(Stream frames, SignalledSettings settings) {
        var steps = new Calculation("plan", frames);
        int width = frames.get(settings.length()).width();
        Value sent = frames.get(settings.length());
        Value each = frames.get(settings.each()).extend(width);
        Value fault = steps.let(
                "fault",
                steps.let("illegal", frames.bad())
                        .or(steps.let("cuts_a_symbol", settings.mods().cutsASymbol(frames, "beyond_symbols", sent))));
        Value coded = steps.let("coded", Arithmetic.scaled(each, SignalledChannel.STREAMS, width));
        Value repeats = steps.let("repeats", coded.lt(sent));
        Value hasWeakBits = settings.mods().select(frames, mod -> Value.of(mod.bits() > Modulation.QPSK.bits()));
        Value version = VersionTable.lookUp(
                steps,
                frames.circuit(),
                frames.get(settings.xrv()),
                hasWeakBits.not(),
                new VersionTable.Sizes(sent, coded, repeats),
                settings.signalling(),
                (found, band) -> found.s() | (found.b() << 1) | (((found.r() << R_BITS) / found.rMax()) << 3),
                3 + R_BITS);
        Value third = steps.divide("third", sent, Value.constant(SignalledChannel.STREAMS, 2))
                .quotient();
        Value beyondParity = steps.let("beyond_parity", sent.extend(width + 1).minus(each.appendZeros(1)));
        Value first = steps.let("first", Arithmetic.min(each, sent));
        Value systematic = steps.let(
                "systematic",
                repeats.choose(
                        third,
                        version.bit(0)
                                .choose(
                                        first,
                                        beyondParity
                                                .low(width)
                                                .onlyIf(beyondParity.top().not()))));
        Value parity = steps.let("parity", sent.minus(systematic));
        Value half = parity.shiftRight(1);
        return steps.finish()
                .with(Stream.BAD, fault)
                .with(StreamRateMatcher.EACH, fault.choose(each.like(1), each))
                .with(StreamRateMatcher.R, version.dropLow(3))
                .with(StreamRateMatcher.R_MAX, Value.constant(R_BITS, 2))
                .with(StreamRateMatcher.LENGTH.at(0), fault.choose(sent.like(1), systematic))
                .with(StreamRateMatcher.LENGTH.at(1), half.onlyIf(fault.not()))
                .with(StreamRateMatcher.LENGTH.at(2), parity.minus(half).onlyIf(fault.not()))
                .with(
                        BlockAddressGenerator.TOP,
                        sent.minus(1)
                                .resize(Value.bitsFor(settings.mostLength() - 1L))
                                .onlyIf(fault.not()))
                .with(Llrs.REARRANGE, version.slice(1, 2))
                .hold("planned");
    }

    /** A symbol's items in each beat, with the fields of its plan, for the coded items one a beat. */
    static Stream symbols(Stream plans, Stream items, SignalledSettings settings) {
        Circuit m = plans.circuit();
        var jobs = new Fork(plans);
        Stream matchJobs = jobs.branch("match_job");
        Stream orderJobs = jobs.branch("order_job").hold("order_waiting");
        Stream matched = m.module(
                "matcher",
                "Punctures or repeats each stream.",
                () -> StreamRateMatcher.build(matchJobs, items, SignalledChannel.STREAMS)
                        .keeping(StreamField.of(Stream.DATA))
                        .slice("matched"));
        return m.module("interleaver", "Interleaves, and gathers the symbols.", () -> {
            Stream ordered = FrameInterleaver.of(
                            orderJobs,
                            Value.FALSE,
                            matched,
                            settings.mostLength(),
                            each -> BlockAddressGenerator.of(each, BlockInterleaver.UMTS_COLUMNS))
                    .delay("read")
                    .slice("ordered");
            Modulations mods = settings.mods();
            Signal lane = m.reg("lane", Value.bitsFor(mods.lanes() - 1L)).init(0);
            Value ends = ordered.last().or(lane.eq(mods.figure(ordered, mod -> mod.bits() - 1)));
            m.when(ordered.fire(), () -> lane.set(lane.plus(1).onlyIf(ends.not())));
            Value symbol = Value.concat(
                    mods.lanes(),
                    at -> m.reg(
                            "item" + at,
                            ordered.data().onlyIf(lane.eq(at)),
                            ordered.fire().and(lane.eq(at).or(lane.eq(0)))));
            return ordered.filter(ends).stage("symbol").with(Stream.DATA, symbol);
        });
    }
}
