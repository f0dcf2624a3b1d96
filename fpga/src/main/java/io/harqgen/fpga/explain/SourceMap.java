package io.harqgen.fpga.explain;

import io.harqgen.hdlgen.compiler.layout.ModuleNames;
import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Op;
import io.harqgen.hdlgen.compiler.netlist.Origin;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** From the names in a flattened netlist to the module and the Java line that describe them. */
final class SourceMap {
    /** What a name stands for. Of the names of one net, the first kind here says most. */
    enum Kind {
        STORAGE,
        LOGIC,
        /** Another name for bits that are made elsewhere. */
        WIRING
    }

    /**
     * A signal, a memory or an instance.
     *
     * @param module the instances from the top down to the one that drives it, with dots between; empty for the top
     */
    record Source(String name, String module, Kind kind, Optional<Origin> origin) {}

    private final Map<String, Source> sources = new HashMap<>();
    private final Map<String, String> mainFiles = new LinkedHashMap<>();

    SourceMap(ModulePlan top) {
        var driven = new HashMap<Net, Source>();
        var visible = new HashMap<String, Net>();
        add(top, "", driven, visible);
        visible.forEach((name, net) ->
                sources.put(name, driven.getOrDefault(net, new Source(name, "", Kind.WIRING, Optional.empty()))));
    }

    /** Each module, parents first, with the Java file that describes most of it. */
    Map<String, String> modules() {
        return mainFiles;
    }

    /** What says most among the names of a net or a cell. */
    Optional<Source> of(List<String> names) {
        return names.stream()
                .flatMap(name -> enclosing(name).stream())
                .min(Comparator.comparing(Source::kind).thenComparing(Source::name));
    }

    /** A name inside an instance of foreign Verilog counts as that instance. */
    private Optional<Source> enclosing(String name) {
        for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
            Source source = sources.get(name.substring(0, end));
            if (source != null) {
                return Optional.of(source);
            }
        }
        return Optional.empty();
    }

    private void add(ModulePlan module, String path, Map<Net, Source> driven, Map<String, Net> visible) {
        mainFiles.put(path, module.sources().stream().findFirst().orElse(""));
        String prefix = path.isEmpty() ? "" : path + ".";
        ModuleNames names = module.names();
        BiConsumer<String, Origin> addStorage = (name, origin) ->
                sources.put(prefix + name, new Source(prefix + name, path, Kind.STORAGE, Optional.of(origin)));
        module.statements(Statement.Read.class)
                .forEach(read ->
                        addStorage.accept(names.of(read.memory()), read.memory().origin()));
        module.unit().instances().forEach(instance -> addStorage.accept(names.of(instance), instance.origin()));
        var own = new HashSet<>(module.locals());
        own.addAll(module.ports());
        own.forEach(net -> visible.put(prefix + names.of(net), net));
        for (Statement statement : module.unit().body()) {
            if (statement.target() instanceof Net net && own.contains(net)) {
                Optional<Origin> origin = Optional.of(net.origin()).filter(known -> known.line() > 0);
                driven.put(net, new Source(prefix + names.of(net), path, kind(statement, net), origin));
            }
        }
        module.children().forEach(child -> add(child, prefix + names.of(child.unit()), driven, visible));
    }

    private static Kind kind(Statement statement, Net net) {
        if (net.isClocked()) {
            return Kind.STORAGE;
        }
        return statement.guard().isAlways() && statement.reads().stream().allMatch(SourceMap::isWiring)
                ? Kind.WIRING
                : Kind.LOGIC;
    }

    private static boolean isWiring(Expr value) {
        return (!(value instanceof Op op) || op.kind() == Expr.Kind.CONCAT)
                && value.operands().stream().allMatch(SourceMap::isWiring);
    }
}
