package io.harqgen.fpga.proof;

import io.harqgen.fpga.proof.Finding.Outcome;
import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.verilog.AssertionPrinter;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.testbench.Vectors;
import io.harqgen.hdlgen.tool.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What can be proved of a core's Verilog. */
public final class CoreProof {
    /** Clocks of a bounded check unless the caller chooses. */
    public static final int DEFAULT_DEPTH = 64;

    /** Beyond this, memories are too much for the solver. */
    private static final int MOST_MEMORY_BITS = 4096;

    private static final int COUNT_BITS = 6;
    private static final int FRAMES = 2;

    private static final Pattern OCCUPANCY = Pattern.compile("\\w+_(valid|empty)");

    private CoreProof() {}

    /** Checks a variant's Verilog, whose top has the default name. */
    public static List<Finding> of(Variant variant, String verilog, int depth, Progress progress) {
        ModulePlan design = ModulePlan.of(variant.elaborate(variant.defaultTop()));
        long memoryBits = design.all().stream()
                .flatMap(module -> module.statements(Statement.Read.class).stream())
                .mapToLong(read -> (long) read.memory().width() * read.memory().depth())
                .sum();
        progress.report("proving " + variant.definition().name());
        var findings = new ArrayList<>(List.of(new Solver(verilog, variant.defaultTop(), false)
                .induction("a stalled beat holds still", monitor(design, variant))));
        var solver = new Solver(verilog, variant.defaultTop(), memoryBits <= MOST_MEMORY_BITS);
        if (variant.core().isBeatForBeat()) {
            Monitor ledger = ledger(variant, design);
            findings.add(solver.induction("no beat is lost or doubled", ledger));
            findings.addAll(solver.covers(ledger, depth, Outcome.FAILED));
        } else {
            Vectors vectors = Vectors.of(variant, FRAMES, 2);
            Monitor replay = replay(design, variant, vectors);
            progress.report("checking " + variant.definition().name() + " to depth " + depth);
            findings.addAll(solver.bounded(
                    "under any gaps and stalls, " + vectors.frames()
                            + " short frames give only the model's beats, in order",
                    replay,
                    depth));
        }
        if (design.all().stream().anyMatch(module -> !module.unit().assertions().isEmpty())) {
            findings.add(assertions(variant, design, verilog, depth, memoryBits <= MOST_MEMORY_BITS));
        }
        return findings;
    }

    private static Monitor monitor(ModulePlan design, Variant variant) {
        var monitor = new Monitor(design, variant);
        variant.memory().ifPresent(port -> MemoryAssumptions.answersInTurn(monitor));
        return monitor;
    }

    /** By induction if that closes, and otherwise for some clocks from reset. */
    private static Finding assertions(
            Variant variant, ModulePlan design, String verilog, int depth, boolean keepsMemories) {
        String claim = "the core's own assertions hold";
        var solver = new Solver(
                "`define " + AssertionPrinter.PROOF_MACRO + "\n" + verilog, variant.defaultTop(), keepsMemories);
        Finding finding = solver.induction(claim, monitor(design, variant));
        if (finding.outcome() == Outcome.FAILED && finding.trace().isEmpty()) {
            finding = solver.bounded(claim, monitor(design, variant), depth).get(0);
        }
        return finding.outcome() == Outcome.FAILED && !keepsMemories
                ? new Finding(
                        claim,
                        Outcome.FAILED,
                        finding.method()
                                + " if a memory may give any word; with smaller parameters the proof keeps them",
                        finding.trace())
                : finding;
    }

    /** For each input: the beats taken, less those sent, are those in its own buffer and in the pipeline's registers. */
    private static Monitor ledger(Variant variant, ModulePlan design) {
        var monitor = monitor(design, variant);
        Channel output = variant.channels().get(variant.channels().size() - 1);
        List<String> buffers = variant.inputs().stream()
                .map(port -> port.name().replace("s_axis", "in"))
                .toList();
        String pipeline = design.locals().stream()
                .filter(net -> net.role() == Net.Role.REGISTER && net.width() == 1)
                .map(design.names()::of)
                .filter(OCCUPANCY.asMatchPredicate())
                .filter(flag -> !flag.startsWith("cfg_")
                        && buffers.stream().noneMatch(buffer -> flag.equals(buffer + "_empty")))
                .map(flag -> " + (%s%s ? 1 : 0)".formatted(flag.endsWith("_empty") ? "!" : "", flag))
                .collect(Collectors.joining());
        for (Channel input : variant.channels().stream()
                .filter(channel -> channel.input() && channel.hasLast())
                .toList()) {
            String name = input.name();
            monitor.register(
                    name + "_inside",
                    COUNT_BITS,
                    "check_%s_inside + %s - %s".formatted(name, Monitor.fires(input), Monitor.fires(output)));
            monitor.claim(
                    "check_%s_inside == (%s_empty ? 0 : 1)%s".formatted(name, name.replace("s_axis", "in"), pipeline));
        }
        for (String other : buffers.subList(1, buffers.size())) {
            // The inputs' frames are equally long.
            monitor.assume("!(%s_valid && %s_valid) || %s_last == %s_last"
                    .formatted(buffers.get(0), other, buffers.get(0), other));
        }
        monitor.cover(
                "a stalled beat of a legal frame leaves",
                "check_m_axis_stalled && m_axis_tready && m_axis_tlast && !m_axis_tuser[0]");
        return monitor;
    }

    private static Monitor replay(ModulePlan design, Variant variant, Vectors vectors) {
        var monitor = monitor(design, variant);
        variant.memory().ifPresent(port -> MemoryAssumptions.keepsWords(monitor, port));
        monitor.assume("!rst");
        vectors.beats()
                .forEach((channel, beats) -> monitor.register(
                        channel.name() + "_count",
                        Value.bitsFor(beats.size()),
                        "check_%s_count + %s".formatted(channel.name(), Monitor.fires(channel))));

        vectors.beats().forEach((channel, beats) -> {
            String name = channel.name();

            String follows = IntStream.range(0, beats.size())
                    .mapToObj(k -> "(check_%s_count == %d && %s == %d'h%x)"
                            .formatted(name, k, Vectors.signals(channel), Vectors.width(channel), beats.get(k)))
                    .collect(Collectors.joining("\n || ", "!" + name + "_tvalid || ", ""));
            if (channel.input()) {
                monitor.assume(follows);
            } else {
                monitor.claim(follows);
            }
        });
        List<Channel> channels = List.copyOf(vectors.beats().keySet());
        Channel output = channels.get(channels.size() - 1);
        monitor.cover("a beat goes in", Monitor.fires(channels.get(0)));
        monitor.cover("a beat comes out", Monitor.fires(output));
        monitor.cover("a whole frame comes out", Monitor.fires(output) + " && " + output.name() + "_tlast");
        return monitor;
    }
}
