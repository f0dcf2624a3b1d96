package io.harqgen.hdlgen.compiler.layout;

import io.harqgen.hdlgen.compiler.netlist.Guard;
import io.harqgen.hdlgen.compiler.netlist.IfCondition;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import java.util.ArrayList;
import java.util.List;

/** Assignments in their order, nested under their conditions as in an always block. */
public record AlwaysBlock(List<Item> items) {
    /** An assignment, or a condition with what stands under it. */
    public sealed interface Item {}

    public record Leaf(Assign assignment) implements Item {}

    public record If(IfCondition decision, AlwaysBlock then, AlwaysBlock otherwise) implements Item {}

    public static AlwaysBlock of(List<Assign> assignments) {
        AlwaysBlock block = empty();
        for (Assign assignment : assignments) {
            AlwaysBlock inner = block;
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
    public static AlwaysBlock ofWire(List<Assign> assignments) {
        AlwaysBlock block = of(assignments);
        if (block.alwaysAssigns()) {
            return block;
        }
        var withDefault = new ArrayList<>(assignments);
        withDefault.set(0, assignments.get(0).rewritten(Guard.ALWAYS, value -> value));
        return of(withDefault);
    }

    private static AlwaysBlock empty() {
        return new AlwaysBlock(new ArrayList<>());
    }

    private AlwaysBlock enter(Guard side) {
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
