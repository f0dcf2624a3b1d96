package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.SharedMultipliers;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Complex;
import io.harqgen.model.conversion.Conversion;
import java.util.List;
import java.util.function.ToLongFunction;

/** The estimator's first half: tentative decisions, anchors, and the straight lines between them. */
final class ChannelInterpolator {
    private static final int FRACTION_BITS = ChannelEstimator.RECIPROCAL_BITS;
    private static final int TURNED_BITS = 2 * ChannelEstimator.INPUT_BITS + 3;

    /** Symbols that arrive while one is being decided. */
    private static final int DECISION_SYMBOLS = 8;

    private ChannelInterpolator() {}

    /** Adds {@code channel} to beats with {@code received}, {@code mode} and {@code index}; the pilot has index 0 and mode 4. */
    static Stream of(Stream symbols, int count) {
        Circuit m = symbols.circuit();
        Value isAnchor = m.wire("is_anchor", symbols.get("mode").ne(Modes.code(Conversion.NONE)));
        Value now = symbols.get("index").appendZeros(1);
        Value time = m.wire(
                "anchor_time", now.minus(Modes.isPair(symbols.get("mode")).extend(now.width())));
        Value latestTime =
                m.reg("latest_time", time, symbols.fire().and(isAnchor)).init(0);
        List<Stream> copies = symbols.with("is_anchor", isAnchor)
                .with("closes", isAnchor.or(symbols.last()))
                .with("is_pilot", symbols.get("index").eq(0))
                .fork("symbol", "decision");

        // Symbols wait in one queue until the line that they lie on, which ends at the next anchor, is in the other.
        int depth = Modes.queueDepth(count, DECISION_SYMBOLS);
        Stream waiting = Fifo.of(
                "symbols",
                copies.get(0)
                        .with("elapsed", now.minus(latestTime))
                        .only(
                                "received_i",
                                "received_q",
                                "mode",
                                "is_pilot",
                                "elapsed",
                                "closes",
                                Stream.LAST,
                                Stream.BAD),
                depth);
        Stream anchors = anchored(decided(copies.get(1).with("span", time.minus(latestTime))));
        Stream lines = Fifo.of("lines", lines(anchors), depth);
        return interpolated(withFraction(waiting, lines));
    }

    /** Adds {@code observed}, and {@code inverse}, the reciprocal of what was most likely sent. */
    private static Stream decided(Stream symbols) {
        return withInverse(withDirection(withObservation(symbols)));
    }

    /** Adds {@code observed}, the symbol or the sum of a pair's two, and {@code reference}, from the frame's pilot. */
    private static Stream withObservation(Stream symbols) {
        Circuit m = symbols.circuit();
        Phasor received = Phasor.of(symbols, "received").map(value -> value.extend(value.width() + 1));
        Phasor previous = received.held(m, "previous", symbols.fire());
        Value pair = Modes.isPair(symbols.get("mode"));
        // A pilot's own decision does not use the reference.
        Phasor reference =
                turnedBack(received).held(m, "reference", symbols.fire().and(symbols.get("is_pilot")));
        Phasor observed = received.with(previous, (now, before) -> now.plus(before.onlyIf(pair)));
        return symbols.with(observed.as("observed"))
                .with(reference.as("reference"))
                .stage("observed");
    }

    /** pilot * (-1 + j): the pilot turned back by the angle at which it was sent, which leaves the channel's angle. */
    private static Phasor turnedBack(Phasor pilot) {
        Phasor wide = pilot.map(value -> value.extend(value.width() + 1));
        return new Phasor(wide.i().plus(wide.q()).negate(), wide.i().minus(wide.q()));
    }

    /** Adds {@code direction}, the octant of z = observed * conj(reference). From bit 0: Re z < 0, Im z < 0, |Re z| < |Im z|. */
    private static Stream withDirection(Stream observed) {
        Stream products = SharedMultipliers.of(
                "turn", observed, Phasor.of(observed, "observed").times(Phasor.of(observed, "reference"), true));
        Phasor z = Phasor.product(products, "turn").map(value -> value.low(TURNED_BITS));
        Phasor size = z.map(value -> Arithmetic.negatedIf(value.asUnsigned(), value.top()));
        Value octant = Value.concat(z.i().top(), z.q().top(), size.i().lt(size.q()));
        return products.with("direction", octant).hold("judged");
    }

