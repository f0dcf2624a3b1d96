package io.harqgen.hdlgen.compiler.verilog;

import io.harqgen.hdlgen.compiler.layout.AlwaysBlock;
import io.harqgen.hdlgen.compiler.layout.ModuleNames;
import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.compiler.layout.PortGroup;
import io.harqgen.hdlgen.compiler.netlist.Attribute;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Foreign;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Op;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import io.harqgen.hdlgen.compiler.netlist.Statement.Read;
import io.harqgen.hdlgen.compiler.netlist.Statement.Write;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes one module: ports, declarations, instances, wires, registers and memories, in that order. */
final class ModulePrinter {
    private static final String CLOCKED = "always @(posedge clk) begin";

    private final ModulePlan module;
    private final ModuleNames names;
    private final VerilogText lines;
    private final ExpressionPrinter expressions;
    private final BlockPrinter blocks;
    private final Map<Net, List<Assign>> wires;
    private final Set<Net> procedural;

    private ModulePrinter(ModulePlan module, VerilogText lines) {
        this.module = module;
        this.lines = lines;
        names = module.names();
        expressions = new ExpressionPrinter(names);
        blocks = new BlockPrinter(lines, expressions);
        wires = module.wires();
        procedural = module.unit().body().stream()
                .map(Statement::target)
                .filter(Net.class::isInstance)
                .map(Net.class::cast)
                .filter(net -> net.role() != Net.Role.PIN && !isContinuous(wires.getOrDefault(net, List.of())))
                .collect(Collectors.toSet());
    }

    static void print(ModulePlan module, Function<ModulePlan, String> types, VerilogText lines) {
        var printer = new ModulePrinter(module, lines);
        lines.gap();
        lines.comment(module.unit().purpose());
        lines.comment(Comments.sources(module.sources()));
        lines.enclose("module " + types.apply(module) + " (", printer::ports, ");");
        lines.indented(() -> {
            printer.declarations();
            module.children().forEach(child -> printer.instance(types.apply(child), child));
            module.unit().instances().forEach(printer::instance);
            printer.wires.values().forEach(printer::wire);
            printer.registers();
            printer.memories();
            printer.sinks();
            AssertionPrinter.print(module.unit().assertions(), printer.names, lines);
        });
        lines.close("endmodule");
    }

    private static boolean isContinuous(List<Assign> assignments) {
        return assignments.size() == 1
                && !Op.is(Expr.Kind.SELECT, assignments.get(0).value());
    }

    private void ports() {
        List<Net> ports = module.ports();
        int column = rangeColumn(ports);
        var declared = new ArrayList<String>();
        module.clockPorts().forEach(name -> declared.add("input  wire " + " ".repeat(column) + name));
        List<PortGroup> groups = module.portGroups();
        for (PortGroup group : groups) {
            if (groups.size() > 1) {
                declared.add("// " + (group.name().isEmpty() ? "single signals" : group.name() + "_*"));
            }
            group.ports()
                    .forEach(net -> declared.add(
                            hints(net) + (module.isInput(net) ? "input  " : "output ") + declaration(net, column)));
        }
        lines.addList(declared);
    }

    private void declarations() {
        List<Net> locals = module.locals();
        int column = rangeColumn(locals);
        lines.paragraph(locals, net -> lines.addWhole(hints(net) + declaration(net, column) + ";"));
    }

    private String declaration(Net net, int column) {
        String range = range(net.width());
        return (procedural.contains(net) ? "reg  " : "wire ")
                + range
                + " ".repeat(column - range.length())
                + names.of(net);
    }

    private String hints(Net net) {
        return bracketed(
                module.attributes(net).stream().map(Attribute::toString).toList());
    }

    private static String bracketed(List<String> attributes) {
        return attributes.isEmpty() ? "" : "(* " + String.join(", ", attributes) + " *) ";
    }

    private static int rangeColumn(List<Net> nets) {
        return range(nets.stream().mapToInt(Net::width).max().orElse(1)).length();
    }

    static String range(int width) {
        return width == 1 ? "" : "[" + (width - 1) + ":0] ";
    }

    private void instance(String type, ModulePlan child) {
        var connections = new LinkedHashMap<String, String>();
        child.clockPorts().forEach(name -> connections.put(name, name));
        child.ports().forEach(net -> connections.put(child.names().of(net), expressions.print(module.connection(net))));
        instance(type + " " + names.of(child.unit()), connections);
    }

