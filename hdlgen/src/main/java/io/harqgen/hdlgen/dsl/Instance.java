package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.compiler.netlist.Foreign;
import io.harqgen.model.Internal;
import java.util.Map;

/**
 * An instance of a module that you wrote in Verilog; see {@link Circuit#instance}. Connect each of its ports once, at the
 * width that the module declares; generation refuses another.
 */
public final class Instance {
    private final Foreign foreign;

    Instance(Foreign foreign) {
        this.foreign = foreign;
    }

    /** Says what ports the module has, so that its text need not be read. Every input must then be driven. */
    @Internal
    public Instance withPorts(Map<String, Foreign.DeclaredPort> ports) {
        foreign.setKnownPorts(ports);
        return this;
    }

    public Instance parameter(String name, int value) {
        foreign.setParameter(name, value);
        return this;
    }

    /** Connects a port to the design's clock. */
    public Instance clock(String port) {
        foreign.tie(port, "clk");
        return this;
    }

    /** Connects a port to the design's reset, which is synchronous and active high. */
    public Instance reset(String port) {
        foreign.tie(port, "rst");
        return this;
    }

    /** Drives an input. Conditions around the call do not apply. */
    public Instance input(String port, Value value) {
        foreign.feed(port, value.expr());
        return this;
    }

    /** An output, unsigned. */
    public Value output(String port, int width) {
        return new Value(foreign.tap(port, width), false, null);
    }
}
