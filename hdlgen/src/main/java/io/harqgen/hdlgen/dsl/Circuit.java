package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.layout.FilePlan;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Guard;
import io.harqgen.hdlgen.compiler.netlist.Identifiers;
import io.harqgen.hdlgen.compiler.netlist.IfCondition;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Origin;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.Checks;
import io.harqgen.model.Internal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A design being described, with one clock {@code clk} and a synchronous reset {@code rst}. Signals keep the names given
 * here in the Verilog; those that no output depends on are left out.
 */
public final class Circuit {
    private static final int WIDEST_TABLE_INDEX = 24;

    private final Unit top;
    private final SidePaths sidePaths = new SidePaths();
    private Place place;

    /**
     * Where the description has got to.
     *
     * @param prefix that of the scopes
     * @param guard the conditions around the statements
     * @param stage that of those conditions
     */
    record Place(
            Unit unit, String prefix, Guard guard, @Nullable Stage stage) {
        static Place startOf(Unit unit) {
            return new Place(unit, "", Guard.ALWAYS, null);
        }

        Place under(Guard inner, @Nullable Stage innerStage) {
            return new Place(unit, prefix, inner, innerStage);
        }

        Place unscoped() {
            return startOf(unit);
        }
    }

    private Circuit(String name) {
        top = Unit.top(Identifiers.requireModuleName(name));
        place = Place.startOf(top);
    }

    /**
     * The Verilog of a design.
     *
     * @throws HdlException at a width mismatch, latch, combinational loop or undriven signal
     */
    public static String verilog(String moduleName, Consumer<Circuit> description) {
        return verilog(moduleName, Backend.DIRECT, description);
    }

    /** The same from either back end. */
    public static String verilog(String moduleName, Backend backend, Consumer<Circuit> description) {
        return backend.verilog(FilePlan.of("", elaborate(moduleName, description)));
    }

    /** The checked netlist of a design. */
    @Internal
    public static Unit elaborate(String moduleName, Consumer<Circuit> description) {
        var circuit = new Circuit(moduleName);
        description.accept(circuit);
        circuit.sidePaths.requireAllPlaced();
        Checks.requireSound(circuit.top);
        return circuit.top;
    }

    /** An input port of the top module. */
    public Value input(String name, int width) {
        return new Value(top.addNet(name, width, Net.Role.INPUT), false, null);
    }

    /** An output port of the top module. */
    public Signal output(String name, int width) {
        return new Signal(this, top.addNet(name, width, Net.Role.OUTPUT), false, null);
    }

    /** A wire, which must be set in every case. */
    public Signal wire(String name, int width) {
        return declare(name, width, Net.Role.WIRE, false, null);
    }

    /** Gives a value a name. Conditions around the call do not apply. */
    public Value wire(String name, Value value) {
        if (value.isConstant()) {
            return value;
        }
        Signal wire = declare(name, value.width(), Net.Role.WIRE, value.isSigned(), value.stageOrNull());
        within(Guard.ALWAYS, null, () -> wire.set(value));
        return wire;
    }

    /** A register, which keeps its value unless it is set. */
    public Signal reg(String name, int width) {
        return declare(name, width, Net.Role.REGISTER, false, null);
    }

    /** A two's complement register. */
    public Signal signedReg(String name, int width) {
        return declare(name, width, Net.Role.REGISTER, true, null);
    }

    /** A register that takes {@code next} at each clock edge where the conditions around the call hold. */
    public Signal reg(String name, Value next) {
        // One that may keep its value belongs to no one beat.
        Stage before = place.guard.isAlways() ? next.stageOrNull() : null;
        Signal register = declare(
                name, next.width(), Net.Role.REGISTER, next.isSigned(), before == null ? null : before.later(1));
        register.set(next);
        return register;
    }

    /** A register that takes {@code next} at each clock edge where {@code enable} holds. */
    public Signal reg(String name, Value next, Value enable) {
        Signal register = declare(name, next.width(), Net.Role.REGISTER, next.isSigned(), null);
        when(enable, () -> register.set(next));
        return register;
    }

    /** A wire of {@code width} bits that holds {@code entry(index)}, built as logic. For indices of a few bits. */
    public Value table(String name, Value index, int width, IntToLongFunction entry) {
        if (index.width() > WIDEST_TABLE_INDEX) {
            throw new HdlException("table '%s' has an index of %d bits; cut it to %d or fewer with low()"
                    .formatted(name, index.width(), WIDEST_TABLE_INDEX));
        }
        return wire(
                name,
                index.select(IntStream.range(0, 1 << index.width())
                        .mapToObj(i -> Value.constant(entry.applyAsLong(i), width))
                        .toList()));
    }

    /** Applies the assignments in {@code then} only while a condition holds. */
    public Branch when(Value condition, Runnable then) {
        return branch(place.guard, place.stage, condition, then);
    }

    /** Chooses among statements by the number in a value. */
    public Switch switchOn(Value subject) {
        return new Switch(subject, new Branch(this, place.guard, place.stage));
    }

    /**
     * Claims that a condition holds in every clock outside reset in which the conditions around the call do. Simulations
     * and proofs check it; synthesis makes no logic of it.
     */
    public void assertThat(Value condition, String message) {
        Expr exempt = Exprs.op(Expr.Kind.NOT, place.guard.condition());
        place.unit.addAssertion(Exprs.op(Expr.Kind.OR, exempt, condition.asCondition()), message);
    }

