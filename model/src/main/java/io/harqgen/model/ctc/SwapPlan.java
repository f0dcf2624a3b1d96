package io.harqgen.model.ctc;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.bits.PartialSwap.Part;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Syntax;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the partial swap acts in each sub-block, written as six letters: n none, f first, s second, b both.
 *
 * @param parts for A, B, Y1, Y2, W1 and W2
 */
public record SwapPlan(List<Part> parts) {
    private static final String LETTERS = "nfsb";
    private static final int SUBBLOCKS = 6;

    public static final SwapPlan NONE = parse("nnnnnn");

    /** Codes of two bits a sub-block, A lowest. */
    public static final Domain<SwapPlan> DOMAIN = Domain.coded(
            Syntax.of(
                    "six letters, for A, B, Y1, Y2, W1 and W2, of n (none), f (first), s (second) and b (both)",
                    SwapPlan::parse),
            1 << (2 * SUBBLOCKS),
            code -> new SwapPlan(IntStream.range(0, SUBBLOCKS)
                    .mapToObj(k -> List.of(Part.values()).get((code >> (2 * k)) & 3))
                    .toList()),
            plan -> IntStream.range(0, SUBBLOCKS)
                    .map(k -> plan.index(k) << (2 * k))
                    .sum(),
            "two bits for each sub-block, A lowest: 0=n, 1=f, 2=s, 3=b");

    public SwapPlan {
        parts = List.copyOf(parts);
    }

    public static SwapPlan parse(String text) {
        String letters = Names.canonical(text);
        if (!letters.matches("[nfsb]{6}")) {
            throw new InputException(
                    Names.quote(text) + " is no swap; use six letters of n, f, s and b, for A, B, Y1, Y2, W1 and W2");
        }
        return new SwapPlan(letters.chars()
                .mapToObj(letter -> List.of(Part.values()).get(LETTERS.indexOf(letter)))
                .toList());
    }

    @Override
    public String toString() {
        return parts.stream().map(part -> part.toString().substring(0, 1)).collect(Collectors.joining());
    }

    private int index(int subblock) {
        return LETTERS.indexOf(parts.get(subblock).toString().charAt(0));
    }
}
