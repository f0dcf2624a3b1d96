package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.SharedMultipliers;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Complex;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.function.ToLongFunction;

/** The estimator's first half: tentative decisions, anchors, and the straight lines between them. */
final class ChannelInterpolator {
    static final StreamField<Value> CHANNEL = StreamField.bits("channel");

    static final StreamField<Value> RECEIVED = StreamField.bits("received");

    private static final StreamField<Value> IS_ANCHOR = StreamField.flag("is_anchor");
    private static final StreamField<Value> CLOSES = StreamField.flag("closes");
    static final StreamField<Value> IS_PILOT = StreamField.flag("is_pilot");
    private static final StreamField<Value> ELAPSED = StreamField.bits("elapsed");
    private static final StreamField<Value> SPAN = StreamField.bits("span");
    private static final StreamField<Value> DIRECTION = StreamField.bits("direction");
    private static final StreamField<Value> ENDS = StreamField.flag("ends");
    private static final StreamField<Value> PER_HALF = StreamField.bits("per_half");
    private static final StreamField<Value> FRACTION = StreamField.bits("fraction");
    private static final StreamField<Value> OBSERVED = StreamField.bits("observed");
    private static final StreamField<Value> REFERENCE = StreamField.bits("reference");
    private static final StreamField<Value> TURN = StreamField.bits("turn");
    private static final StreamField<Value> INVERSE = StreamField.bits("inverse");
    private static final StreamField<Value> RATIO = StreamField.bits("ratio");
    private static final StreamField<Value> ANCHOR = StreamField.bits("anchor");
    private static final StreamField<Value> FROM = StreamField.bits("from");
    private static final StreamField<Value> RISE = StreamField.bits("rise");
    private static final StreamField<Value> PART = StreamField.bits("part");

    private static final int FRACTION_BITS = ChannelEstimator.RECIPROCAL_BITS;
    private static final int TURNED_BITS = 2 * ChannelEstimator.INPUT_BITS + 3;

    /** Symbols that arrive while one is being decided. */
    private static final int DECISION_SYMBOLS = 8;

    private ChannelInterpolator() {}

    /** Adds {@code channel} to beats with {@code received}, {@code mode} and {@code index}; the pilot has index 0 and mode 4. */
    static Stream of(Stream symbols, EstimatorShape shape) {
        Circuit m = symbols.circuit();
        Value isAnchor = m.wire("is_anchor", symbols.get(Modes.MODE).ne(Modes.code(Conversion.NONE)));
        Value now = symbols.get(Modes.INDEX).appendZeros(1);
        Value time = m.wire(
                "anchor_time", now.minus(Modes.isPair(symbols.get(Modes.MODE)).extend(now.width())));
        Value latestTime =
                m.reg("latest_time", time, symbols.fire().and(isAnchor)).init(0);
        var copies = new Fork(symbols.with(IS_ANCHOR, isAnchor)
                .with(CLOSES, isAnchor.or(symbols.last()))
                .with(IS_PILOT, symbols.get(Modes.INDEX).eq(0)));
        Stream symbol = copies.branch("symbol");
        Stream decision = copies.branch("decision");

        // Symbols wait in one queue until the line that they lie on, which ends at the next anchor, is in the other.
        int depth = Modes.queueDepth(shape.count(), DECISION_SYMBOLS);
        Stream waiting = Fifo.of(
                "symbols",
                symbol.with(ELAPSED, now.minus(latestTime))
                        .only(
                                RECEIVED.part("i").name(),
                                RECEIVED.part("q").name(),
                                Modes.MODE.name(),
                                IS_PILOT.name(),
                                ELAPSED.name(),
                                CLOSES.name(),
                                Stream.LAST,
                                Stream.BAD),
                depth);
        Stream anchors = anchored(decided(decision.with(SPAN, time.minus(latestTime)), shape), shape);
        Stream lines = Fifo.of("lines", lines(anchors), depth);
        return interpolated(withFraction(waiting, lines), shape);
    }

    /** Adds {@code observed}, and {@code inverse}, the reciprocal of what was most likely sent. */
    private static Stream decided(Stream symbols, EstimatorShape shape) {
        return withInverse(withDirection(withObservation(symbols), shape), shape.mods());
    }

    /** Adds {@code observed}, the symbol or the sum of a pair's two, and {@code reference}, from the frame's pilot. */
    private static Stream withObservation(Stream symbols) {
        Circuit m = symbols.circuit();
        Phasor received = Phasor.of(symbols, RECEIVED).map(value -> value.extend(value.width() + 1));
        Phasor previous = received.held(m, "previous", symbols.fire());
        Value pair = Modes.isPair(symbols.get(Modes.MODE));
        // A pilot's own decision does not use the reference.
        Phasor reference =
                turnedBack(received).held(m, "reference", symbols.fire().and(symbols.get(IS_PILOT)));
        Phasor observed = received.with(previous, (now, before) -> now.plus(before.onlyIf(pair)));
        return symbols.with(observed.as(OBSERVED)).with(reference.as(REFERENCE)).stage("observed");
    }

    /** pilot * (-1 + j): the pilot turned back by the angle at which it was sent, which leaves the channel's angle. */
    private static Phasor turnedBack(Phasor pilot) {
        Phasor wide = pilot.map(value -> value.extend(value.width() + 1));
        return new Phasor(wide.i().plus(wide.q()).negate(), wide.i().minus(wide.q()));
    }