    /** An instance of a module that {@code verilog} declares. That text goes into the generated file as it is. */
    public Instance instance(String name, String module, String verilog) {
        requireUnconditional("an instance");
        return new Instance(place.unit.addInstance(place.prefix + name, module, verilog, Origin.ofCaller()));
    }

    /** A name for the module of an instance, which starts with the design's as those of its own modules do. */
    @Internal
    public String moduleNameFor(String instance) {
        return place.unit.path().stream().map(step -> step.name() + "_").collect(Collectors.joining()) + place.prefix
                + instance + "_part";
    }

    /** The same value; if anything comes to depend on it, {@link Checks#doubts} has the caller's line and the problem. */
    @Internal
    public Value doubted(Value value, String problem) {
        return value.isConstant()
                ? value
                : new Value(place.unit.addDoubted(value.expr(), problem), value.isSigned(), value.stageOrNull());
    }

    /** A one-hot state machine that resets to {@code initial}. */
    public <S extends Enum<S>> StateMachine<S> stateMachine(String name, S initial) {
        return new StateMachine<>(this, name, initial);
    }

    /** A block RAM with one write port and one registered read port. */
    public Ram ram(String name, int width, int depth) {
        return new Ram(this, Tiles.of(place.unit, place.prefix + name, width, depth, List.of()));
    }

    /** A ROM with one registered read port; its contents go into the Verilog file. */
    public Rom rom(String name, int width, long... contents) {
        List<BigInteger> words = Arrays.stream(contents)
                .mapToObj(word -> ((Expr.Const) Value.constant(word, width).expr()).value())
                .toList();
        return new Rom(this, Tiles.of(place.unit, place.prefix + name, width, words.size(), words));
    }

    /** Puts {@code name_} before the names that {@code part} declares, and returns its result. */
    public <T> T scope(String name, Supplier<T> part) {
        return at(new Place(place.unit, place.prefix + name + "_", place.guard, place.stage), part);
    }

    /** Builds {@code part}, whose registers in this module also take their reset values while a condition holds. */
    public <T> T resetWhen(Value condition, Supplier<T> part) {
        int before = place.unit.nets().size();
        T result = part.get();
        List<Net> own = place.unit.nets().stream().skip(before).toList();
        when(
                condition,
                () -> own.forEach(net ->
                        net.reset().ifPresent(value -> assign(net, new Value(value, false, null), null))));
        return result;
    }

    /**
     * Builds {@code part} as a Verilog module of its own, and returns its result. Its ports are the signals that cross
     * its border; {@code purpose} becomes the comment above it.
     */
    public <T> T module(String name, String purpose, Supplier<T> part) {
        requireUnconditional("a module");
        return at(Place.startOf(place.unit.addChild(place.prefix + name, purpose)), part);
    }

    /** A module whose ports are those that {@code part} declares, in groups. Equal ones are printed once. */
    public <T> T component(String name, String purpose, Function<Ports, T> part) {
        Place outside = place;
        return module(name, purpose, () -> {
            place.unit.requireDeclaredPorts();
            return part.apply(new Ports(this, place.unit, place, outside));
        });
    }

    /** {@code wanted} is the stage that the value and the conditions must have. */
    void assign(Net target, Value value, @Nullable Stage wanted) {
        String operation = "the assignment to '" + target.name() + "'";
        Stage.common(operation, wanted, Stage.common(operation, place.stage, value.stageOrNull()));
        place.unit
                .body()
                .add(new Statement.Assign(target, value.expr(), place.guard, value.isLiteral(), Origin.ofCaller()));
    }

    /** Adds a memory port, whose enable is explicit and which stays in the memory's module. */
    void addPort(Memory memory, Statement port) {
        requireUnconditional("a memory port");
        if (!memory.owner().equals(place.unit)) {
            throw new HdlException("memory '" + memory.name() + "' belongs to another module; use it there");
        }
        place.unit.body().add(port);
    }

    Net newWord(String name, int width) {
        return place.unit.addNet(place.prefix + name, width, Net.Role.WORD);
    }

    Branch branch(Guard outer, @Nullable Stage outerStage, Value condition, Runnable then) {
        var decision = new IfCondition(outer, condition.asCondition());
        Stage stage = Stage.common("nested conditions", outerStage, condition.stageOrNull());
        within(decision.side(true), stage, then);
        return new Branch(this, decision.side(false), stage);
    }

    void within(Guard inner, @Nullable Stage stage, Runnable description) {
        runAt(place.under(inner, stage), description);
    }

    <T> T at(Place elsewhere, Supplier<T> description) {
        Place before = place;
        place = elsewhere;
        T result = description.get();
        place = before;
        return result;
    }

    void runAt(Place elsewhere, Runnable description) {
        at(elsewhere, () -> {
            description.run();
            return description;
        });
    }

    /** A description that goes on from here, whenever it runs. */
    Runnable resumed(Runnable description) {
        Place here = place.under(Guard.ALWAYS, null);
        return () -> runAt(here, description);
    }

    SidePaths sidePaths() {
        return sidePaths;
    }

    private void requireUnconditional(String what) {
        if (!place.guard.isAlways()) {
            throw new HdlException(what + " cannot stand inside a condition; move it out");
        }
    }

    Signal declare(String name, int width, Net.Role role, boolean signed, @Nullable Stage stage) {
        return new Signal(this, place.unit.addNet(place.prefix + name, width, role), signed, stage);
    }
}
