package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.model.turbo.Trellis;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cost of the binary code's tail from each state, where the backward recursion starts. */
final class TailCosts {
    private static final int LLRS = 2 * Trellis.TAIL_STEPS;

    private TailCosts() {}

    /** The costs for this pass's encoder. They settle in a few clocks, long before the first window is done. */
    static Value of(DecoderShape shape, Pass pass) {
        Circuit m = pass.block().circuit();
        Vec both = Vec.split(pass.block().get(TurboBlock.TAIL), 2);
        Vec llrs = Vec.split(
                m.reg("llrs", pass.natural().choose(both.get(0), both.get(1))).asSigned(), LLRS);
        var sums = new HashMap<List<Integer>, Value>();
        return Value.concat(Trellis.STATES, state -> {
            int[] bits = Trellis.tail(state);
            List<Integer> ones = IntStream.range(0, LLRS)
                    .filter(bit -> bits[bit] == 1)
                    .boxed()
                    .toList();
            return sum(m, llrs, ones, sums).extend(shape.metricBits());
        });
    }

    /** Tails that end alike share their adders. */
    private static Value sum(Circuit m, Vec llrs, List<Integer> terms, Map<List<Integer>, Value> made) {
        if (terms.size() <= 1) {
            return terms.isEmpty() ? llrs.get(0).like(0) : llrs.get(terms.get(0));
        }
        if (!made.containsKey(terms)) {
            int width = llrs.get(0).width() + Value.bitsFor(terms.size() - 1L);
            Value rest = sum(m, llrs, terms.subList(1, terms.size()), made);
            String name = terms.stream().map(String::valueOf).collect(Collectors.joining("", "sum", ""));
            made.put(terms, m.reg(name, llrs.get(terms.get(0)).extend(width).plus(rest.extend(width))));
        }
        return Objects.requireNonNull(made.get(terms));
    }
}
