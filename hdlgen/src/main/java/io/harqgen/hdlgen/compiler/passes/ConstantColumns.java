package io.harqgen.hdlgen.compiler.passes;

import static io.harqgen.hdlgen.compiler.netlist.Exprs.constant;

import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Expr.Const;
import io.harqgen.hdlgen.compiler.netlist.Expr.Kind;
import io.harqgen.hdlgen.compiler.netlist.Expr.Slice;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Node;
import io.harqgen.hdlgen.compiler.netlist.Op;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Takes constant columns out of the tables in which Yosys would miscompile them.
 *
 * <p>Yosys makes a ROM of a {@code case} of constants, and merges the register behind it into the ROM's port. A choice of
 * a constant between the two becomes a synchronous reset under the register's enable. For a constant column of the ROM,
 * {@code opt_mem} (0.23 and 0.52 alike) then builds a flip-flop whose reset ignores that enable.
 *
 * <p>The choice is either the circuit's, or Yosys's own: its ROM ends at the power of two after the last label, and the
 * {@code default} is chosen beyond. Other tables stay as their authors wrote them.
 */
public final class ConstantColumns extends Rewriter {
    /** With fewer, Yosys makes no ROM. */
    private static final int FEWEST_LABELS = 8;

    private final Drivers drivers;
    /** All whose bits pass unchanged through a choice that may also give a constant. */
    private final Set<Node> besideConstants;

    private ConstantColumns(Unit top) {
        drivers = new Drivers(top);
        var partlyConstant = new HashSet<Node>();
        var alternatives = new ArrayList<Expr>();
        for (Node node : Graphs.sourcesFirst(drivers.live(), this::passedOn)) {
            if (node instanceof Const || passedOn(node).stream().anyMatch(partlyConstant::contains)) {
                partlyConstant.add(node);
            }
        }
        for (Node node : drivers.live()) {
            List<Expr> choices = choices(node);
            if (choices.size() > 1 && choices.stream().anyMatch(partlyConstant::contains)) {
                alternatives.addAll(choices);
            }
        }
        besideConstants = new HashSet<>(Graphs.sourcesFirst(alternatives, this::passedOn));
    }

    public static void separate(Unit top) {
        var columns = new ConstantColumns(top);
        top.all()
                .forEach(unit -> unit.replaceBody(
                        unit.body().stream().map(columns::rewrite).toList()));
    }

    /** Folds nothing, since a slice that is pushed into a table makes another table. */
    @Override
    Expr replace(Expr original, List<Expr> operands) {
        Expr rebuilt = operands.equals(original.operands())
                ? original
                : original instanceof Slice slice
                        ? new Slice(operands.get(0), slice.low(), slice.width())
                        : new Op(((Op) original).kind(), operands);
        return separated(rebuilt, besideConstants.contains(original));
    }

    /** The values of which a signal or an operator takes one. A table counts as a source, and has none. */
    private List<Expr> choices(Node node) {
        if (node instanceof Op op) {
            return op.kind() == Kind.MUX || (op.kind() == Kind.SELECT && !isTable(op)) ? op.choices() : List.of();
        }
        return drivers.of(node).stream()
                .filter(Assign.class::isInstance)
                .map(statement -> ((Assign) statement).value())
                .toList();
    }

    /** Whose bits a node gives unchanged, within one clock. */
    private List<? extends Node> passedOn(Node node) {
        if (node instanceof Slice || (node instanceof Op op && op.kind() == Kind.CONCAT)) {
            return node.operands();
        }
        return node instanceof Net net && net.isClocked() ? List.of() : choices(node);
    }

    private static boolean isTable(Op op) {
        return op.kind() == Kind.SELECT && op.choices().stream().allMatch(Const.class::isInstance);
    }

    /** The same value, with no constant column in a ROM that could come to harm. */
    private static Expr separated(Expr expr, boolean besideConstant) {
        if (!(expr instanceof Op table && isTable(table))) {
            return expr;
        }
        List<BigInteger> rows =
                table.choices().stream().map(row -> ((Const) row).value()).toList();
        BigInteger otherwise = rows.get(rows.size() - 1);
        // Yosys drops the labels that an index with leading zeros cannot reach.
        int reach = significantBits(table.first());
        int[] labels = IntStream.range(0, rows.size())
                .filter(row -> bitLength(row) <= reach && !rows.get(row).equals(otherwise))
                .toArray();
        if (labels.length < FEWEST_LABELS) {
            return table;
        }
        int romBits = bitLength(labels[labels.length - 1]);
        BigInteger first = rows.get(0);
        BigInteger varying = rows.stream().limit(1L << romBits).map(first::xor).reduce(BigInteger.ZERO, BigInteger::or);
        BigInteger beyond = romBits < reach ? otherwise : first;
        boolean harmless = !besideConstant && first.xor(beyond).andNot(varying).signum() == 0;
        if (harmless || varying.bitCount() == table.width()) {
            return table;
        }
        Expr index = Exprs.slice(table.first(), 0, reach);
        Expr fixed = Exprs.op(
                Kind.MUX,
                Exprs.op(Kind.LESS, constant((1L << romBits) - 1, reach), index),
                constant(beyond, table.width()),
                constant(first, table.width()));
        if (varying.signum() == 0) {
            return fixed;
        }
        var operands = new ArrayList<>(List.of(index));
        rows.stream().limit(1L << Math.min(reach, Integer.SIZE)).forEach(row -> operands.add(packed(row, varying)));
        // More rows may equal the default now, which can halve the ROM and leave other columns constant.
        return merged(varying, separated(Exprs.op(Kind.SELECT, operands), besideConstant), fixed);
    }

    /** The bits of a row that a mask names, side by side. */
    private static Expr packed(BigInteger row, BigInteger mask) {
        return Exprs.op(
                Kind.CONCAT,
                IntStream.range(0, mask.bitLength())
                        .filter(mask::testBit)
                        .<Expr>mapToObj(bit -> constant(row.shiftRight(bit), 1))
                        .toList());
    }

    /** The bits of {@code rest}, with those of {@code packed} in the places that a mask names. */
    private static Expr merged(BigInteger mask, Expr packed, Expr rest) {
        var bits = new ArrayList<Expr>();
        int taken = 0;
        for (int bit = 0; bit < rest.width(); bit++) {
            if (mask.testBit(bit)) {
                bits.add(packed.width() == 1 ? packed : new Slice(packed, taken++, 1));
            } else {
                bits.add(Exprs.slice(rest, bit, 1));
            }
        }
        return Exprs.op(Kind.CONCAT, bits);
    }

    private static int significantBits(Expr index) {
        return index instanceof Op op && op.kind() == Kind.CONCAT && op.last() instanceof Const top
                ? index.width() - top.width() + top.value().bitLength()
                : index.width();
    }

    private static int bitLength(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number);
    }
}
