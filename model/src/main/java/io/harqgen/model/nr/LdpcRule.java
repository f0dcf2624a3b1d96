package io.harqgen.model.nr;

import java.util.List;
import java.util.Locale;

/** The parameter {@code rule} of the LDPC decoder cores: what a check answers, in which order, and when to stop. */
public enum LdpcRule {
    /** Offset min-sum. The rows come in the standard's order, and the core rows are tested after an iteration. */
    OFFSET,
    /** Adjusted min-sum. The core rows come last, and are judged as they are updated. */
    ADJUSTED;

    /** The numbers for LLRs of some width. */
    public CheckArithmetic arithmetic(int llrBits) {
        return this == OFFSET ? new MinSumLevels(llrBits) : new AdjustedLevels(llrBits);
    }

    /** A code's rows in the order of an iteration, each with its entries in the order in which a check takes them. */
    public List<List<GraphEntry>> rowsOf(LdpcCode code) {
        return this == OFFSET ? code.rows() : AdjustedOrder.rowsOf(code.graph());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
