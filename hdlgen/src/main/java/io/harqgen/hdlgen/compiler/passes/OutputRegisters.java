package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Guard;
import io.harqgen.hdlgen.compiler.netlist.IfCondition;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Node;
import io.harqgen.hdlgen.compiler.netlist.Op;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import io.harqgen.hdlgen.compiler.netlist.Statement.Read;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the memories whose word goes only to plain registers: with no logic on the way, no reset, and all with one enable.
 * A block RAM's own output register can stand in for those.
 */
public final class OutputRegisters {
    /** Enables of more operators than this count as equal only if they are one expression. */
    private static final int LARGEST_COMPARED = 16;

    private final Unit top;
    private final Drivers drivers;
    private final Set<Net> words = new HashSet<>();

    /** For each word that may yet qualify, the guard of its registers. */
    private final Map<Net, Guard> guards = new HashMap<>();

    private final Map<Net, List<Run>> wires = new HashMap<>();
    private final Set<Node> seenInLogic = new HashSet<>();

    /** Bits side by side that all come straight from one word, or all from none. */
    private record Run(int width, Optional<Net> word) {}

    /** For some memories of a simplified netlist. */
    public OutputRegisters(Unit top, List<Read> reads) {
        this.top = top;
        drivers = new Drivers(top);
        reads.forEach(read -> words.add(read.target()));
        List<Net> nets =
                top.all().stream().flatMap(unit -> unit.nets().stream()).toList();
        for (Node node : Graphs.sourcesFirst(nets, drivers::combinationalSources)) {
            if (node instanceof Net net && (net.role() == Net.Role.WIRE || net.role() == Net.Role.INLET)) {
                onlyAssignment(net).ifPresent(assign -> wires.put(net, runs(assign.value())));
            }
        }
        top.statements().forEach(this::examine);
    }

    /** The enable of the registers behind a memory, if they are plain. */
    public Optional<Expr> enable(Read read) {
        return words.contains(read.target())
                ? Optional.ofNullable(guards.get(read.target())).map(Guard::condition)
                : Optional.empty();
    }

    /** Takes those registers' bits out, for words that will come a clock later. */
    public void bypass() {
        for (Unit unit : top.all()) {
            unit.replaceBody(unit.body().stream()
                    .flatMap(statement ->
                            isPlainRegister(statement) ? bypassed((Assign) statement).stream() : Stream.of(statement))
                    .toList());
        }
    }

    private List<Statement> bypassed(Assign register) {
        List<Run> runs = runs(register.value());
        int kept =
                runs.stream().filter(run -> !isTaken(run)).mapToInt(Run::width).sum();
        Net whole = register.target();
        if (kept == whole.width()) {
            return List.of(register);
        }
        Unit owner = whole.owner();
        Optional<Net> rest = kept == 0
                ? Optional.empty()
                : Optional.of(
                        owner.addNet(owner.freeName(whole.name() + "_rest"), kept, Net.Role.REGISTER, whole.origin()));
        var parts = new ArrayList<Expr>();
        var registered = new ArrayList<Expr>();
        int low = 0;
        int restLow = 0;
        for (Run run : runs) {
            Expr bits = Exprs.slice(register.value(), low, run.width);
            low += run.width;
            if (isTaken(run)) {
                parts.add(bits);
            } else {
                registered.add(bits);
                parts.add(Exprs.slice(rest.orElseThrow(), restLow, run.width));
                restLow += run.width;
            }
        }
        whole.becomeWire();
        var statements = new ArrayList<Statement>();
        rest.ifPresent(net -> statements.add(
                new Assign(net, Exprs.op(Expr.Kind.CONCAT, registered), register.guard(), false, register.origin())));
        statements.add(new Assign(whole, Exprs.op(Expr.Kind.CONCAT, parts), Guard.ALWAYS, false, register.origin()));
        return statements;
    }

    private boolean isTaken(Run run) {
        return run.word.filter(words::contains).isPresent();
    }

