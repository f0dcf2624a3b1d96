package io.harqgen.hdlgen.ir;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named signal: a top-level port, a wire or a register. */
public final class Net implements Expr {
    /** What holds the value. */
    public enum Role {
        INPUT,
        OUTPUT,
        WIRE,
        REGISTER
    }

    private final String name;
    private final int width;
    private final Role role;
    private final Unit owner;
    private final Origin origin = Origin.ofCaller();
    private Expr.@Nullable Const reset;

    Net(String name, int width, Role role, Unit owner) {
        this.name = name;
        this.width = width;
        this.role = role;
        this.owner = owner;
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

    /** The module that declared it, which need not be the one that drives it. */
    public Unit owner() {
        return owner;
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
