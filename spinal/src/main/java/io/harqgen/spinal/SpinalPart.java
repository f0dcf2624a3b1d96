package io.harqgen.spinal;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Foreign.DeclaredPort;
import io.harqgen.hdlgen.compiler.netlist.Foreign.Direction;
import io.harqgen.hdlgen.compiler.netlist.Origin;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Instance;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.spinal.backend.Scala;
import io.harqgen.spinal.backend.SpinalRun;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import spinal.core.BaseType;
import spinal.core.BlackBox;
import spinal.core.ClockDomain;
import spinal.core.Component;
import spinal.core.Component$;

/** Uses a SpinalHDL component in a circuit of the DSL. */
public final class SpinalPart {
    private final String module;
    private final Map<String, DeclaredPort> ports = new LinkedHashMap<>();
    /** The ports that its clock domain became, each with what the circuit has for it. */
    private final Map<String, BiConsumer<Instance, String>> ties = new TreeMap<>();

    private SpinalPart(String module) {
        this.module = module;
    }

    /**
     * An instance that runs on the circuit's clock and reset. Its ports have SpinalHDL's names, such as {@code
     * io_push_valid}, and every input must be driven. Its Verilog goes into the generated file, under either back end.
     *
     * @param component makes the component, and may be called twice
     * @throws HdlException if SpinalHDL refuses the component, or if it needs a second clock or another file
     */
    public static Instance instance(Circuit circuit, String name, Supplier<? extends Component> component) {
        Origin origin = Origin.ofCaller();
        Function<String, InputException> refusal = problem ->
                new HdlException(origin, "the SpinalHDL part " + Names.quote(name) + " is refused: " + problem);
        var part = new SpinalPart(circuit.moduleNameFor(name));
        String verilog = SpinalRun.verilog("", () -> closed(component.get()), top -> part.adopt(top, refusal), refusal);
        Instance instance = circuit.instance(name, part.module, verilog).withPorts(part.ports);
        part.ties.forEach((port, tie) -> tie.accept(instance, port));
        return instance;
    }

    /** Scala's compiler plugin closes a component that Scala constructs; one that Java constructs is still open. */
    private static Component closed(Component component) {
        return component.equals(Component$.MODULE$.current()) ? component.postInitCallback() : component;
    }

    private void adopt(Component top, Function<String, InputException> refusal) {
        rename(top, refusal);
        top.definitionName_$eq(module);
        ClockDomain domain = top.clockDomain().get();
        for (BaseType port : Scala.list(top.getOrdredNodeIo())) {
            if (port.isInOut()) {
                throw refusal.apply("'" + port.getName() + "' is an inout port; give it an input and an output");
            }
            ports.put(
                    port.getName(),
                    new DeclaredPort(
                            port.isInput() ? Direction.INPUT : Direction.OUTPUT, OptionalInt.of(port.getBitsWidth())));
        }
        scala.jdk.javaapi.CollectionConverters.asJava(top.pulledDataCache()).forEach((source, port) -> {
            if (source.component() == null) {
                if (!source.equals(domain.clock()) && !source.equals(domain.reset())) {
                    throw refusal.apply(
                            "'" + port.getName() + "' is of a second clock domain; a circuit has one clock");
                }
                ties.put(port.getName(), source.equals(domain.clock()) ? Instance::clock : Instance::reset);
            }
        });
    }

    /** Its modules take names from the design's, so that several generated files can be compiled together. */
    private void rename(Component component, Function<String, InputException> refusal) {
        if (component instanceof BlackBox box && box.isBlackBox()) {
            if (!box.listRTLPath().isEmpty()) {
                throw refusal.apply(
                        "the black box '" + box.definitionName() + "' is in another file; use setInlineVerilog");
            }
        } else {
            component.definitionName_$eq(module + "_" + component.definitionName());
            Scala.list(component.children()).forEach(child -> rename(child, refusal));
        }
    }
}
