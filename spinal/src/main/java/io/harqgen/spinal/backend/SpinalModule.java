package io.harqgen.spinal.backend;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.compiler.layout.AlwaysBlock;
import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.compiler.netlist.Assertion;
import io.harqgen.hdlgen.compiler.netlist.Attribute;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Statement.Read;
import io.harqgen.hdlgen.compiler.netlist.Statement.Write;
import io.harqgen.hdlgen.compiler.verilog.AssertionPrinter;
import io.harqgen.hdlgen.compiler.verilog.Comments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import spinal.core.BaseType;
import spinal.core.Bool;
import spinal.core.ClockDomain;
import spinal.core.ClockDomain$;
import spinal.core.Component;
import spinal.core.HardType;
import spinal.core.Mem;
import spinal.core.SpinalTagReady;
import spinal.core.dontCare$;

/** One module, and those below it, as components inside the one that is being described. */
public final class SpinalModule {
    private final ModulePlan plan;
    private final WantedNames names;
    /** Whether the file is ours, and not a part of the user's design. */
    private final boolean ownFile;

    private final Component component = new Blank();
    private final Map<Net, BaseType> signals = new HashMap<>();
    private final Map<String, BaseType> ports = new HashMap<>();
    private final SpinalExpressions expressions = new SpinalExpressions(this::signal);

    /** A component that is filled in from outside. */
    static final class Blank extends Component {}

    private SpinalModule(ModulePlan plan, WantedNames names, boolean ownFile) {
        this.plan = plan;
        this.names = names;
        this.ownFile = ownFile;
        // SpinalHDL merges equal modules, and in the user's design it numbers those that share a name.
        component.setDefinitionName(plan.name(), ownFile && plan.unit().path().size() == 1);
        String comment = Comments.wrapped(plan.unit().purpose()) + Comments.wrapped(Comments.sources(plan.sources()));
        if (ownFile && !comment.isBlank()) {
            component
                    .definition()
                    .addTag(new spinal.core.CommentTag(
                            " " + Comments.inert(comment).replace("\n", "\n ")));
        }
    }

    /** A design in the current clock domain. */
    public static SpinalModule inCurrentDomain(ModulePlan top) {
        var module = new SpinalModule(top, new WantedNames(), false);
        module.describe();
        return module.close();
    }

    /** A design with the ports {@code clk} and {@code rst}, if it needs them. */
    static SpinalModule withClockPorts(ModulePlan top, WantedNames names) {
        var module = new SpinalModule(top, names, true);
        if (top.clockPorts().isEmpty()) {
            module.describe();
        } else {
            SpinalRun.domain(module.clockPort("clk"), module.clockPort("rst")).on(Scala.block(module::describe));
        }
        return module.close();
    }

    public Component component() {
        return component;
    }

    public BaseType port(String name) {
        return requireNonNull(ports.get(name), name);
    }

    /** What a clock port of the layout stands for in the current domain. */
    static Bool clockSignal(String clockPort) {
        ClockDomain domain = ClockDomain$.MODULE$.current();
        return clockPort.equals("clk") ? domain.readClockWire() : domain.isResetActive();
    }

    private Bool clockPort(String name) {
        Bool port = names.give(new Bool(), name);
        port.asInput();
        ports.put(name, port);
        return port;
    }

    /** Scala's compiler plugin would do this at the end of a component's constructor. */
    private SpinalModule close() {
        component.postInitCallback();
        return this;
    }

    private void describe() {
        for (Net net : plan.ports()) {
            BaseType port = declare(net);
            ports.put(plan.names().of(net), plan.isInput(net) ? port.asInput() : port.asOutput());
        }
        List<SpinalModule> children =
                plan.children().stream().map(this::instantiate).toList();
        // SpinalHDL gives a child's output a wire here, under the name that the layout would give it.
        children.forEach(child -> child.plan.ports().stream()
                .filter(net -> !child.plan.isInput(net) && !net.owner().equals(plan.unit()))
                .forEach(net -> signals.putIfAbsent(net, child.signal(net))));
        plan.locals().stream().filter(net -> !signals.containsKey(net)).forEach(this::declare);
        children.forEach(this::connect);
        plan.unit()
                .instances()
                .forEach(foreign -> names.give(
                        SpinalBlackBox.of(foreign, plan, expressions, names),
                        plan.names().of(foreign)));
        var statements = new SpinalStatements(expressions);
        plan.wires().values().forEach(assignments -> statements.add(AlwaysBlock.ofWire(assignments)));
        addRegisters(statements);
        addMemories();
        addAssertions();
        plan.bitSinks().forEach((name, bits) -> sink(name, expressions.of(bits)));
        if (ownFile && plan.unit().assertions().isEmpty()) {
            plan.clockSinks().forEach((name, port) -> sink(name, clockSignal(port)));
        }
    }

