package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static jdk.incubator.vector.ShortVector.broadcast;
import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.ShortVector.zero;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LE;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import jdk.incubator.vector.ShortVector;

/** {@link WindowedDecoder} in lanes. A metric here is minus a cost there. */
final class WindowedPasses implements TurboPasses {
    /** With wider LLRs the metrics would pass 16 bits, or reach that of an impossible state. */
    private static final int MOST_LLR_BITS = 10;

    private final WindowedDesign design;
    private final Stopping stopping;
    private final Optional<LaneCrc> crc;
    private final TurboRows rows;
    private final WindowRecursions recursions;
    private final int segment;
    /** In a segment. All but the first are whole. */
    private final int windows;
    /** The first step of each window of the block, and then the end. */
    private final int[] firsts;
    /** By encoder, and by the window that follows: what the recursions reached at its start an iteration ago. */
    private final short[][][] forwardEdges;

    private final short[][][] backwardEdges;
    /** By segment: where its forward recursion has got to in this pass. */
    private final short[][] reached;

    WindowedPasses(WindowedDesign design, TurboCode code, Stopping stopping, Optional<Crc> crc) {
        this.design = design;
        this.stopping = stopping;
        rows = new TurboRows(code, symbolsOf(code) % 2);
        rows.setLead(1 - design.llrLimit());
        this.crc = crc.map(check -> new LaneCrc(check, rows));
        segment = rows.symbols / segmentsOf(design, rows.symbols);
        windows = (segment - 1) / design.window() + 1;
        firsts = IntStream.rangeClosed(0, rows.symbols / segment * windows)
                .map(window -> window / windows * segment
                        + Math.max(0, segment - (windows - window % windows) * design.window()))
                .toArray();
        forwardEdges = new short[2][][];
        backwardEdges = new short[2][][];
        Arrays.setAll(forwardEdges, encoder -> WindowRecursions.newEdges(firsts.length));
        Arrays.setAll(backwardEdges, encoder -> WindowRecursions.newEdges(firsts.length));
        reached = WindowRecursions.newEdges(rows.symbols / segment);
        recursions = new WindowRecursions(rows, firsts.length - 1, design.window());
    }

    /** The plain model takes the other cases, or says what is wrong with them. */
    static boolean suits(WindowedDesign design, TurboCode code, Optional<Crc> crc) {
        int symbols = symbolsOf(code) + symbolsOf(code) % 2;
        return design.llrBits() <= MOST_LLR_BITS
                && design.trellis() == code.trellis()
                && crc.stream().allMatch(check -> LaneCrc.suits(check, code))
                && symbols % segmentsOf(design, symbols) == 0;
    }

    @Override
    public TurboRows rows() {
        return rows;
    }

    @Override
    public InputScale input() {
        return InputScale.ofWord(design.llrBits(), -1);
    }

    @Override
    public void start() {
        for (int encoder = 0; encoder < 2; encoder++) {
            for (int edge = 0; edge < firsts.length; edge++) {
                WindowRecursions.fill(forwardEdges[encoder][edge], 0);
                WindowRecursions.fill(backwardEdges[encoder][edge], 0);
            }
            recursions.startBackward(encoder, backwardEdges[encoder][firsts.length - 1]);
            if (!design.trellis().isCircular()) {
                WindowRecursions.fill(forwardEdges[encoder][0], -design.wrongStart());
            }
        }
    }

