package io.harqgen.fpga.timing;

import java.util.List;

/** A way from one register to another, cell by cell. */
public record TimingPath(List<Hop> hops) {
    /**
     * A cell, and the wire from it to the next.
     *
     * @param cell its kind, in words
     * @param logicPs for the first, from the clock to its output; for the last, its set-up time
     * @param signals the names of what it drives, or of the register or memory that it is
     */
    public record Hop(String cell, int logicPs, int routingPs, List<String> signals) {}

    public double logicNs() {
        return hops.stream().mapToInt(Hop::logicPs).sum() / 1000.0;
    }

    public double routingNs() {
        return hops.stream().mapToInt(Hop::routingPs).sum() / 1000.0;
    }

    public double totalNs() {
        return hops.stream().mapToInt(hop -> hop.logicPs + hop.routingPs).sum() / 1000.0;
    }

    public Hop first() {
        return hops.get(0);
    }

    public Hop last() {
        return hops.get(hops.size() - 1);
    }
}
