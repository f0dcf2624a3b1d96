package io.harqgen.hdlgen.spinal;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.ir.Expr;
import io.harqgen.hdlgen.ir.Exprs;
import io.harqgen.hdlgen.ir.Memory;
import io.harqgen.hdlgen.ir.Net;
import io.harqgen.hdlgen.ir.Statement;
import io.harqgen.hdlgen.ir.Unit;
import io.harqgen.hdlgen.ir.Wiring;
import io.harqgen.hdlgen.ir.Wiring.Access;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import spinal.core.BaseType;
import spinal.core.Component;
import spinal.core.GlobalData;
import spinal.core.HardType;
import spinal.core.Mem;
import spinal.core.default$;
import spinal.core.dontCare$;
import spinal.core.is$;
import spinal.core.switch$;
import spinal.core.when$;
import spinal.idslplugin.Location;

/** Builds one module, and those below it, as SpinalHDL components. */
final class SpinalModule {
    private final Unit unit;
    private final Wiring wiring;
    private final Component component = new Blank();
    private final Map<Net, BaseType> signals = new LinkedHashMap<>();
    private final Map<Memory, Mem<BaseType>> memories = new HashMap<>();
    private final SpinalExpressions expressions = new SpinalExpressions(this::signal);

    private static final class Blank extends Component {}

    private SpinalModule(Unit unit, Wiring wiring) {
        this.unit = unit;
        this.wiring = wiring;
    }

    static Component build(Unit top) {
        // SpinalHDL reserves VHDL's keywords too, such as "body" and "entry". The DSL has refused Verilog's already.
        GlobalData.get().phaseContext().globalScope().map().clear();
        return new SpinalModule(top, new Wiring(top)).elaborate();
    }

    private Component elaborate() {
        component.setDefinitionName(unit.moduleName(), true);
        component.setName(unit.name());
        Map<Net, String> names = wiring.names(unit);
        wiring.signals(unit).forEach((net, access) -> declare(net, requireNonNull(names.get(net)), access));
        for (Unit child : unit.children()) {
            if (!wiring.signals(child).isEmpty()) {
                instantiate(child);
            }
        }
        unit.body().forEach(this::lower);
        markUnreadBits();
        // Scala's compiler plugin would call this; it closes the component.
        return component.postInitCallback();
    }

    private void declare(Net net, String name, Access access) {
        BaseType signal = SpinalExpressions.newSignal(net.width());
        signal.setName(name);
        signals.put(net, signal);
        if (net.role() == Net.Role.REGISTER && wiring.drives(unit, net)) {
            signal.setAsReg();
            net.reset().ifPresent(value -> signal.initFrom(expressions.lower(value), signal));
        }
        if (access == Access.INPUT) {
            signal.asInput();
        } else if (access == Access.OUTPUT) {
            signal.asOutput();
        }
    }

    private void instantiate(Unit child) {
        var instance = new SpinalModule(child, wiring);
        instance.elaborate();
        wiring.signals(child).forEach((net, access) -> {
            if (access == Access.INPUT) {
                assign(instance.signal(net), signal(net), Scala.GENERATED);
            } else if (access == Access.OUTPUT) {
                assign(signal(net), instance.signal(net), Scala.GENERATED);
            }
        });
    }

    private void lower(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            lowerAssignment(assign);
        } else if (statement instanceof Statement.If branch) {
            var when = when$.MODULE$.apply(
                    expressions.bool(branch.condition()),
                    Scala.block(() -> branch.then().forEach(this::lower)),
                    Scala.GENERATED);
            when.otherwise(Scala.block(() -> branch.otherwise().forEach(this::lower)));
        } else if (statement instanceof Statement.Write write) {
            memory(write.memory())
                    .write(
                            expressions.vector(write.address()),
                            expressions.lower(write.data()),
                            expressions.bool(write.enable()),
                            null);
        } else if (statement instanceof Statement.Read read) {
            BaseType data = memory(read.memory())
                    .readSync(
                            expressions.vector(read.address()),
                            expressions.bool(read.enable()),
                            dontCare$.MODULE$,
                            false);
            assign(signal(read.target()), data, Scala.GENERATED);
        }
    }

    private void lowerAssignment(Statement.Assign assign) {
        Net net = assign.target();
        BaseType target = signal(net);
        Location location = Scala.location(assign.origin());

        if (assign.value() instanceof Expr.Op op && op.kind() == Expr.Kind.SELECT) {
            lowerSelection(
                    target,
                    op.operands().get(0),
                    op.operands().subList(1, op.operands().size()),
                    location);
        } else {
            assign(target, expressions.lower(assign.value()), location);
        }
    }

    private void lowerSelection(BaseType target, Expr index, List<Expr> choices, Location location) {
        Expr fallback = choices.get(choices.size() - 1);
        Runnable cases = () -> {
            for (int i = 0; i < choices.size(); i++) {
                Expr choice = choices.get(i);
                if (!Exprs.same(choice, fallback)) {
                    is$.MODULE$.apply(
                            expressions.lower(Exprs.constant(i, index.width())),
                            Scala.seq(List.of()),
                            Scala.block(() -> assign(target, expressions.lower(choice), location)));
                }
            }
            default$.MODULE$.apply(Scala.block(() -> assign(target, expressions.lower(fallback), location)));
        };
        switch$.MODULE$.apply(expressions.lower(index), true, false, Scala.block(cases), location);
    }

    private Mem<BaseType> memory(Memory memory) {
        return memories.computeIfAbsent(memory, key -> {
            var mem = new Mem<BaseType>(
                    new HardType<>(() -> SpinalExpressions.newSignal(memory.width())), memory.depth());
            mem.setName(memory.name());
            if (memory.contents().isEmpty()) {
                // Without this, Yosys adds logic to define a read of the address being written.
                mem.addAttribute("no_rw_check");
            } else {
                mem.initBigInt(
                        Scala.seq(memory.contents().stream().map(Scala::bigInt).toList()), false);
            }
            return mem;
        });
    }

    /** Lint tools pass over bits that feed a signal with "unused" in its name. */
    private void markUnreadBits() {
        Map<Boolean, List<Expr>> byPadding = wiring.unreadBits(unit).stream()
                .collect(Collectors.partitioningBy(bits ->
                        (bits instanceof Expr.Slice slice ? slice.source() : bits) instanceof Net net
                                && net.role() == Net.Role.INPUT
                                && unit.equals(net.owner())));
        byPadding.forEach((padding, bits) -> {
            if (!bits.isEmpty()) {
                Expr all = Exprs.op(Expr.Kind.CONCAT, bits);
                BaseType sink = SpinalExpressions.newSignal(all.width());
                sink.setName(padding ? "unused_padding" : "unused_bits");
                assign(sink, expressions.lower(all), Scala.GENERATED);
            }
        });
    }

    private BaseType signal(Net net) {
        return requireNonNull(signals.get(net), net.name());
    }

    private static void assign(BaseType target, BaseType value, Location location) {
        target.assignFrom(value, target, location);
    }
}