    /** Adds {@code inverse} = 1 / point, from a table of the point that each mode sends in each octant. */
    private static Stream withInverse(Stream judged) {
        var inverse = new Phasor(
                inversePart(judged, "inverse_i", Complex::re), inversePart(judged, "inverse_q", Complex::im));
        return judged.with(inverse.as("inverse")).stage("inverted");
    }

    private static Value inversePart(Stream judged, String name, ToLongFunction<Complex> part) {
        Value index = Value.concat(judged.get("direction"), judged.get("mode"));
        return judged.circuit()
                .table(
                        name,
                        index,
                        FRACTION_BITS,
                        entry -> Math.floorMod(part.applyAsLong(inverseAt(entry)), 1 << FRACTION_BITS))
                .asSigned();
    }

    /** An entry's number has the octant in its three low bits, and the mode above them. */
    private static Complex inverseAt(int entry) {
        Conversion mode = Conversion.ALL.get((entry >> 3) % Conversion.ALL.size());
        return ChannelEstimator.reciprocal(
                ChannelEstimator.point(mode, (entry & 1) != 0, (entry & 2) != 0, (entry & 4) != 0));
    }

    /** Adds {@code anchor} = observed * inverse, the channel that the decision implies. */
    private static Stream anchored(Stream decided) {
        Stream products = SharedMultipliers.of(
                "ratio", decided, Phasor.of(decided, "observed").times(Phasor.of(decided, "inverse"), false));
        int dropped = FRACTION_BITS - Integer.numberOfTrailingZeros(ChannelEstimator.ONE / ChannelEstimator.INPUT_UNIT);
        return products.with(Phasor.product(products, "ratio")
                        .map(value -> Arithmetic.clamped(value.dropLow(dropped), ChannelEstimator.ANCHOR_BITS))
                        .as("anchor"))
                .hold("anchored");
    }

    /** A line for each anchor, and a level one after a frame's last. */
    private static Stream lines(Stream anchored) {
        Value isPilot = anchored.get("is_pilot");
        Value isAnchor = anchored.get("is_anchor");
        Phasor anchor = Phasor.of(anchored, "anchor");
        Phasor latest =
                anchor.held(anchored.circuit(), "latest", anchored.fire().and(isAnchor));
        return anchored.filter(anchored.get("closes"))
                .only("span")
                .with(anchor.with(latest, isPilot::choose).as("from"))
                .with(anchor.minus(latest)
                        .map(rise -> rise.onlyIf(isAnchor.and(isPilot.not())))
                        .as("rise"));
    }

    /** Joins each symbol to its line, and adds {@code fraction} = min(elapsed, span) / span. */
    private static Stream withFraction(Stream waiting, Stream lines) {
        Circuit m = waiting.circuit();
        Stream joined = waiting.with("ends", waiting.last())
                .with(Stream.LAST, waiting.get("closes"))
                .during("on_line", lines);
        Value span = joined.get("span");
        Stream timed = joined.with(Stream.LAST, joined.get("ends"))
                .with("elapsed", Arithmetic.min(joined.get("elapsed"), span))
                .with(
                        "per_half",
                        m.table(
                                "per_half",
                                span,
                                FRACTION_BITS + 1,
                                halves -> ChannelEstimator.reciprocal(new Complex(Math.max(1, halves), 0))
                                        .re()))
                .stage("timed");
        return timed.with(
                        "fraction",
                        timed.get("elapsed")
                                .times(timed.get("per_half"))
                                .low(FRACTION_BITS + 1)
                                .extend(FRACTION_BITS + 2)
                                .asSigned())
                .stage("weighed");
    }

    /** Adds {@code channel} = from + fraction * rise. */
    private static Stream interpolated(Stream weighed) {
        Value fraction = weighed.get("fraction");
        Phasor rise = Phasor.of(weighed, "rise");
        Stream parts = SharedMultipliers.of(
                "part",
                weighed,
                List.of(SharedMultipliers.Sum.of(rise.i(), fraction), SharedMultipliers.Sum.of(rise.q(), fraction)));
        int width = ChannelEstimator.ANCHOR_BITS + 1;
        Phasor risen = Phasor.product(parts, "part")
                .map(value -> value.dropLow(FRACTION_BITS).low(width));
        return parts.with(risen.with(Phasor.of(parts, "from"), (part, from) -> part.plus(from.extend(width)))
                        .as("channel"))
                .stage("interpolated");
    }
}