    @Override
    public void run(int pass, short[] changes) {
        int encoder = pass % 2;
        forward(encoder);
        short[][] edges = backwardEdges[encoder];
        // A window leaves its edge after the one before it has read that, except where a segment starts.
        short[][] stale = new short[firsts.length][];
        for (int edge = windows; edge < firsts.length; edge += windows) {
            stale[edge] = segment > design.staleSegment() ? edges[edge] : edges[edge].clone();
        }
        for (int rank = 0; rank < windows; rank++) {
            for (int window = rank; window < firsts.length - 1; window += windows) {
                int count = firsts[window + 1] - firsts[window];
                short[] beta = edges[kept(window)];
                WindowRecursions.copy((rank == windows - 1 ? stale : edges)[window + 1], beta);
                recursions.backward(encoder, window, firsts[window], count, beta);
                decide(rows.encoder(encoder), firsts[window], count, WindowedDesign.discountShift(pass), changes);
            }
        }
        if (pass == 1) {
            Arrays.fill(changes, (short) 1);
        } else if (encoder == 0 && stopping.early()) {
            crc.ifPresent(LaneCrc::update);
        }
    }

    @Override
    public boolean isDone(int lane, int pass, int steady) {
        boolean good =
                crc.map(check -> pass % 2 == 0 && check.holds(lane)).orElse(steady >= WindowedDesign.STEADY_PASSES);
        return pass == 2 * stopping.iterations() || (good && stopping.early());
    }

    @Override
    public boolean hasTie(int lane) {
        return false;
    }

    private static int symbolsOf(TurboCode code) {
        return code.payloadBits() / code.trellis().symbolBits();
    }

    private static int segmentsOf(WindowedDesign design, int symbols) {
        return WindowedDesign.TURNS * design.enginesFor(symbols);
    }

    /** Round a circle, the block's two ends are the same edge. */
    private int kept(int edge) {
        int last = firsts.length - 1;
        return design.trellis().isCircular() && edge % last == 0 ? last - edge : edge;
    }

    private void forward(int encoder) {
        short[][] edges = forwardEdges[encoder];
        for (int at = 0; at < reached.length; at++) {
            WindowRecursions.copy(edges[at * windows], reached[at]);
        }
        for (int at = 0; at < reached.length; at++) {
            for (int window = at * windows; window < (at + 1) * windows; window++) {
                recursions.forward(encoder, window, firsts[window], firsts[window + 1] - firsts[window], reached[at]);
            }
            WindowRecursions.copy(reached[at], edges[kept((at + 1) * windows)]);
        }
    }

    /** Of equal values the highest wins. */
    private void decide(TurboRows.Encoder encoder, int first, int count, int shift, short[] changes) {
        int values = rows.values;
        int symbolBits = Integer.numberOfTrailingZeros(values);
        ShortVector half = broadcast(SHORTS, (short) (1 << (shift - 1)));
        ShortVector limit = broadcast(SHORTS, (short) design.extrinsicLimit());
        ShortVector changed = fromArray(SHORTS, changes, 0);
        for (int k = 0; k < count; k++) {
            int at = (first + k) * values;
            ShortVector most = zero(SHORTS);
            for (int value = 1; value < values; value++) {
                most = most.max(fromArray(SHORTS, recursions.learnt, (k * values + value) * LANES));
            }
            ShortVector costOfZero =
                    most.sub(most.add(half).lanewise(ASHR, shift)).min(limit);
            ShortVector best = zero(SHORTS);
            ShortVector decision = zero(SHORTS);
            for (int value = 1; value < values; value++) {
                int row = encoder.inputs[at + value];
                ShortVector learnt = fromArray(SHORTS, recursions.learnt, (k * values + value) * LANES);
                ShortVector posterior = learnt.add(fromArray(SHORTS, rows.priors, row));
                ShortVector cost = most.sub(learnt);
                fromArray(SHORTS, rows.channel, row)
                        .add(costOfZero)
                        .sub(cost.sub(cost.add(half).lanewise(ASHR, shift)).min(limit))
                        .intoArray(rows.priors, row);
                short natural = (short) (encoder.natural[at + value] & (values - 1));
                decision = decision.blend(natural, best.compare(LE, posterior));
                best = best.max(posterior);
            }
            int row = (encoder.natural[at] >> symbolBits) * LANES;
            changed = changed.or(decision.sub(fromArray(SHORTS, rows.decisions, row)));
            decision.intoArray(rows.decisions, row);
        }
        changed.intoArray(changes, 0);
    }
}
