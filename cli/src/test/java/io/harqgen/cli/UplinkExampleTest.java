package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Engine;
import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.testbench.Icarus;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.model.frame.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs examples/nr-uplink.v in Icarus, on the samples of transmissions with and without each part. */
class UplinkExampleTest {
    private static final List<String> MODS = List.of("qpsk", "16qam", "64qam", "256qam");
    private static final List<String> OUTPUTS = List.of("ack", "csi1", "csi2", "data");

    @Test
    void samplesBecomeTheBlockTheAckAndTheCsi() throws IOException {
        var random = new SplittableRandom(1);
        var grants = new StringBuilder();
        var samples = new StringBuilder();
        var expected = new ArrayList<String>();
        List<String> transmissions = List.of(
                "--mcs 10 --rb 1 --ack-bits 2 --ack-beta 5 --csi1-bits 14 --csi1-beta 2 --csi2-bits 7 --csi2-beta 5 --dmrs-symbols 2,11 --rnti 17921",
                "--mcs 4 --rb 1 --symbols 6 --csi1-bits 20 --csi2-bits 4 --no-data --csi1-beta 1.125 --rnti 5");
        try (var models = new Stations(Engine.MODEL)) {
            for (int number = 0; number < transmissions.size(); number++) {
                var sent = UplinkTransmission.of(transmissions.get(number));
                Map<String, int[]> payloads = sent.payloads(random);
                grants.append(grant(sent));
                Frame heard = Stations.noisy(sent.sent(payloads, models), 0.3, random);
                int count = heard.get("i").length;
                IntStream.range(0, count)
                        .forEach(k -> samples.append("send(%d, %d, %d);%n"
                                .formatted(heard.get("i")[k], heard.get("q")[k], k == count - 1 ? 1 : 0)));
                for (String part : OUTPUTS) {
                    expected.add("%d %d %s"
                            .formatted(
                                    number,
                                    OUTPUTS.indexOf(part),
                                    payloads.containsKey(part)
                                            ? Arrays.stream(payloads.get(part))
                                                    .mapToObj(Integer::toString)
                                                    .collect(Collectors.joining("", "", " ok=1"))
                                            : "refused"));
                }
            }
        }
        Design design = Design.read(Cli.ROOT.resolve("examples/nr-uplink.yaml"), Catalogue::find);
        var sources = new ArrayList<>(List.of(
                Files.readString(Cli.ROOT.resolve("examples/nr-uplink.v")),
                Resources.fill(
                        UplinkExampleTest.class,
                        "uplink_tb.v",
                        Map.of("grants", grants, "samples", samples, "results", expected.size()))));
        List.of("uplink_front", "uplink_data", "uplink_control")
                .forEach(name -> sources.add(
                        design.entry("uplink", Optional.of(name)).variant().verilog(name)));
        assertThat(Icarus.run(sources).lines()).containsExactlyInAnyOrderElementsOf(expected);
    }

    private static String grant(UplinkTransmission sent) {
        var text = new StringBuilder("modulation <= %d; graph_two <= %d; data_bits <= %s; data_length <= %s;%n"
                .formatted(
                        MODS.indexOf(sent.setting("mux", "mod")),
                        sent.setting("data", "bg").equals("2") ? 1 : 0,
                        sent.setting("data", "a"),
                        sent.setting("data", "length")));
        List.of("rb", "symbols", "dmrs", "c-init", "reserved")
                .forEach(key -> text.append("%s <= %s;%n".formatted(key.replace('-', '_'), sent.setting("mux", key))));
        for (int k = 0; k < UplinkTransmission.MESSAGES.size(); k++) {
            String part = UplinkTransmission.MESSAGES.get(k);
            text.append("control_bits[%d+:8] <= %s; control_lengths[%d+:15] <= %s;%n"
                    .formatted(8 * k, sent.setting(part, "a"), 15 * k, sent.setting(part, "length")));
        }
        return text + "offer;\n";
    }
}
