package io.harqgen.hdlgen.compiler.netlist;

import java.util.UUID;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** An instance of the author's own Verilog. The compiler does not look inside, and keeps all its ports or none. */
public final class Foreign implements Node {
    private final String name;
    private final String module;
    private final String source;
    private final Unit owner;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> parameters = new LinkedHashMap<>();
    private final Map<String, String> ties = new LinkedHashMap<>();
    private final List<Net> outputs = new ArrayList<>();

    Foreign(String name, String module, String source, Unit owner) {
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
    public String claim(String wanted) {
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
        ties.put(claim(port), clockPort);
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
