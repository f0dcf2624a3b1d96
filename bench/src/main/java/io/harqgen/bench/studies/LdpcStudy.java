package io.harqgen.bench.studies;

import static io.harqgen.bench.studies.RateTables.level;

import io.harqgen.cli.output.Plot;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.nr.LdpcRule;
import java.nio.file.Path;

/** The error rates of the LDPC decoder core: the table and the first plot of docs/ldpc.md, for {@code scripts/study}. */
public final class LdpcStudy {
    /** Short blocks have flat curves, and need more blocks and wider steps for the same error in dB. */
    private static final int SHORT_BITS = 2000;

    private static final CurveSearch SHORT = new CurveSearch(0.25, 20_000, 400);
    private static final CurveSearch LONG = new CurveSearch(0.05, 3000, 100);
    /** Floating point is far slower than the vector decoders. */
    private static final CurveSearch SHORT_FLOATING = new CurveSearch(0.25, 10_000, 200);

    private static final CurveSearch LONG_FLOATING = new CurveSearch(0.07, 600, 30);

    private LdpcStudy() {}

    /** Rewrites the files of the checkout in the working directory. */
    public static void main(String[] arguments) {
        var table =
                new Table("graph", "Zc", "K'", "E", "Eb/N0 with `adjusted`", "with `offset`", "srsRAN", "sum-product");
        var plot = new Plot("NR LDPC codes on AWGN, 10 iterations", "Eb/N0 in dB", "block error rate");
        for (LdpcCase one : LdpcCase.ALL) {
            boolean isShort = one.bits() < SHORT_BITS;
            ErrorCurve adjusted = (isShort ? SHORT : LONG).measure(one.core(LdpcRule.ADJUSTED));
            ErrorCurve offset = (isShort ? SHORT : LONG).measure(one.core(LdpcRule.OFFSET));
            ErrorCurve software = (isShort ? SHORT_FLOATING : LONG_FLOATING).measure(one.software());
            System.out.printf(
                    "%s%n  adjusted: %s%n  offset: %s%n  software: %s%n",
                    one, adjusted.points(), offset.points(), software.points());
            int colour = LdpcCase.ALL.indexOf(one);
            adjusted.addTo(plot, one + ": adjusted", colour, 0);
            offset.addTo(plot, one + ": offset", colour, 2);
            table.add(
                    one.code().graph().toString(),
                    Integer.toString(one.code().zc()),
                    Integer.toString(one.bits()),
                    Integer.toString(one.length()),
                    level(adjusted),
                    level(offset),
                    level(one.srsran()),
                    level(software));
        }
        plot.logarithmic().write(Path.of("docs/img/ldpc.png"));
        RateTables.write(Path.of("docs/ldpc.md"), "rates", table);
    }
}
