package io.harqgen.hdlgen.compiler.netlist;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named signal: a top-level port, a wire or a register. */
public final class Net implements Expr {
    /** What holds the value. */
    public enum Role {
        INPUT,
        OUTPUT,
        WIRE,
        REGISTER,
        /** The register of a memory's read port. */
        WORD,
        /** An output of the author's own Verilog. */
        PIN,
        /** A declared input of a component, which its parent drives. */
        INLET,
        /** A wire that the compiler adds. Its name gives way to the author's names. */
        HELPER
    }

    private final String name;
    private final int width;
    private Role role;
    private final Unit owner;
    private final int serial;
    private final Origin origin;
    private Expr.@Nullable Const reset;

    Net(String name, int width, Role role, Unit owner, int serial, Origin origin) {
        this.name = name;
        this.width = width;
        this.role = role;
        this.owner = owner;
        this.serial = serial;
        this.origin = origin;
    }

    /** The name within its owner. */
    public String name() {
        return name;
    }

    @Override
    public int width() {
        return width;
    }

    public Role role() {
        return role;
    }

    /** For a register or a word whose flip-flops have moved into a block RAM. */
    public void becomeWire() {
        role = Role.WIRE;
    }

    public boolean isPort() {
        return role == Role.INPUT || role == Role.OUTPUT;
    }

    public boolean isClocked() {
        return role == Role.REGISTER || role == Role.WORD;
    }

    /** The module that declared it, which need not be the one that drives it. */
    public Unit owner() {
        return owner;
    }

    /** Its place among all the design's declarations. */
    public int serial() {
        return serial;
    }

    public Origin origin() {
        return origin;
    }

    public Optional<Expr.Const> reset() {
        return Optional.ofNullable(reset);
    }

    public void resetTo(Expr.Const value) {
        reset = value;
    }
}
