package io.harqgen.spinal.backend;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.compiler.netlist.Foreign;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import java.util.HashMap;
import java.util.function.Function;
import spinal.core.BaseType;
import spinal.core.BlackBox;
import spinal.core.ClockDomain;
import spinal.core.ClockDomain$;
import spinal.core.RISING$;

/** An instance of the author's own Verilog, whose text goes with it. */
final class SpinalBlackBox extends BlackBox {
    private SpinalBlackBox() {}

    /** An instance that is connected to the signals of the module being described. */
    static SpinalBlackBox of(Foreign foreign, ModulePlan owner, SpinalExpressions expressions, WantedNames names) {
        requirePlainClock(foreign);
        var box = new SpinalBlackBox();
        box.setBlackBoxName(foreign.module());
        box.setInlineVerilog(foreign.guardedSource());
        foreign.parameters().forEach(box::addGeneric);
        var ports = new HashMap<String, BaseType>();
        for (Foreign.Connection connection : foreign.connections()) {
            BaseType port = names.give(SpinalExpressions.newSignal(connection.width()), connection.port());
            ports.put(
                    connection.port(),
                    connection.direction() == Foreign.Direction.INPUT ? port.asInput() : port.asOutput());
        }
        // The names are the text's, even where they are words of VHDL.
        box.withoutKeywords();
        box.postInitCallback();
        Function<String, BaseType> port = name -> requireNonNull(ports.get(name));
        foreign.ties()
                .forEach((name, clockPort) -> Scala.assign(port.apply(name), SpinalModule.clockSignal(clockPort)));
        for (Statement statement : owner.unit().body()) {
            if (statement instanceof Statement.Feed feed && feed.target().equals(foreign)) {
                Scala.assign(port.apply(feed.port()), expressions.of(feed.value()));
            } else if (statement instanceof Statement.Tap tap && tap.instance().equals(foreign)) {
                Scala.assign(expressions.of(tap.target()), port.apply(tap.port()));
            }
        }
        return box;
    }

    /** SpinalHDL adapts our own registers to any domain, but it cannot reach into a text. */
    private static void requirePlainClock(Foreign foreign) {
        ClockDomain domain = ClockDomain$.MODULE$.current();
        if (!foreign.ties().isEmpty()
                && (domain.hasClockEnableSignal()
                        || domain.hasSoftResetSignal()
                        || !domain.hasResetSignal()
                        || !domain.config().clockEdge().equals(RISING$.MODULE$))) {
            throw new HdlException(
                    foreign.origin(),
                    "instance '" + foreign.name() + "' is Verilog text, which cannot follow this clock domain; use one"
                            + " with a rising edge and a reset, and with no clock enable or soft reset");
        }
    }
}
