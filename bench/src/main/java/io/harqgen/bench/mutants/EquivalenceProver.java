package io.harqgen.bench.mutants;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What ABC can prove of a mutant and its whole core, for any inputs and any number of clocks.
 *
 * <p>Harmless damage seldom spreads far, and PDR is quick only on a small circuit. So the two first share all their
 * state, and each word in which ABC finds a clash is made separate, until none is left or the user sees a difference.
 */
record EquivalenceProver(Variant variant, Gates gates) {
    private static final String PROVED = "Property proved";
    private static final Pattern FAILED_OUTPUT = Pattern.compile("Output +(\\d+) .*was asserted");
    private static final Duration PATIENCE = Duration.ofSeconds(12);

    /** Each is tried if those before it run out of time: PDR alone, after merging what induction shows equal, and with abstraction. */
    private static final List<String> ENGINES = List.of(
            "&put; pdr -T 1",
            "&lcorr; &scorr; &dc2; &put; pdr -y -T 4",
            "&lcorr; &scorr -F 2; &dc2; &put; pdr -t -y -T 4");

    Fate fateOf(int number) {
        var separate = new HashSet<String>();
        if (!holds(number, false, separate)) {
            return Fate.MISSED;
        }
        return holds(number, true, separate) ? Fate.EQUIVALENT : Fate.EQUIVALENT_FROM_ZEROS;
    }

    boolean claimsAlways(int number) {
        return holds(number, true, new HashSet<>());
    }

    /** Adds to {@code separate} the words that it finds to differ. */
    private boolean holds(int number, boolean anyPowerUp, Set<String> separate) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            var miter = new Miter(variant, gates, number, anyPowerUp, separate);
            String answer = ask(miter.blif());
            List<Integer> failed = FAILED_OUTPUT
                    .matcher(answer)
                    .results()
                    .map(match -> Integer.valueOf(match.group(1)))
                    .toList();
            if (failed.isEmpty()) {
                return answer.contains(PROVED);
            }
            if (failed.contains(0) || System.nanoTime() > end) {
                return false;
            }
            failed.forEach(output -> separate.add(miter.shared().get(output - 1)));
        }
    }

    private static String ask(String blif) {
        return Scratch.with(work -> {
            Files.writeString(work.resolve("miter.blif"), blif);
            String answer = "";
            for (String engine : ENGINES) {
                // An engine that crashes has proved nothing.
                answer = Tool.YOSYS_ABC
                        .attempt(work, List.of("-c", "read miter.blif; strash; &get; &scl; " + engine))
                        .output();
                if (answer.contains(PROVED) || FAILED_OUTPUT.matcher(answer).find()) {
                    break;
                }
            }
            return answer;
        });
    }
}
