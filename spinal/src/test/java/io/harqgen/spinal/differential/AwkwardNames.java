package io.harqgen.spinal.differential;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names that are legal in the DSL, and that look like each other, like the compiler's own and like other languages'. */
final class AwkwardNames {
    private static final List<String> FOR_PORTS = List.of("""
            a A b a_b a_a b_a a_2 a_sum a_term a_term_2 a_product a_choice a_shifted a_enable a_address a_write_data
            outer_a inner_a tmp tmp_o tmp_a unused_padding unused_bits unused_reset _ _0 a__b d1 b0 hff clk_2 CLK
            signal entity when verilator wire_ end_ a_spinal_port0""".split("\\s+"));

    /** A port keeps its name whatever a tool makes of it, so these are for the inside. */
    private static final List<String> FOR_THE_INSIDE =
            List.of("process", "mailbox", "semaphore", "bool", "wreal", "delete", "register", "std");

    private final Terms dice;
    private final String top;
    private final Set<String> taken;
    private final String prefix;

    AwkwardNames(Terms dice, String top) {
        this(dice, top, new HashSet<>(), "");
    }

    private AwkwardNames(Terms dice, String top, Set<String> taken, String prefix) {
        this.dice = dice;
        this.top = top;
        this.taken = taken;
        this.prefix = prefix;
    }

    AwkwardNames inScope(String scope) {
        return new AwkwardNames(dice, top, taken, prefix + scope + "_");
    }

    String forPort() {
        return unique(any());
    }

    String forSignal() {
        return unique(dice.oneIn(20) ? top : dice.oneIn(8) ? dice.anyOf(FOR_THE_INSIDE) : any());
    }

    /** Mostly the same few, so that they meet. */
    String any() {
        return dice.anyOf(dice.oneIn(2) ? FOR_PORTS.subList(0, 5) : FOR_PORTS);
    }

    private String unique(String wanted) {
        return taken.add(prefix + wanted)
                ? wanted
                : unique(dice.oneIn(2) ? any() : wanted + "_" + dice.random.nextInt(2, 9));
    }
}
