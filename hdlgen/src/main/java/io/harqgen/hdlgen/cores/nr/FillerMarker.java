package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** Gives the fillers of a code word the largest positive value, since they are known to be 0. It takes two delays, and leaves a refused frame alone. */
final class FillerMarker {
    private static final StreamField<Value> TO_START = StreamField.bits("to_start");
    private static final StreamField<Value> TO_END = StreamField.bits("to_end");
    private static final StreamField<Value> FILLERS = StreamField.bits("fillers");

    private FillerMarker() {}

    /** For words of signed values from place 0 on, with {@code last}, {@code filler_start} and {@code filler_end}. */
    static Stream of(Stream words, int lanes) {
        int width = words.get(NrRateMatcher.FILLER_END).width() + 1;
        Value place = words.tally("place", Value.constant(lanes, width));
        Stream measured = words.with(
                        TO_START,
                        words.get(NrSchPlanner.FILLER_START).resize(width).minus(place))
                .with(TO_END, words.get(NrRateMatcher.FILLER_END).extend(width).minus(place))
                .delay("measured");
        Value fillers = NrLlrLocator.lanesWithin(measured.get(TO_END), lanes)
                .and(NrLlrLocator.lanesWithin(measured.get(TO_START), lanes).not());
        Stream found =
                measured.with(FILLERS, fillers.onlyIf(measured.bad().not())).delay("found");
        Vec values = Vec.split(found.data(), lanes);
        Value largest = values.get(0).like((1L << (values.get(0).width() - 1)) - 1);
        return found.with(
                Stream.DATA,
                Value.concat(lanes, lane -> found.get(FILLERS).bit(lane).choose(largest, values.get(lane))));
    }
}
