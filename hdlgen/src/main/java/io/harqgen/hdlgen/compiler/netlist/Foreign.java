package io.harqgen.hdlgen.compiler.netlist;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** An instance of the author's own Verilog. The compiler looks only at its ports, and keeps all of them or none. */
public final class Foreign implements Node {
    /** The way that data goes through a port. */
    public enum Direction {
        INPUT,
        OUTPUT,
        /** An inout port, or one that is not known. */
        EITHER
    }

    /** A port as its module has it, with its width if that is known. */
    public record DeclaredPort(Direction direction, OptionalInt width) {}

    /** A port as the author uses it. */
    public record Connection(String port, Direction direction, int width, Origin origin) {}

    private final Origin origin;
    private final List<Connection> connections = new ArrayList<>();
    private Optional<Map<String, DeclaredPort>> knownPorts = Optional.empty();
    private final String name;
    private final String module;
    private final String source;
    private final Unit owner;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> parameters = new LinkedHashMap<>();
    private final Map<String, String> ties = new LinkedHashMap<>();
    private final List<Net> outputs = new ArrayList<>();

    Foreign(String name, String module, String source, Unit owner, Origin origin) {
        this.origin = origin;
        this.name = name;
        this.module = module;
        this.source = source;
        this.owner = owner;
        if (!Identifiers.isFree(module)
                || !Pattern.compile("\\bmodule\\s+" + module + "\\b")
                        .matcher(source)
                        .find()) {
            throw new HdlException("the Verilog declares no module " + Names.quote(module)
                    + "; pass the text of its file, and the module's name");
        }
        if (module.equals(owner.path().get(0).name())) {
            throw new HdlException("the module '" + module + "' has the name of the design itself; rename one");
        }
    }

    /** Returns the name of a port or a parameter that is not yet in use, or refuses it. */
    private String claim(String wanted) {
        if (!Identifiers.isFree(wanted)) {
            throw new HdlException(
                    Names.quote(wanted) + " cannot name a port or a parameter; use letters, digits and _");
        }
        if (!taken.add(wanted)) {
            throw new HdlException("'" + wanted + "' of instance '" + name + "' is given twice; keep one");
        }
        return wanted;
    }

    public void setParameter(String parameter, int value) {
        parameters.put(claim(parameter), value);
    }

    /** Connects a port to {@code clk} or {@code rst}. */
    public void tie(String port, String clockPort) {
        ties.put(connect(port, Direction.INPUT, 1), clockPort);
    }

    /** Drives an input. */
    public void feed(String port, Expr value) {
        owner.body().add(new Statement.Feed(this, connect(port, Direction.INPUT, value.width()), value));
    }

    /** The signal of an output. */
    public Net tap(String port, int width) {
        connect(port, Direction.OUTPUT, width);
        Net net = owner.addNet(owner.freeName(name + "_" + port), width, Net.Role.PIN, origin);
        outputs.add(net);
        owner.body().add(new Statement.Tap(net, this, port));
        return net;
    }

    /** Takes note of a port's use, and returns its name. */
    private String connect(String port, Direction direction, int width) {
        connections.add(new Connection(claim(port), direction, width, Origin.ofCaller()));
        return port;
    }

    public List<Connection> connections() {
        return connections;
    }

    /** For a module that another generator wrote: all its ports. */
    public Optional<Map<String, DeclaredPort>> knownPorts() {
        return knownPorts;
    }

    public void setKnownPorts(Map<String, DeclaredPort> ports) {
        knownPorts = Optional.of(ports);
    }

    public Origin origin() {
        return origin;
    }

    public String name() {
        return name;
    }

    public String module() {
        return module;
    }

    public String source() {
        return source;
    }

    /** The source behind a macro, so that it counts once where several generated files are compiled together. */
    public String guardedSource() {
        String macro = "HARQGEN_TEXT_"
                + UUID.nameUUIDFromBytes(source.getBytes(UTF_8)).toString().replace("-", "");
        return "\n`ifndef %s\n`define %s\n%s\n`endif\n".formatted(macro, macro, source.strip());
    }

    public Unit owner() {
        return owner;
    }

    public Map<String, Integer> parameters() {
        return parameters;
    }

    public Map<String, String> ties() {
        return ties;
    }

    public List<Net> outputs() {
        return outputs;
    }
}