    private void examine(Statement statement) {
        usedInLogic(statement.guard());
        if (isPlainRegister(statement)) {
            Guard guard = statement.guard();
            runs(statement.reads().get(0))
                    .forEach(run -> run.word.ifPresent(word -> {
                        if (!isSame(guards.computeIfAbsent(word, first -> guard).condition(), guard.condition())) {
                            words.remove(word);
                        }
                    }));
        } else if (!wires.containsKey(statement.target())) {
            statement.reads().forEach(this::disqualify);
        }
        statement.reads().forEach(this::usedInLogic);
    }

    /** Disqualifies the words that reach an operator or a condition inside a node. */
    private void usedInLogic(Node root) {
        for (Node node : Graphs.sourcesFirst(List.of(root), Node::operands, seenInLogic)) {
            if (node instanceof IfCondition decision) {
                disqualify(decision.condition());
            } else if (node instanceof Op op && op.kind() != Expr.Kind.CONCAT) {
                op.operands().forEach(this::disqualify);
            }
        }
    }

    private void disqualify(Expr value) {
        runs(value).forEach(run -> run.word.ifPresent(words::remove));
    }

    private boolean isPlainRegister(Statement statement) {
        return statement instanceof Assign assign
                && assign.target().role() == Net.Role.REGISTER
                && assign.target().reset().isEmpty()
                && drivers.of(assign.target()).size() == 1;
    }

    private Optional<Assign> onlyAssignment(Net net) {
        List<Statement> all = drivers.of(net);
        return all.size() == 1
                        && all.get(0) instanceof Assign assign
                        && assign.guard().isAlways()
                ? Optional.of(assign)
                : Optional.empty();
    }

    /** From bit 0 up. */
    private List<Run> runs(Expr value) {
        record Part(Expr source, int low, int width) {}
        var runs = new ArrayList<Run>();
        var parts = new ArrayDeque<>(List.of(new Part(value, 0, value.width())));
        while (!parts.isEmpty()) {
            Part part = parts.pop();
            if (part.source instanceof Expr.Slice slice) {
                parts.push(new Part(slice.source(), slice.low() + part.low, part.width));
            } else if (Op.is(Expr.Kind.CONCAT, part.source)) {
                int end = part.source.width();
                for (int k = part.source.operands().size() - 1; k >= 0; k--) {
                    Expr operand = part.source.operands().get(k);
                    int start = end - operand.width();
                    int width = overlap(start, end, part.low, part.width);
                    if (width > 0) {
                        parts.push(new Part(operand, Math.max(0, part.low - start), width));
                    }
                    end = start;
                }
            } else {
                int start = 0;
                for (Run run : runsOfLeaf(part.source)) {
                    append(runs, overlap(start, start + run.width, part.low, part.width), run.word);
                    start += run.width;
                }
            }
        }
        return runs;
    }

    private List<Run> runsOfLeaf(Expr leaf) {
        Optional<Net> word = leaf instanceof Net net && words.contains(net) ? Optional.of(net) : Optional.empty();
        return wires.getOrDefault(leaf, List.of(new Run(leaf.width(), word)));
    }

    private static int overlap(int start, int end, int low, int width) {
        return Math.min(end, low + width) - Math.max(start, low);
    }

    private static void append(List<Run> runs, int width, Optional<Net> word) {
        if (width > 0) {
            boolean continues =
                    !runs.isEmpty() && runs.get(runs.size() - 1).word.equals(word);
            runs.add(new Run(width + (continues ? runs.remove(runs.size() - 1).width : 0), word));
        }
    }

    private static boolean isSame(Expr one, Expr other) {
        return one.equals(other)
                || (one instanceof Op a
                        && other instanceof Op b
                        && a.size() <= LARGEST_COMPARED
                        && a.kind() == b.kind()
                        && a.operands().size() == b.operands().size()
                        && IntStream.range(0, a.operands().size())
                                .allMatch(k ->
                                        isSame(a.operands().get(k), b.operands().get(k))));
    }
}