    /** Adds {@code direction}, the octant of z = observed * conj(reference). From bit 0: Re z < 0, Im z < 0, |Re z| < |Im z|. */
    private static Stream withDirection(Stream observed, EstimatorShape shape) {
        Stream products = shape.multiplied(
                TURN.name(), observed, Phasor.of(observed, OBSERVED).times(Phasor.of(observed, REFERENCE), true));
        Phasor z = Phasor.product(products, TURN).map(value -> value.low(TURNED_BITS));
        Stream sized = products.with(z.map(value -> Arithmetic.negatedIf(value.asUnsigned(), value.top()))
                        .as(TURN))
                .with(DIRECTION, Value.concat(z.i().top(), z.q().top()))
                .hold("sized");
        Phasor size = Phasor.of(sized, TURN);
        return sized.with(DIRECTION, Value.concat(sized.get(DIRECTION), size.i().lt(size.q())))
                .hold("judged");
    }

    /** Adds {@code inverse} = 1 / point, from a table of the point that each mode sends in each octant. */
    private static Stream withInverse(Stream judged, ConvertedMods mods) {
        var inverse = new Phasor(
                inversePart(judged, "inverse_i", Complex::re, mods),
                inversePart(judged, "inverse_q", Complex::im, mods));
        return judged.with(inverse.as(INVERSE)).stage("inverted");
    }

    private static Value inversePart(Stream judged, String name, ToLongFunction<Complex> part, ConvertedMods mods) {
        Value index = Value.concat(judged.get(DIRECTION), judged.get(Modes.MODE));
        return mods.select(
                        judged,
                        mod -> judged.circuit()
                                .table(
                                        name + "_" + mod,
                                        index,
                                        FRACTION_BITS,
                                        entry -> Math.floorMod(
                                                part.applyAsLong(inverseAt(entry, mod)), 1 << FRACTION_BITS)))
                .asSigned();
    }

    /** An entry's number has the octant in its three low bits, and the mode above them. */
    private static Complex inverseAt(int entry, Modulation mod) {
        Conversion mode = Conversion.ALL.get((entry >> 3) % Conversion.ALL.size());
        return ChannelEstimator.reciprocal(
                ChannelEstimator.point(mode, (entry & 1) != 0, (entry & 2) != 0, (entry & 4) != 0), mod);
    }

    /** Adds {@code anchor} = observed * inverse, the channel that the decision implies. */
    private static Stream anchored(Stream decided, EstimatorShape shape) {
        Stream products = shape.multiplied(
                RATIO.name(), decided, Phasor.of(decided, OBSERVED).times(Phasor.of(decided, INVERSE), false));
        int dropped = FRACTION_BITS - Integer.numberOfTrailingZeros(ChannelEstimator.ONE / ChannelEstimator.INPUT_UNIT);
        return products.with(Phasor.product(products, RATIO)
                        .map(value -> Arithmetic.clamped(value.dropLow(dropped), ChannelEstimator.ANCHOR_BITS))
                        .as(ANCHOR))
                .hold("anchored");
    }

    /** A line for each anchor, and a level one after a frame's last. */
    private static Stream lines(Stream anchored) {
        Value isPilot = anchored.get(IS_PILOT);
        Value isAnchor = anchored.get(IS_ANCHOR);
        Phasor anchor = Phasor.of(anchored, ANCHOR);
        Phasor latest =
                anchor.held(anchored.circuit(), "latest", anchored.fire().and(isAnchor));
        return anchored.filter(anchored.get(CLOSES))
                .only(SPAN)
                .with(anchor.with(latest, isPilot::choose).as(FROM))
                .with(anchor.minus(latest)
                        .map(rise -> rise.onlyIf(isAnchor.and(isPilot.not())))
                        .as(RISE));
    }

    /** Joins each symbol to its line, and adds {@code fraction} = min(elapsed, span) / span. */
    private static Stream withFraction(Stream waiting, Stream lines) {
        Circuit m = waiting.circuit();
        Stream joined = waiting.with(ENDS, waiting.last())
                .with(Stream.LAST, waiting.get(CLOSES))
                .during("on_line", lines);
        Value span = joined.get(SPAN);
        Stream timed = joined.with(Stream.LAST, joined.get(ENDS))
                .with(ELAPSED, Arithmetic.min(joined.get(ELAPSED), span))
                .with(
                        PER_HALF,
                        m.table(
                                "per_half",
                                span,
                                FRACTION_BITS + 1,
                                halves -> ChannelEstimator.reciprocal(new Complex(Math.max(1, halves), 0))
                                        .re()))
                .hold("timed");
        return timed.with(
                        FRACTION,
                        timed.get(ELAPSED)
                                .times(timed.get(PER_HALF))
                                .low(FRACTION_BITS + 1)
                                .extend(FRACTION_BITS + 2)
                                .asSigned())
                .stage("weighed");
    }

    /** Adds {@code channel} = from + fraction * rise. */
    private static Stream interpolated(Stream weighed, EstimatorShape shape) {
        Value fraction = weighed.get(FRACTION);
        Phasor rise = Phasor.of(weighed, RISE);
        Stream parts = shape.multiplied(
                PART.name(),
                weighed,
                List.of(SharedMultipliers.Sum.of(rise.i(), fraction), SharedMultipliers.Sum.of(rise.q(), fraction)));
        int width = ChannelEstimator.ANCHOR_BITS + 1;
        Phasor risen = Phasor.product(parts, PART)
                .map(value -> value.dropLow(FRACTION_BITS).low(width));
        return parts.with(risen.with(Phasor.of(parts, FROM), (part, from) -> part.plus(from.extend(width)))
                        .as(CHANNEL))
                .hold("interpolated");
    }
}
