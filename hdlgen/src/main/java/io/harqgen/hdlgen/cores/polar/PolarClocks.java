package io.harqgen.hdlgen.cores.polar;

import io.harqgen.model.polar.PolarCode;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Upper bounds on the clocks that the encoder and the decoder take for one block. */
public final class PolarClocks {
    /** For the registers between two parts, and a job's way to them. */
    private static final int HANDOVER = 24;

    private final PolarCode code;
    private final PolarShape shape;
    /** For each index and for N: the places below it that are not frozen. */
    private final int[] placesBelow;

    public PolarClocks(PolarCode code, PolarShape shape) {
        this.code = code;
        this.shape = shape;
        placesBelow = new int[code.size() + 1];
        for (int index = 0; index < code.size(); index++) {
            placesBelow[index + 1] = placesBelow[index] + (code.place(index) == PolarCode.Place.FROZEN ? 0 : 1);
        }
    }

    /** From one block to the next in the encoder, whose slowest step decides. The places wait while the input interleaver skips entries. */
    public int encoderPeriod() {
        return Math.max(code.size() + Math.max(0, inputOrder() - places()), sending()) + HANDOVER;
    }

    /** From a block's job to its first coded bit. */
    public int encoderLatency() {
        int supersets = (int) Math.pow(3, Integer.numberOfTrailingZeros(code.size()) - PolarShape.WORD_LEVEL);
        int interleaved = shape.isUplink() ? 0 : places() + InputOrder.CLOCKS;
        return CodePlanner.CLOCKS + Math.max(code.size(), interleaved) + code.size() + supersets + 3 * HANDOVER;
    }

    /** From one block to the next in the decoder. */
    public int decoderPeriod(ListShape list) {
        return IntStream.of(engine(list), loading(), scheduling(), 2 * places(), inputOrder())
                        .max()
                        .orElseThrow()
                + HANDOVER;
    }

    /** From a block's job to its first decoded bit. */
    public int decoderLatency(ListShape list) {
        int decoded = Math.max(Math.max(loading(), code.size()) + engine(list), code.size() + scheduling());
        return CodePlanner.CLOCKS + decoded + Math.max(places(), inputOrder()) + places() + 4 * HANDOVER;
    }

    /** The clocks of all the {@link TreeStep}s, exactly. */
    public int engine(ListShape list) {
        int sort = 1 + StepPacer.afterDecision(list);
        return sort + sum((first, size) -> step(first, size, list) + combination(first, size));
    }

    private int step(int first, int size, ListShape list) {
        int words = Math.max(1, size / list.lanes());
        if (isFrozen(first, size)) {
            return list.hasList() && placesBelow[first] > 0 ? words + StepPacer.afterCost(size - 1, list) : 0;
        }
        return size == 1 ? 1 + StepPacer.afterDecision(list) : words + StepPacer.afterValues(size / list.lanes());
    }

    /** A frozen child or a place may finish a left child. */
    private int combination(int first, int size) {
        int words = Integer.lowestOneBit(first + size) / PolarShape.WORD;
        if (words == 0 || (size > 1 && !isFrozen(first, size)) || placesBelow[first + size] == places()) {
            return 0;
        }
        int terms = Integer.numberOfTrailingZeros(words)
                - Integer.numberOfTrailingZeros(Math.max(1, size / PolarShape.WORD));
        return words * Math.max(1, terms) + StepPacer.afterBits(words);
    }

    /** The scan takes a clock for each index, and the scheduler up to three for each child. */
    private int scheduling() {
        return code.size()
                + sum((first, size) ->
                        (size > 1 && !isFrozen(first, size) ? 2 : 3) + (combination(first, size) > 0 ? 2 : 0));
    }

    private int loading() {
        boolean clears = shape.isUplink() && code.fit() == PolarCode.Fit.REPEATING;
        return (clears ? code.size() : 0) + sending() + code.size();
    }

    /** The uplink's triangle has up to a row of empty cells, and takes as long to size. */
    private int sending() {
        return code.length() + (shape.isUplink() ? 2 * SentOrder.side(code.length()) : 0);
    }

    private int inputOrder() {
        return shape.isUplink() ? 0 : InputOrder.CLOCKS;
    }

    private int places() {
        return placesBelow[code.size()];
    }

    private boolean isFrozen(int first, int size) {
        return placesBelow[first] == placesBelow[first + size];
    }

    /** Over the children that the scheduler meets, each given by its first index and its size. */
    private int sum(IntBinaryOperator clocks) {
        int total = 0;
        int first = 0;
        int size = code.size() / 2;
        while (placesBelow[first] < places()) {
            total += clocks.applyAsInt(first, size);
            if (size > 1 && !isFrozen(first, size)) {
                size /= 2;
            } else {
                first += size;
                size = Integer.lowestOneBit(first);
            }
        }
        return total;
    }
}
