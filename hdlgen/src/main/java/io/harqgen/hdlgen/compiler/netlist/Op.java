package io.harqgen.hdlgen.compiler.netlist;

import java.util.Arrays;
import java.util.List;

/** An operator applied to operands. */
public final class Op implements Expr {
    private final Kind kind;
    private final List<Expr> operands;
    /** Where each operand would start if they lay side by side, and where the last would end. */
    private final int[] offsets;

    private final int width;
    private final int size;

    /** The operator as it is; {@link Exprs#op} also folds it. */
    public Op(Kind kind, List<Expr> operands) {
        this.kind = kind;
        this.operands = List.copyOf(operands);
        offsets = new int[operands.size() + 1];
        long inside = 0;
        int written = 0;
        for (int k = 0; k < operands.size(); k++) {
            offsets[k + 1] = offsets[k] + operands.get(k).width();
            // Equal parts side by side are written once, as a replication.
            if (kind != Kind.CONCAT || k == 0 || !operands.get(k).equals(operands.get(k - 1))) {
                inside += operands.get(k).size();
                written++;
            }
        }
        size = (int) Math.min(Integer.MAX_VALUE, inside + Math.max(1, written - 2));
        width = switch (kind) {
            case EQUAL, LESS, LESS_SIGNED, PARITY -> 1;
            case MULTIPLY, MULTIPLY_SIGNED, CONCAT -> offsets[operands.size()];
            case MUX, SELECT -> operands.get(1).width();
            default -> operands.get(0).width();
        };
    }

    public static boolean is(Kind kind, Expr expr) {
        return expr instanceof Op op && op.kind == kind;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public List<Expr> operands() {
        return operands;
    }

    public Expr first() {
        return operands.get(0);
    }

    public Expr last() {
        return operands.get(operands.size() - 1);
    }

    /** For a multiplexer or a selection: the values that it chooses among. */
    public List<Expr> choices() {
        return operands.subList(1, operands.size());
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int size() {
        return size;
    }

    /** For a concatenation: the lowest bit of a part. */
    int offset(int part) {
        return offsets[part];
    }

    /** For a concatenation: the part that holds a bit. */
    int partAt(int bit) {
        int found = Arrays.binarySearch(offsets, bit);
        return found >= 0 ? found : -found - 2;
    }
}
