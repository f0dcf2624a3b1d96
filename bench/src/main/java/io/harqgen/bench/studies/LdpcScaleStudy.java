package io.harqgen.bench.studies;

import io.harqgen.cli.output.Plot;
import io.harqgen.model.nr.LdpcRule;
import java.nio.file.Path;
import java.util.List;

/** What LLRs of a wrong scale cost the LDPC decoder core: the second plot of docs/ldpc.md, for {@code scripts/study}. */
public final class LdpcScaleStudy {
    private static final List<LdpcCase> CASES = List.of(LdpcCase.RATE_1_5, LdpcCase.RATE_1_2, LdpcCase.RATE_8_9);
    private static final List<String> SCALES = List.of("0.25", "0.35", "0.5", "0.7", "1", "1.4", "2", "2.8", "4");
    private static final CurveSearch SEARCH = new CurveSearch(0.07, 600, 30);

    private LdpcScaleStudy() {}

    /** Rewrites the file of the checkout in the working directory. */
    public static void main(String[] arguments) {
        var plot = new Plot(
                        "Zc = 384 on AWGN, 10 iterations, 3% block errors",
                        "the LLRs' gain over the right one", "loss in dB to rule=adjusted with the right gain")
                .categories(SCALES);
        for (LdpcCase one : CASES) {
            double best = neededDb(one.core(LdpcRule.ADJUSTED));
            for (LdpcRule rule : List.of(LdpcRule.ADJUSTED, LdpcRule.OFFSET)) {
                Plot.Series series =
                        plot.series(one + ": " + rule, CASES.indexOf(one), rule == LdpcRule.ADJUSTED ? 0 : 2);
                for (String scale : SCALES) {
                    double loss = neededDb(one.core(rule, Double.parseDouble(scale))) - best;
                    System.out.printf("%s, %s, scale %s: %.2f dB%n", one, rule, scale, loss);
                    series.add(SCALES.indexOf(scale), loss);
                }
            }
        }
        plot.write(Path.of("docs/img/ldpc-scale.png"));
    }

    private static double neededDb(BpskTrial trial) {
        return SEARCH.measure(trial).crossing(RateTables.REFERENCE_FER).orElseThrow();
    }
}
