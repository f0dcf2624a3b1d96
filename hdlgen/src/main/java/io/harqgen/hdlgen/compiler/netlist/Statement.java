package io.harqgen.hdlgen.compiler.netlist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** One statement of a module. Of two assignments to a signal that both apply, the later wins. */
public sealed interface Statement {
    /** The signal or memory that it sets. */
    Node target();

    List<Expr> reads();

    default Guard guard() {
        return Guard.ALWAYS;
    }

    /** The same statement under another guard, with each expression that it reads replaced. */
    Statement rewritten(Guard newGuard, UnaryOperator<Expr> replacement);

    /** All that its result depends on. */
    default List<Node> sources() {
        var sources = new ArrayList<Node>(reads());
        sources.add(guard());
        if (this instanceof Read read) {
            sources.add(read.memory());
        } else if (this instanceof Tap tap) {
            sources.add(tap.instance());
        }
        return sources;
    }

    /**
     * Drives a wire now, or a register at the next clock edge.
     *
     * @param literal whether the author wrote the value as a constant, unlike one that a pin has made constant
     */
    record Assign(Net target, Expr value, Guard guard, boolean literal, Origin origin) implements Statement {
        @Override
        public List<Expr> reads() {
            return List.of(value);
        }

        @Override
        public Assign rewritten(Guard newGuard, UnaryOperator<Expr> replacement) {
            return new Assign(target, replacement.apply(value), newGuard, literal, origin);
        }
    }

    /** An input of the author's own Verilog. */
    record Feed(Foreign target, String port, Expr value) implements Statement {
        @Override
        public List<Expr> reads() {
            return List.of(value);
        }

        @Override
        public Feed rewritten(Guard newGuard, UnaryOperator<Expr> replacement) {
            return new Feed(target, port, replacement.apply(value));
        }
    }

    /** An output of the author's own Verilog. */
    record Tap(Net target, Foreign instance, String port) implements Statement {
        @Override
        public List<Expr> reads() {
            return List.of();
        }

        @Override
        public Tap rewritten(Guard newGuard, UnaryOperator<Expr> replacement) {
            return this;
        }
    }

    /** A memory's write port. */
    record Write(Memory target, Expr enable, Expr address, Expr data) implements Statement {
        @Override
        public List<Expr> reads() {
            return List.of(enable, address, data);
        }

        @Override
        public Write rewritten(Guard newGuard, UnaryOperator<Expr> replacement) {
            return new Write(target, replacement.apply(enable), replacement.apply(address), replacement.apply(data));
        }
    }

    /** A memory's registered read port. */
    record Read(Net target, Memory memory, Expr enable, Expr address) implements Statement {
        @Override
        public List<Expr> reads() {
            return List.of(enable, address);
        }

        @Override
        public Read rewritten(Guard newGuard, UnaryOperator<Expr> replacement) {
            return new Read(target, memory, replacement.apply(enable), replacement.apply(address));
        }
    }
}