    private void instance(Foreign foreign) {
        var connections = new LinkedHashMap<>(foreign.ties());
        for (Statement statement : module.unit().body()) {
            if (statement instanceof Statement.Feed feed && feed.target().equals(foreign)) {
                connections.put(feed.port(), expressions.print(feed.value()));
            } else if (statement instanceof Statement.Tap tap && tap.instance().equals(foreign)) {
                connections.put(tap.port(), names.of(tap.target()));
            }
        }
        String parameters = foreign.parameters().entrySet().stream()
                .map(parameter -> "." + parameter.getKey() + "(" + parameter.getValue() + ")")
                .collect(Collectors.joining(", "));
        instance(
                foreign.module() + (parameters.isEmpty() ? "" : " #(" + parameters + ")") + " " + names.of(foreign),
                connections);
    }

    private void instance(String heading, Map<String, String> connections) {
        int column =
                connections.keySet().stream().mapToInt(String::length).max().orElse(0);
        lines.gap();
        lines.enclose(
                heading + " (",
                () -> lines.addList(connections.entrySet().stream()
                        .map(pin -> "." + pin.getKey()
                                + " ".repeat(column - pin.getKey().length()) + " (" + pin.getValue() + ")")
                        .toList()),
                ");");
        lines.gap();
    }

    private void wire(List<Assign> assignments) {
        Assign first = assignments.get(0);
        if (isContinuous(assignments)) {
            lines.add("assign " + blocks.assignment(first.target(), first.value()));
        } else {
            always("always @(*) begin", () -> blocks.print(AlwaysBlock.ofWire(assignments)));
        }
    }

    private void registers() {
        List<Assign> withReset = module.assignments(net -> net.reset().isPresent());
        if (!withReset.isEmpty()) {
            always(CLOCKED, () -> {
                lines.add("if (rst) begin");
                lines.indented(() -> withReset.stream()
                        .map(Assign::target)
                        .distinct()
                        .forEach(net ->
                                lines.add(blocks.assignment(net, net.reset().orElseThrow()))));
                lines.enclose("end else begin", () -> blocks.print(AlwaysBlock.of(withReset)), "end");
            });
        }
        List<Assign> without =
                module.assignments(net -> net.isClocked() && net.reset().isEmpty());
        if (!without.isEmpty()) {
            always(CLOCKED, () -> blocks.print(AlwaysBlock.of(without)));
        }
    }

    /** Every memory that is left has its read port. */
    private void memories() {
        Map<Memory, Write> writes =
                module.statements(Write.class).stream().collect(Collectors.toMap(Write::target, write -> write));
        for (Read read : module.statements(Read.class)) {
            Memory memory = read.memory();
            Write write = writes.get(memory);
            lines.gap();
            var hints = new ArrayList<String>();
            module.attributes(memory).forEach(attribute -> hints.add(attribute.toString()));
            if (write != null) {
                hints.add(ModulePlan.NO_READ_CHECK);
            }
            lines.addWhole("%sreg [%d:0] %s [0:%d];"
                    .formatted(bracketed(hints), memory.width() - 1, names.of(memory), memory.depth() - 1));
            if (write == null) {
                always("initial begin", () -> contents(memory));
            } else {
                String store = word(memory, write.address()) + " <= " + expressions.print(write.data()) + ";";
                always(CLOCKED, () -> blocks.printIf(write.enable(), store));
            }
            String fetch = names.of(read.target()) + " <= " + word(memory, read.address()) + ";";
            always(CLOCKED, () -> blocks.printIf(read.enable(), fetch));
        }
    }

    private void contents(Memory memory) {
        for (int address = 0; address < memory.depth(); address++) {
            Expr word = Exprs.constant(memory.contents().get(address), memory.width());
            lines.add(names.of(memory) + "[" + address + "] = " + expressions.print(word) + ";");
        }
    }

    private String word(Memory memory, Expr address) {
        return names.of(memory) + "[" + expressions.print(address) + "]";
    }

    private void sinks() {
        lines.gap();
        module.bitSinks()
                .forEach((name, bits) ->
                        lines.add("wire " + range(bits.width()) + name + " = " + expressions.print(bits) + ";"));
        module.clockSinks().forEach((name, port) -> lines.add("wire " + name + " = " + port + ";"));
    }

    private void always(String opening, Runnable body) {
        lines.gap();
        lines.enclose(opening, body, "end");
        lines.gap();
    }
}
