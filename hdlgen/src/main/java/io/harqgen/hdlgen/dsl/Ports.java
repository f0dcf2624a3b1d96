package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Unit;

/**
 * The border of a {@link Circuit#component}. Only what passes through here may cross it. A port that nothing reads is
 * left out, and a constant stays a constant.
 */
public final class Ports {
    private final Circuit m;
    private final Unit unit;
    private final Circuit.Place inside;
    private final Circuit.Place outside;

    Ports(Circuit m, Unit unit, Circuit.Place inside, Circuit.Place outside) {
        this.m = m;
        this.unit = unit;
        this.inside = inside;
        this.outside = outside;
    }

    /** An input: a value from outside, for use inside. */
    public Value in(String name, Value value) {
        return input("", name, value);
    }

    /** An output: a value from inside, for use outside. */
    public Value out(String name, Value value) {
        return output("", name, value);
    }

    /** A group of inputs, each called {@code name_} and its own name. */
    public <B> B in(String name, Bundle<B> bundle) {
        return bundle.across(new Bundle.Crossing() {
            @Override
            public Value along(String own, Value value) {
                return input(name, name + "_" + own, value);
            }

            @Override
            public Signal against(String own, Signal signal) {
                Signal port = m.at(inside, () -> m.wire(name + "_" + own, signal.width()));
                Value answer = output(name, name + "_" + own, port);
                m.runAt(outside, () -> signal.set(answer));
                return port;
            }
        });
    }

    /** A group of outputs, each called {@code name_} and its own name. */
    public <B> B out(String name, Bundle<B> bundle) {
        return bundle.across(new Bundle.Crossing() {
            @Override
            public Value along(String own, Value value) {
                return output(name, name + "_" + own, value);
            }

            @Override
            public Signal against(String own, Signal signal) {
                Signal answer =
                        m.at(outside.unscoped(), () -> m.wire(unit.name() + "_" + name + "_" + own, signal.width()));
                Value port = input(name, name + "_" + own, answer);
                m.runAt(inside, () -> signal.set(port));
                return answer;
            }
        });
    }

    private Value input(String group, String name, Value value) {
        if (value.isConstant()) {
            return value;
        }
        Signal port = m.at(
                inside, () -> m.declare(name, value.width(), Net.Role.INLET, value.isSigned(), value.stageOrNull()));
        m.runAt(outside, () -> port.set(value));
        unit.declarePort((Net) port.expr(), group);
        return port;
    }

    /** A signal that already has the port's name is the port. */
    private Value output(String group, String name, Value value) {
        boolean isNamed = value.expr() instanceof Net net
                && net.owner().equals(unit)
                && net.name().equals(name);
        Value port = isNamed ? value : m.at(inside, () -> m.wire(name, value));
        if (port.expr() instanceof Net net) {
            unit.declarePort(net, group);
        }
        return port;
    }
}
