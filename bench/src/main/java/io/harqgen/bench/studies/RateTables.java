package io.harqgen.bench.studies;

import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.OutputFiles;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;

/** The cells of the manual's tables of error rates, and their place in a page. */
final class RateTables {
    /** Every outside curve has a point on each side of this. */
    static final double REFERENCE_FER = 0.03;

    private RateTables() {}

    /** Replaces what stands between a page's two marks of a name. */
    static void write(Path page, String mark, Table table) {
        String start = "<!-- " + mark + " -->\n";
        String text = InputFiles.text(page);
        OutputFiles.write(
                page,
                text.substring(0, text.indexOf(start)) + start
                        + table.markdown().strip() + "\n" + text.substring(text.indexOf("<!-- /" + mark + " -->")));
    }

    static String level(ErrorCurve curve) {
        return decibels(curve.crossing(REFERENCE_FER));
    }

    static String loss(ErrorCurve core, ErrorCurve reference) {
        return decibels(core.crossing(REFERENCE_FER).stream()
                .flatMap(own -> reference.crossing(REFERENCE_FER).stream().map(other -> own - other))
                .findFirst());
    }

    /** Rounded first, so that nothing reads -0.00. */
    static String decibels(OptionalDouble value) {
        return value.isPresent()
                ? String.format(Locale.ROOT, "%.2f dB", Math.round(100 * value.getAsDouble()) / 100.0)
                : "-";
    }
}