    private BaseType declare(Net net) {
        BaseType signal = names.give(
                SpinalExpressions.newSignal(net.width()), plan.names().of(net));
        signals.put(net, signal);
        // The later of two assignments wins in the DSL, wherever they stand.
        signal.allowOverride();
        plan.attributes(net).forEach(hint -> add(signal, hint));
        return signal;
    }

    private SpinalModule instantiate(ModulePlan child) {
        var module = new SpinalModule(child, names, ownFile);
        if (ownFile && child.clockPorts().equals(List.of("clk"))) {
            // SpinalHDL would give it a reset port that nothing reads.
            SpinalRun.domain(ClockDomain$.MODULE$.current().clock(), null).on(Scala.block(module::describe));
        } else {
            module.describe();
        }
        names.give(module.close().component, plan.names().of(child.unit()));
        return module;
    }

    private void connect(SpinalModule child) {
        for (Net net : child.plan.ports()) {
            if (child.plan.isInput(net)) {
                Scala.assign(child.signal(net), expressions.of(plan.connection(net)));
            } else if (!signal(net).equals(child.signal(net))) {
                Scala.assign(signal(net), child.signal(net));
            }
        }
    }

    private void addRegisters(SpinalStatements statements) {
        List<Statement.Assign> assignments = plan.assignments(Net::isClocked);
        assignments.stream().map(Statement.Assign::target).distinct().forEach(net -> {
            BaseType register = signal(net).setAsReg();
            net.reset().ifPresent(value -> register.initFrom(expressions.of(value), register));
        });
        statements.add(AlwaysBlock.of(assignments));
    }

    /** Every memory that is left has its read port. */
    private void addMemories() {
        Map<Memory, Write> writes =
                plan.statements(Write.class).stream().collect(Collectors.toMap(Write::target, write -> write));
        for (Read read : plan.statements(Read.class)) {
            Memory memory = read.memory();
            var words = new Mem<BaseType>(
                    new HardType<>(() -> SpinalExpressions.newSignal(memory.width())), memory.depth());
            names.give(words, plan.names().of(memory));
            plan.attributes(memory).forEach(hint -> add(words, hint));
            Write write = writes.get(memory);
            if (write == null) {
                words.initBigInt(
                        Scala.seq(memory.contents().stream().map(Scala::bigInt).toList()), false);
            } else {
                words.addAttribute(ModulePlan.NO_READ_CHECK);
                words.write(
                        expressions.vector(write.address()),
                        expressions.of(write.data()),
                        expressions.bool(write.enable()),
                        null);
            }
            Scala.assign(
                    signal(read.target()),
                    words.readSync(
                            expressions.vector(read.address()),
                            expressions.bool(read.enable()),
                            dontCare$.MODULE$,
                            false));
        }
    }

    private void addAssertions() {
        for (Assertion assertion : plan.unit().assertions()) {
            spinal.core.internals.AssertStatementHelper.apply(
                    expressions.bool(assertion.holds()),
                    AssertionPrinter.failure(assertion),
                    spinal.core.FAILURE$.MODULE$,
                    spinal.core.internals.AssertStatementKind.ASSERT(),
                    spinal.core.internals.AssertStatementTrigger.CLOCKED(),
                    Scala.HERE);
        }
    }

    private static void add(SpinalTagReady target, Attribute hint) {
        if (hint.value() instanceof Integer number) {
            target.addAttribute(hint.name(), number);
        } else {
            target.addAttribute(hint.name(), hint.value().toString());
        }
    }

    private void sink(String name, BaseType bits) {
        Scala.assign(names.give(SpinalExpressions.newSignal(bits.getBitsWidth()), name), bits);
    }

    private BaseType signal(Net net) {
        return requireNonNull(signals.get(net), net.name());
    }
}
