package io.harqgen.cli.link;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.output.Csv;
import io.harqgen.cli.output.Plot;
import io.harqgen.cli.output.Reports;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.sim.link.LinkPoint;
import io.harqgen.sim.link.runs.LinkResults;
import io.harqgen.sim.link.runs.LinkResultsFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;

/** A link's results as text, CSV and plots. */
public final class LinkReport {
    private static final String HEADING = "%-16s %7s %7s %3s %9s %7s %9s %19s %9s %9s %9s"
            .formatted(
                    "scheme",
                    "Es/N0",
                    "Eb/N0",
                    "tx",
                    "frames",
                    "errors",
                    "FER",
                    "95% interval",
                    "BER",
                    "bit/sym",
                    "est. MSE");

    private static final double REFERENCE_FER = 0.1;

    private final LinkResults results;
    private final int transmissions;

    LinkReport(LinkResults results) {
        this.results = results;
        transmissions = results.points().stream()
                .mapToInt(LinkPoint::transmissions)
                .max()
                .orElse(1);
    }

    /** Only a link in which a CRC decides has the column of undetected errors, and only one with headers theirs. */
    static String heading(boolean checksCrc, boolean hasHeaders) {
        return HEADING + (checksCrc ? " undetected" : "") + (hasHeaders ? " %9s %9s".formatted("headers", "lost") : "");
    }

    static String row(LinkPoint point) {
        OptionalLong undetected = point.undetectedErrors();
        return figures(point)
                + (undetected.isPresent() ? " %10d".formatted(undetected.getAsLong()) : "")
                + point.headers()
                        .map(headers -> " %9d %9d".formatted(headers.sent(), headers.lost()))
                        .orElse("");
    }

    private static String figures(LinkPoint point) {
        return "%-16s %7.2f %7.2f %3d %9d %7d %9.2e %9.2e %9.2e %9.2e %9.3f %9s"
                .formatted(
                        point.scheme(),
                        point.esN0Db(),
                        point.ebN0Db(),
                        point.transmissions(),
                        point.frames(),
                        point.frameErrors(),
                        point.fer(),
                        point.ferLow(),
                        point.ferHigh(),
                        point.ber(),
                        point.throughput(),
                        point.estimationError().isPresent()
                                ? "%.2e".formatted(point.estimationError().getAsDouble())
                                : "-");
    }

    /** Where each curve reaches 10% frame errors, and its gain over the first scheme's; empty if none does. */
    String gains() {
        var table = new Table("scheme", "tx", "Es/N0 at 10% FER", "gain");
        for (String scheme : results.schemes()) {
            for (int count = 1; count <= transmissions; count++) {
                OptionalDouble own = LinkPoint.crossing(results.curve(scheme, count), REFERENCE_FER);
                OptionalDouble first =
                        LinkPoint.crossing(results.curve(results.schemes().get(0), count), REFERENCE_FER);
                if (own.isPresent()) {
                    table.add(
                            scheme,
                            Integer.toString(count),
                            "%.2f dB".formatted(own.getAsDouble()),
                            first.isPresent()
                                    ? "%.2f dB"
                                            .formatted(
                                                    Math.round(100 * (first.getAsDouble() - own.getAsDouble())) / 100.0)
                                    : "-");
                }
            }
        }
        return table.isEmpty() ? "" : "\n" + table.plain(120);
    }

    void saveFigures(Path folder) {
        ObjectNode json = results.json();
        OutputFiles.write(folder.resolve(LinkResultsFile.NAME), Reports.text(json));
        OutputFiles.write(folder.resolve("results.csv"), Csv.of(json.path("points")));
    }

    void saveAll(Path folder) {
        saveFigures(folder);
        plot("frame error rate", LinkReport::fer, 1).logarithmic().write(folder.resolve("fer.png"));
        plot("bit error rate", LinkReport::ber, 1).logarithmic().write(folder.resolve("ber.png"));
        plot("payload bits for each symbol", LinkReport::throughput, transmissions)
                .write(folder.resolve("throughput.png"));
        if (results.points().stream().anyMatch(point -> point.estimationError().isPresent())) {
            plot("mean squared error of the channel estimate", LinkReport::estimationError, transmissions)
                    .logarithmic()
                    .write(folder.resolve("estimation.png"));
        }
    }

    public static Optional<Plot.Estimate> fer(LinkPoint point) {
        return Optional.of(
                point.frameErrors() == 0
                        ? Plot.Estimate.below(point.ferHigh())
                        : new Plot.Estimate(point.fer(), point.ferLow(), point.ferHigh()));
    }

    /** Wrong bits come in blocks, so the blocks' interval is scaled. With none, a bad block is taken as half wrong. */
    public static Optional<Plot.Estimate> ber(LinkPoint point) {
        return point.bitErrors() == 0
                ? Optional.of(Plot.Estimate.below(point.ferHigh() / 2))
                : fer(point).map(rate -> rate.times(point.ber() / point.fer()));
    }

    /** With retransmissions the symbols vary by chance too, and the counts do not tell how much. */
    public static Optional<Plot.Estimate> throughput(LinkPoint point) {
        if (point.transmissions() > 1) {
            return Optional.of(Plot.Estimate.exactly(point.throughput()));
        }
        return Optional.of(new Plot.Estimate(1 - point.fer(), 1 - point.ferHigh(), 1 - point.ferLow())
                .times((double) point.frames() * point.bits() / point.symbols()));
    }

    private static Optional<Plot.Estimate> estimationError(LinkPoint point) {
        return point.estimationError().stream()
                .filter(error -> error > 0)
                .mapToObj(Plot.Estimate::exactly)
                .findFirst();
    }

    private Plot plot(String figure, Function<LinkPoint, Optional<Plot.Estimate>> value, int fewestTransmissions) {
        JsonNode setup = results.setup();
        String title = "%s, %s, %d bits in %d, %s"
                .formatted(
                        setup.path("link").asText(),
                        setup.path("mod").asText(),
                        setup.path("bits").asInt(),
                        setup.path("length").asInt(),
                        setup.path("doppler").isNumber()
                                ? "Rayleigh fading with Doppler "
                                        + BigDecimal.valueOf(
                                                        setup.path("doppler").asDouble())
                                                .toPlainString()
                                : "AWGN");
        String header = setup.has("header_length")
                ? ", header of " + setup.path("header_length").asInt()
                : "";
        String rule = setup.has("rule") ? ", rule=" + setup.path("rule").asText() : "";
        var plot = new Plot(title + header + rule, "Es/N0 in dB", figure);
        for (String scheme : results.schemes()) {
            for (int count = fewestTransmissions; count <= transmissions; count++) {
                List<LinkPoint> points = results.curve(scheme, count).stream()
                        .filter(point -> value.apply(point).isPresent())
                        .toList();
                if (!points.isEmpty()) {
                    Plot.Series series = plot.series(
                            transmissions == 1 ? scheme : scheme + ", " + count + " tx",
                            results.schemes().indexOf(scheme),
                            transmissions - count);
                    points.forEach(point ->
                            series.add(point.esN0Db(), value.apply(point).orElseThrow()));
                }
            }
        }
        return plot;
    }
}
