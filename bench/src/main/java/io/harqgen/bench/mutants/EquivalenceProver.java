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
    private static final Pattern FAILED_OUTPUT = Pattern.compile("Output +(\\d+) .*was asserted");
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final String QUICK = "&put; pdr -T 1";

    /** First merges what induction shows to be equal. */
    private static final String THOROUGH = "&lcorr; &scorr; &dc2; &put; pdr -y -T 6";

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
    boolean holds(int number, boolean anyPowerUp, Set<String> separate) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            var miter = new Miter(variant, gates, number, anyPowerUp, separate);
            String blif = miter.blif();
            String answer = ask(blif, QUICK);
            if (answer.contains("Reached timeout")) {
                answer = ask(blif, THOROUGH);
            }
            List<Integer> failed = FAILED_OUTPUT
                    .matcher(answer)
                    .results()
                    .map(match -> Integer.valueOf(match.group(1)))
                    .toList();
            if (failed.isEmpty()) {
                return answer.contains("Property proved");
            }
            if (failed.contains(0) || System.nanoTime() > end) {
                return false;
            }
            failed.forEach(output -> separate.add(miter.shared().get(output - 1)));
        }
    }

    private static String ask(String blif, String engine) {
        return Scratch.with(work -> {
            Files.writeString(work.resolve("miter.blif"), blif);
            return Tool.YOSYS_ABC.run(work, List.of("-c", "read miter.blif; strash; &get; &scl; " + engine));
        });
    }
}
