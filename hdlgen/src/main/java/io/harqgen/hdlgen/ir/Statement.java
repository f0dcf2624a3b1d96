package io.harqgen.hdlgen.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** One statement of a module. Of two assignments to a signal that both apply, the later wins. */
public sealed interface Statement {
    /** The expressions that the statement itself reads, without those of the statements inside it. */
    List<Expr> reads();

    /** The signal that the statement itself drives. */
    default Optional<Net> drives() {
        return Optional.empty();
    }

    /** Visits statements and those inside them, each with the conditions around it. */
    static void walk(List<Statement> body, BiConsumer<Statement, List<Expr>> visitor) {
        walk(body, List.of(), visitor);
    }

    private static void walk(List<Statement> body, List<Expr> conditions, BiConsumer<Statement, List<Expr>> visitor) {
        for (Statement statement : body) {
            visitor.accept(statement, conditions);
            if (statement instanceof If branch) {
                var inner = new ArrayList<>(conditions);
                inner.add(branch.condition());
                walk(branch.then(), inner, visitor);
                walk(branch.otherwise(), inner, visitor);
            }
        }
    }

    /** Drives a wire now, or a register at the next clock edge. */
    record Assign(Net target, Expr value, Origin origin) implements Statement {
        @Override
        public List<Expr> reads() {
            return List.of(value);
        }

        @Override
        public Optional<Net> drives() {
            return Optional.of(target);
        }
    }

    /** Two branches. */
    record If(Expr condition, List<Statement> then, List<Statement> otherwise) implements Statement {
        @Override
        public List<Expr> reads() {
            return List.of(condition);
        }
    }

    /** A memory's write port; never inside an {@link If}. */
    record Write(Memory memory, Expr enable, Expr address, Expr data) implements Statement {
        @Override
        public List<Expr> reads() {
            return List.of(enable, address, data);
        }
    }

    /** A memory's registered read port; never inside an {@link If}. */
    record Read(Net target, Memory memory, Expr enable, Expr address) implements Statement {
        @Override
        public List<Expr> reads() {
            return List.of(enable, address);
        }

        @Override
        public Optional<Net> drives() {
            return Optional.of(target);
        }
    }
}
