package io.harqgen.spinal.backend;

import io.harqgen.hdlgen.compiler.layout.Enclosure;
import io.harqgen.hdlgen.compiler.layout.Enclosure.Terminal;
import io.harqgen.hdlgen.compiler.layout.FilePlan;
import io.harqgen.hdlgen.compiler.layout.FilePrinter;
import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.compiler.verilog.Comments;
import io.harqgen.model.InputException;
import spinal.core.BaseType;
import spinal.core.Bool;
import spinal.core.Component;
import spinal.core.Mux$;

/** The SpinalHDL back end. The text is SpinalHDL's, as it wrote it. */
public final class SpinalPrinter implements FilePrinter {
    /** Nothing here has a delay, and a timescale directive would pass on to the user's later files. */
    private static final String ANY_TIMESCALE = "verilator lint_off TIMESCALEMOD";

    /** For the service loader. */
    public SpinalPrinter() {}

    @Override
    public String verilog(FilePlan file) {
        var names = new WantedNames();
        String header = file.header().isEmpty() ? "" : "\n" + Comments.inert(file.header()) + "\n\n";
        return SpinalRun.verilog(
                header + ANY_TIMESCALE,
                () -> file.enclosure()
                        .map(enclosure -> enclosed(enclosure, file.top(), names))
                        .orElseGet(() ->
                                SpinalModule.withClockPorts(file.top(), names).component()),
                top -> names.restore(),
                problem -> new InputException(
                        "SpinalHDL refuses " + file.top().name() + ": " + problem + "; use --backend direct"));
    }

    private static Component enclosed(Enclosure enclosure, ModulePlan design, WantedNames names) {
        Component shell = new SpinalModule.Blank().setDefinitionName(enclosure.name(), true);
        BaseType clock = declare(enclosure.clock(), names);
        var running = (Bool) declare(enclosure.reset(), names);
        SpinalModule inner = SpinalModule.withClockPorts(design, names);
        names.give(inner.component(), Enclosure.INSTANCE);
        Scala.assign(inner.port("clk"), clock);
        Scala.assign(inner.port("rst"), running.unary_$bang());
        for (Terminal terminal : enclosure.shared()) {
            BaseType outside = declare(terminal, names);
            BaseType inside = inner.port(terminal.name());
            if (terminal.input()) {
                Scala.assign(inside, outside);
            } else {
                Scala.assign(outside, Mux$.MODULE$.apply(running, inside, (BaseType) outside.getZero()));
            }
        }
        return shell.postInitCallback();
    }

    private static BaseType declare(Terminal terminal, WantedNames names) {
        BaseType port = names.give(SpinalExpressions.newSignal(terminal.width()), terminal.name());
        terminal.attributes().forEach(attribute -> port.addAttribute(attribute.getKey(), attribute.getValue()));
        return terminal.input() ? port.asInput() : port.asOutput();
    }
}
