package io.harqgen.cli.link;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.output.Reports;
import io.harqgen.model.hsdpa.OffsetChoice;
import io.harqgen.model.hsdpa.SignalledChannel;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The report of {@code reliability --e-ini}. */
final class OffsetRanking {
    private static final int MOST_BITS = 6144;
    private static final int SHOWN = 12;

    private OffsetRanking() {}

    /** Every e-ini for three streams of some bits each, of which a self-decodable transmission sends {@code length}. */
    static ObjectNode of(String modName, int each, @Nullable Integer length) {
        Modulation mod = Subcommand.choice(
                "--mod", modName, List.of(Modulation.QPSK, Modulation.PSK8, Modulation.QAM16, Modulation.QAM64));
        Subcommand.requireRange("--bits", each, 1, MOST_BITS);
        int sent = Objects.requireNonNullElse(length, SignalledChannel.STREAMS * each);
        Subcommand.requireRange("--length", sent, 1, 8 * MOST_BITS);
        List<Integer> lengths = SignalledChannel.lengths(each, sent, true);
        ObjectNode report = Reports.object().put("mod", mod.toString()).put("stream_length", each);
        lengths.forEach(report.putArray("lengths")::add);
        ArrayNode rows = report.putArray("e_ini");
        for (OffsetChoice choice : OffsetChoice.ranked(lengths, each, mod)) {
            rows.addObject()
                    .put("e_ini", choice.eIni())
                    .put("shifted", choice.shifted())
                    .put("common", choice.common())
                    .put("moved", choice.moved());
        }
        return report;
    }

    static String text(ObjectNode report) {
        ArrayNode best = Reports.object().putArray("best");
        IntStream.range(0, Math.min(SHOWN, report.path("e_ini").size()))
                .forEach(rank -> best.add(report.path("e_ini").get(rank)));
        return "The best e-ini for a retransmission, after e-ini=%s, with streams that send %s%n%s"
                .formatted(
                        report.path("stream_length"),
                        report.path("lengths"),
                        Reports.table(best).plain(120));
    }
}
