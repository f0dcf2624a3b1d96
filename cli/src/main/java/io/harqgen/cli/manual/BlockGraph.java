package io.harqgen.cli.manual;

import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Node;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.Simplifier;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A core's netlist, reduced to its ports, the modules just below the top, and the top's own stream stages and memories.
 * One block feeds another if a signal leads there through nothing but the top's loose logic, and is no ready signal.
 */
final class BlockGraph {
    /** With more, the stages that have no memory are left out. */
    private static final int MOST_BOXES = 13;

    private final List<DiagramBox> blocks = new ArrayList<>();
    private final List<DiagramBox> inputs = new ArrayList<>();
    private final List<DiagramBox> dataInputs = new ArrayList<>();
    private final Map<Node, DiagramBox> owners = new LinkedHashMap<>();
    private final Map<Node, List<Node>> drivers = new HashMap<>();

    BlockGraph(Variant variant) {
        Unit top = variant.elaborate(variant.defaultTop());
        Simplifier.simplify(top);
        top.statements()
                .forEach(statement -> drivers.computeIfAbsent(statement.target(), target -> new ArrayList<>())
                        .addAll(statement.sources()));
        variant.channels().forEach(channel -> addPort(top, channel));
        top.children().forEach(this::addModule);
        addStages(top);
        boolean isLarge = blocks.size() > MOST_BOXES && !top.children().isEmpty();
        if (isLarge) {
            blocks.removeIf(block -> block.kind == DiagramBox.Kind.STAGES && block.memories.isEmpty());
            owners.values().retainAll(blocks);
        }
        blocks.forEach(this::connect);
        // All that leads back into an input is back pressure.
        inputs.forEach(input -> input.sources.clear());
        if (isLarge) {
            Shortcuts.drop(blocks);
        } else {
            List.copyOf(blocks).forEach(this::joinToRun);
        }
    }

    List<DiagramBox> blocks() {
        return blocks;
    }

    /** The blocks that a data input leads to; all of them, in a core that makes its results from settings alone. */
    Set<DiagramBox> dataPath() {
        var path = new HashSet<>(dataInputs.isEmpty() ? blocks : dataInputs);
        int known;
        do {
            known = path.size();
            path.addAll(blocks.stream()
                    .filter(block -> block.sources.stream().anyMatch(path::contains))
                    .toList());
        } while (path.size() > known);
        return path;
    }

    private DiagramBox add(DiagramBox.Kind kind, String name, String purpose) {
        var block = new DiagramBox(kind, name, purpose);
        blocks.add(block);
        return block;
    }

    /** A port's block has its pins and the registers that {@code CoreIo} puts behind them. */
    private void addPort(Unit top, Channel channel) {
        boolean settings = channel.name().equals(Channel.SETTINGS);
        DiagramBox port = add(
                DiagramBox.Kind.PORT, channel.name(), (settings ? "settings, " : "") + channel.dataWidth() + " bits");
        if (channel.input()) {
            inputs.add(port);
        }
        if (channel.input() && !settings) {
            dataInputs.add(port);
        }
        String registers =
                settings ? "cfg" : channel.name().replace("s_axis", "in").replace("m_axis", "out");
        for (Net net : top.nets()) {
            boolean pin = channel.pins().stream().anyMatch(own -> own.name().equals(net.name()));
            // Of in_ and in_b_, the longer prefix wins.
            boolean claimed = owners.containsKey(net)
                    && owners.get(net).names.get(0).length() > channel.name().length();
            if (pin || (net.isClocked() && net.name().startsWith(registers + "_") && !claimed)) {
                owners.put(net, port);
            }
        }
    }

    private void addModule(Unit module) {
        List<Statement> statements = module.statements().toList();
        if (!statements.isEmpty()) {
            DiagramBox block = add(DiagramBox.Kind.MODULE, module.name(), module.purpose());
            statements.forEach(statement -> claim(statement, block));
        }
    }

    /** A stage is a valid register or a memory, with all registers whose names start with the same word. */
    private void addStages(Unit top) {
        var stages = new HashMap<String, DiagramBox>();
        List<Statement> clocked = top.body().stream()
                .filter(statement -> !owners.containsKey(statement.target()))
                .filter(statement -> !(statement.target() instanceof Net net) || net.isClocked())
                .toList();
        for (Statement statement : clocked) {
            if (memoryOf(statement).isPresent() || nameOf(statement).endsWith("_valid")) {
                stages.computeIfAbsent(firstWord(statement), name -> add(DiagramBox.Kind.STAGES, name, ""));
            }
        }
        for (Statement statement : clocked) {
            Optional.ofNullable(stages.get(firstWord(statement))).ifPresent(stage -> claim(statement, stage));
        }
    }

    private void claim(Statement statement, DiagramBox block) {
        owners.putIfAbsent(statement.target(), block);
        memoryOf(statement).ifPresent(block.memories::add);
    }

    private void connect(DiagramBox block) {
        var pending = new ArrayDeque<Node>();
        owners.forEach((node, owner) -> {
            if (owner.equals(block) && !isReady(node)) {
                pending.addAll(drivers.getOrDefault(node, List.of()));
            }
        });
        var seen = new HashSet<Node>();
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            if (isReady(node) || !seen.add(node)) {
                continue;
            }
            DiagramBox owner = owners.get(node);
            if (owner == null) {
                pending.addAll(node.operands());
                pending.addAll(drivers.getOrDefault(node, List.of()));
            } else if (!owner.equals(block)) {
                block.sources.add(owner);
            }
        }
    }

    /** Stages in a row share a box, which keeps a long pipeline readable. */
    private void joinToRun(DiagramBox stage) {
        if (stage.kind != DiagramBox.Kind.STAGES || stage.sources.size() != 1) {
            return;
        }
        DiagramBox run = stage.sources.iterator().next();
        if (run.kind == DiagramBox.Kind.STAGES
                && blocks.stream().filter(block -> block.sources.contains(run)).count() == 1) {
            run.names.addAll(stage.names);
            run.memories.addAll(stage.memories);
            blocks.remove(stage);
            for (DiagramBox block : blocks) {
                if (block.sources.remove(stage) && !block.equals(run)) {
                    block.sources.add(run);
                }
            }
        }
    }

    private static boolean isReady(Node node) {
        return node instanceof Net net && net.name().endsWith("ready");
    }

    private static Optional<Memory> memoryOf(Statement statement) {
        if (statement instanceof Statement.Read read) {
            return Optional.of(read.memory());
        }
        return statement.target() instanceof Memory memory ? Optional.of(memory) : Optional.empty();
    }

    private static String nameOf(Statement statement) {
        return memoryOf(statement).map(Memory::name).orElse(statement.target() instanceof Net net ? net.name() : "");
    }

    /** Without a number at its end, so that the steps of a divider are one stage. */
    private static String firstWord(Statement statement) {
        return nameOf(statement).replaceFirst("(?<=.)\\d*(_.*)?$", "");
    }
}
