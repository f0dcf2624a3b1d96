package io.harqgen.fpga.proof;

import io.harqgen.fpga.proof.Finding.Outcome;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.hdlgen.tool.ToolException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs Yosys's SAT solver on a design with a monitor. */
final class Solver {
    /** Failed inductions are searched this deep for a real trace. */
    private static final int LONGEST_INDUCTION = 24;

    /** A search ends at a clock that takes the solver more than this, and reports the depth that it reached. */
    private static final int CONFLICTS_A_CLOCK = 30_000;

    private static final Pattern BASE_CASE = Pattern.compile("\\[base case (\\d+)]");

    private final String verilog;
    private final String top;
    private final boolean keepsMemories;

    /** Unless it keeps the memories, their reads give any word at all; what holds then holds with them too. */
    Solver(String verilog, String top, boolean keepsMemories) {
        this.verilog = verilog;
        this.top = top;
        this.keepsMemories = keepsMemories;
    }

    private record Answer(String log, Optional<String> trace) {
        boolean broken() {
            return log.contains("model found for base case");
        }

        int clocks() {
            return BASE_CASE
                    .matcher(log)
                    .results()
                    .mapToInt(step -> Integer.parseInt(step.group(1)))
                    .max()
                    .orElse(0);
        }
    }

    Finding induction(String claim, Monitor monitor) {
        Answer answer = solve(monitor, monitor.claims(), "-tempinduct -maxsteps " + LONGEST_INDUCTION);
        if (answer.log.contains("Induction step proven")) {
            return new Finding(claim, Outcome.PROVED, "by induction", Optional.empty());
        }
        return answer.broken()
                ? broken(claim, answer)
                : new Finding(
                        claim,
                        Outcome.FAILED,
                        "the induction does not close in " + LONGEST_INDUCTION + " steps",
                        Optional.empty());
    }

    /** Checks the claims as deep as it can, and looks for the covers within the same depth. */
    List<Finding> bounded(String claim, Monitor monitor, int depth) {
        Search search = search(monitor, monitor.claims(), depth);
        if (search.broken) {
            return List.of(new Finding(
                    claim,
                    Outcome.FAILED,
                    "broken in clock " + search.clocks,
                    solve(monitor, monitor.claims(), "-seq " + search.clocks).trace));
        }
        String limit = search.clocks < depth ? ", the solver's limit here" : "";
        var findings = new ArrayList<>(List.of(new Finding(
                claim, Outcome.BOUNDED, "for " + search.clocks + " clocks from reset" + limit, Optional.empty())));
        findings.addAll(covers(monitor, search.clocks, Outcome.OUT_OF_REACH));
        return findings;
    }

    /** Looks for each of a monitor's covers. */
    List<Finding> covers(Monitor monitor, int depth, Outcome ifMissed) {
        return monitor.covers().entrySet().stream()
                .map(cover -> {
                    Search search = search(monitor, monitor.denial(cover.getValue()), depth);
                    return new Finding(
                            "cover: " + cover.getKey(),
                            search.broken ? Outcome.REACHED : ifMissed,
                            search.broken ? "in clock " + search.clocks : "not within " + search.clocks + " clocks",
                            Optional.empty());
                })
                .toList();
    }

    private record Search(boolean broken, int clocks) {}

    /** The ABC that comes with Yosys searches many times deeper than the sat command in the same time. */
    private Search search(Monitor monitor, String checks, int depth) {
        String script =
                "techmap; opt -keepdc -fast; dffunmap; aigmap; setundef -anyseq; opt_clean; delete -output; write_aiger -zinit design.aig";
        String log = Scratch.with(work -> {
            yosys(work, monitor, checks, script);
            return Tool.YOSYS_ABC.run(
                    work,
                    List.of(
                            "-c",
                            "read_aiger design.aig; fold; strash; bmc3 -F " + depth + " -C " + CONFLICTS_A_CLOCK));
        });

        Matcher broken = Pattern.compile("asserted in frame +(\\d+)").matcher(log);
        Matcher clean = Pattern.compile("No output (?:asserted|failed) in (\\d+) frames")
                .matcher(log);
        if (broken.find()) {
            return new Search(true, Integer.parseInt(broken.group(1)) + 1);
        }
        if (!clean.find() && !log.contains("Explored all reachable states")) {
            throw new ToolException("yosys-abc gave no verdict:\n" + log.strip());
        }
        return new Search(false, clean.find(0) ? Integer.parseInt(clean.group(1)) : depth);
    }

    /**
     * Runs some commands on the design inside its monitor. From Yosys 0.38 on, a claim is a $check cell until async2sync
     * lowers it, and flatten leaves $scopeinfo cells.
     */
    private String yosys(Path work, Monitor monitor, String checks, String commands) throws IOException {
        String probes = monitor.probes().isEmpty() ? "" : "expose w:" + String.join(" w:", monitor.probes());
        Files.writeString(work.resolve("design.v"), verilog);
        Files.writeString(work.resolve("monitor.v"), checks);
        Files.writeString(work.resolve("proof.ys"), """
                read_verilog -formal design.v; hierarchy -top %s; proc; flatten; memory_collect; %s
                %s
                read_verilog -formal monitor.v; hierarchy -check -top %s; proc; flatten; delete t:$scopeinfo; async2sync
                opt -keepdc -fast
                %s
                """.formatted(
                        top,
                        keepsMemories ? "memory_map" : "delete t:$mem_v2; setundef -undriven -anyseq",
                        probes,
                        Monitor.MODULE,
                        commands));
        return Tool.YOSYS.run(work, List.of("-s", "proof.ys"));
    }

    private static Finding broken(String claim, Answer answer) {
        return new Finding(claim, Outcome.FAILED, "broken in clock " + answer.clocks(), answer.trace);
    }

    private Answer solve(Monitor monitor, String checks, String mode) {
        String script = "sat " + mode + " -prove-asserts -set-assumes -show-ports -dump_vcd trace.vcd";
        return Scratch.with(work -> {
            String log = yosys(work, monitor, checks, script);
            Path trace = work.resolve("trace.vcd");
            return new Answer(log, Files.exists(trace) ? Optional.of(Files.readString(trace)) : Optional.empty());
        });
    }
}
