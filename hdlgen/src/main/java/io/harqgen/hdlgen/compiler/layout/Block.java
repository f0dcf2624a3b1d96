package io.harqgen.hdlgen.compiler.layout;

import io.harqgen.hdlgen.compiler.netlist.Decision;
import io.harqgen.hdlgen.compiler.netlist.Guard;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import java.util.ArrayList;
import java.util.List;

/** Assignments in their order, nested under their conditions as in an always block. */
public record Block(List<Item> items) {
    /** An assignment, or a condition with what stands under it. */
    public sealed interface Item {}

    public record Leaf(Assign assignment) implements Item {}

    public record If(Decision decision, Block then, Block otherwise) implements Item {}

    public static Block of(List<Assign> assignments) {
        Block block = empty();
        for (Assign assignment : assignments) {
            Block inner = block;
            for (Guard step : assignment.guard().path()) {
                inner = inner.enter(step);
            }
            inner.items.add(new Leaf(assignment));
        }
        return block;
    }

    /**
     * The block of a wire that some assignment always sets. Where its nesting does not show that, as lint tools need, the
     * first assignment becomes the default: wherever it did not apply, a later one does.
     */
    public static Block ofWire(List<Assign> assignments) {
        Block block = of(assignments);
        if (block.alwaysAssigns()) {
            return block;
        }
        var withDefault = new ArrayList<>(assignments);
        withDefault.set(0, assignments.get(0).rewritten(Guard.ALWAYS, value -> value));
        return of(withDefault);
    }

    private static Block empty() {
        return new Block(new ArrayList<>());
    }

    private Block enter(Guard side) {
        if (items.isEmpty()
                || !(items.get(items.size() - 1) instanceof If last && last.decision.equals(side.decision()))) {
            items.add(new If(side.decision(), empty(), empty()));
        }
        If branch = (If) items.get(items.size() - 1);
        return side.holds() ? branch.then : branch.otherwise;
    }

    private boolean alwaysAssigns() {
        return items.stream()
                .anyMatch(item -> !(item instanceof If branch)
                        || (branch.then.alwaysAssigns() && branch.otherwise.alwaysAssigns()));
    }
}
