package io.harqgen.cli.measure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.measure.FitSearch.Candidate;
import io.harqgen.cli.output.Reports;
import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.Usage;
import io.harqgen.fpga.explain.Explanation;
import io.harqgen.hdlgen.sheet.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * The outcome of a {@link FitSearch}, as text and as JSON.
 *
 * @param variants all that it could choose from
 */
record FitReport(FitSearch search, Target target, double mbps, int variants) {
    ObjectNode json() {
        ObjectNode json = Reports.object()
                .put("target", target.toString())
                .put("mbps", mbps)
                .put(
                        "options",
                        search.winner().map(best -> best.variant().options()).orElse(null))
                .put(
                        "closest",
                        search.winner()
                                .or(search::closest)
                                .map(best -> best.variant().options())
                                .orElse(null))
                .put("summary", summary());
        json.set("candidates", rows());
        return json;
    }

    String text() {
        var table =
                new Table("variant", "clocks a frame", "MHz needed", "LUTs", "block RAMs", "MHz", "Mbit/s", "verdict");
        rows().forEach(row -> table.add(
                Stream.of("options", "clocks_per_frame", "needed_mhz", "luts", "brams", "fmax_mhz", "mbps", "verdict")
                        .map(key -> row.path(key).asText("-"))
                        .toArray(String[]::new)));
        int skipped = variants - search.tried().size();
        return table.plain(200) + (skipped == 0 ? "" : "Larger variants, not tried: " + skipped + ".\n") + "\n"
                + Table.wrap(summary(), 120) + "\n";
    }

    private ArrayNode rows() {
        ArrayNode rows = Reports.object().arrayNode();
        for (Candidate candidate : search.tried()) {
            Optional<Usage> usage = candidate.estimate().map(Estimate::usage);
            rows.addObject()
                    .put("options", candidate.variant().options())
                    .put("frame", candidate.throughput().frame())
                    .put("clocks_per_frame", candidate.throughput().roundedClocks())
                    .put("needed_mhz", candidate.bitsAClock() == 0 ? null : tenths(search.neededMhz(candidate)))
                    .put("luts", usage.map(Usage::luts).orElse(null))
                    .put("brams", usage.map(Usage::brams).orElse(null))
                    .put(
                            "fmax_mhz",
                            candidate.placedMhz().map(FitReport::tenths).orElse(null))
                    .put("mbps", search.rate(candidate).map(FitReport::tenths).orElse(null))
                    .put("verdict", verdict(candidate));
        }
        return rows;
    }

    private String verdict(Candidate candidate) {
        if (candidate.estimate().isEmpty()) {
            return "too many clocks";
        }
        if (search.rate(candidate).isEmpty()) {
            return "does not fit";
        }
        return search.winner().equals(Optional.of(candidate))
                ? "smallest"
                : search.wins(candidate) ? "larger" : "too slow";
    }

    private String summary() {
        Optional<Candidate> winner = search.winner();
        if (winner.isPresent()) {
            return figures(winner.get())
                    + (target.device().isPresent()
                            ? "."
                            : ". Nothing was placed, so check that it fits and meets that clock in the vendor's tool.");
        }
        String none = "No variant reaches "
                + BigDecimal.valueOf(mbps).stripTrailingZeros().toPlainString() + " Mbit/s on " + target + ". ";
        return none
                + search.closest()
                        .map(best -> "Closest: " + figures(best) + ". " + limits(best))
                        .orElseGet(() -> shortage(search.tried().get(0)));
    }

    private String figures(Candidate candidate) {
        String side = FitSearch.isDecoder(candidate.variant())
                        || candidate.throughput().bitsIn() == 0
                ? "gives out"
                : "takes in";
        return "%s %s %s Mbit/s in %d LUTs, with frames of: %s"
                .formatted(
                        candidate.variant().options(),
                        side,
                        tenths(search.rate(candidate).orElseThrow()),
                        candidate.luts(),
                        candidate.throughput().frame());
    }

    private String limits(Candidate closest) {
        var words = new StringJoiner(" ");
        words.add("The rate needs %s MHz.".formatted(tenths(Math.min(Integer.MAX_VALUE, search.neededMhz(closest)))));
        closest.placedMhz().ifPresent(mhz -> {
            Explanation.TracedPath path = Explanation.of(
                            closest.variant(), closest.estimate().orElseThrow())
                    .paths()
                    .get(0);
            words.add("Its clock is limited to %s MHz by the path from %s to %s."
                    .formatted(
                            tenths(mhz), ExplanationReport.inWords(path.from()), ExplanationReport.inWords(path.to())));
        });
        search.tried().stream()
                .filter(other -> other.bitsAClock() > closest.bitsAClock())
                .map(FitReport::shortage)
                .filter(shortage -> !shortage.isEmpty())
                .findFirst()
                .ifPresent(words::add);
        return words.toString();
    }

    private static String shortage(Candidate candidate) {
        return candidate
                .estimate()
                .flatMap(Estimate::shortage)
                .map(shortage -> candidate.variant().options() + " is " + shortage + ".")
                .orElse("");
    }

    private static BigDecimal tenths(double value) {
        return BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_UP);
    }
}
