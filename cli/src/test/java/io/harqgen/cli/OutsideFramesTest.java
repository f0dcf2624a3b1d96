package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Engine;
import io.harqgen.model.OutsideVectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideFramesTest {
    @ParameterizedTest
    @CsvSource({
        "subblock-interleaver.cml,",
        "lte-rate-matcher.maunder,",
        "lte-rate-matcher.maunder, -p places=8",
        "nr-rate-matcher.maunder,",
        "qam-demapper.itpp, -p llr-bits=10",
        "rate-matcher.openbts,",
        "umts-turbo-encoder.itpp,",
        "hsdsch-harq.umts-hnb,",
        "hsdsch-tx.ti,",
        "ctc-encoder.cml,",
        "ctc-tx.cml-codeword,",
        "ctc-tx.cml-subpacket,",
        "ctc-tx.wimax-scanner,",
    })
    void bothEnginesGiveTheOutsideResults(String name, String options) throws IOException {
        String variant = name.substring(0, name.indexOf('.')) + (options == null ? "" : " " + options);
        for (Engine engine : Engine.values()) {
            assertGivesTheResults(variant, engine, "frames/" + name + ".txt");
        }
    }

    @ParameterizedTest
    @CsvSource({"MODEL, 1", "RTL, 1", "MODEL, 8"})
    void intelsLteBlocksDecode(Engine engine, int engines) throws IOException {
        assertGivesTheResults("lte-turbo-decoder -p engines=" + engines, engine, "lte-nr/lte-turbo-decoder.dpdk.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "lte-sch-tx, lte-sch-tx.maunder",
        "lte-sch-tx, lte-sch-tx.oai",
        "lte-sch-tx, lte-sch-tx.srsran",
        "lte-sch-tx, lte-sch-tx.ti",
        "lte-turbo-encoder, lte-turbo-encoder.dpdk",
        "lte-turbo-encoder, lte-turbo-encoder.turbofec",
        "lte-turbo-encoder -p lanes=8, lte-turbo-encoder.dpdk",
        "lte-turbo-encoder -p lanes=8, lte-turbo-encoder.turbofec",
        "nr-sch-tx, nr-sch-tx.5gtoolbox",
        "nr-sch-tx, nr-sch-tx.matlab",
        "nr-sch-tx, nr-sch-tx.sionna",
        "nr-sch-tx, nr-sch-tx.srsran",
        "nr-ldpc-encoder, nr-ldpc-encoder.matlab",
        "nr-ldpc-encoder, nr-ldpc-encoder.srsran",
        "nr-ldpc-encoder+nr-rate-matcher, nr-block-tx.dpdk",
        "nr-rate-dematcher, nr-rate-dematcher.dpdk",
        "nr-ldpc-decoder, nr-ldpc-decoder.dpdk",
        "nr-ldpc-decoder -p rule=adjusted, nr-ldpc-decoder.dpdk",
    })
    void bothEnginesGiveTheOutsideResultsForLteAndNr(String variant, String name) throws IOException {
        for (Engine engine : Engine.values()) {
            assertGivesTheResults(variant, engine, "lte-nr/" + name + ".txt");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lte-bch-rx.recorded",
                "lte-bch-rx.srsran",
                "lte-bch-tx.oai",
                "lte-bch-tx.openlte",
                "lte-bch-tx.srsran",
                "lte-dci-rx.recorded",
                "lte-dci-rx.srsran",
                "lte-dci-tx.oai",
                "lte-dci-tx.openlte",
                "lte-dci-tx.srsran",
                "lte-ulsch-demux.srsran",
                "lte-ulsch-mux.oai",
                "lte-ulsch-mux.srsran",
                "nr-bch-rx.py3gpp",
                "nr-bch-rx.srsran",
                "nr-bch-tx.5gtoolbox",
                "nr-bch-tx.py3gpp",
                "nr-bch-tx.srsran",
                "nr-dci-rx.5gtoolbox",
                "nr-dci-rx.maunder",
                "nr-dci-tx.5gtoolbox",
                "nr-dci-tx.matlab",
                "nr-dci-tx.maunder",
                "nr-dci-tx.srsran",
                "nr-uci-rx.5gtoolbox",
                "nr-uci-rx.maunder",
                "nr-uci-rx.srsran",
                "nr-uci-tx.5gtoolbox",
                "nr-uci-tx.matlab",
                "nr-uci-tx.maunder",
                "nr-uci-tx.srsran",
                "nr-ulsch-demux.5gtoolbox",
                "nr-ulsch-demux.srsran-project",
                "nr-ulsch-mux.5gtoolbox",
                "nr-ulsch-mux.matlab"
            })
    void bothEnginesGiveTheOutsideResultsForControlChannels(String name) throws IOException {
        assertBothEnginesGive("control", name);
    }

    /** Each file's header has the options of its code. */
    @ParameterizedTest
    @ValueSource(strings = {"conv-encoder", "viterbi-decoder"})
    void bothEnginesGiveTheOutsideResultsForEveryConvolutionalCode(String core) throws IOException {
        String mark = "# Options: ";
        try (var listed = Files.list(OutsideVectors.path("control"))) {
            List<Path> files = listed.filter(
                            file -> file.getFileName().toString().startsWith(core + "."))
                    .sorted()
                    .toList();
            assertThat(files).hasSizeGreaterThan(10);
            for (Path file : files) {
                String options = Files.readAllLines(file).stream()
                        .filter(line -> line.startsWith(mark))
                        .findFirst()
                        .orElseThrow()
                        .substring(mark.length());
                for (Engine engine : Engine.values()) {
                    assertGivesTheResults(core + " " + options, engine, "control/" + file.getFileName());
                }
            }
        }
    }

    /** Only the cell scanner's files are known to have come over the air; docs/lte.md, nr.md and control.md say what each is. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "lte-bch-rx.cell-scanner",
                "lte-bch-rx.srsran",
                "lte-dci-rx.cell-scanner",
                "lte-dci-rx.srsran",
                "lte-sch-rx.cell-scanner",
                "lte-sch-rx.srsran-amarisoft",
                "lte-sch-rx.srsran-sidelink",
                "nr-sch-rx.srsran-gnb",
                "nr-bch-rx.srsran-gnb",
                "nr-dci-rx.srsran-gnb"
            })
    void bothEnginesReceiveRecordedSignals(String name) throws IOException {
        assertBothEnginesGive("air", name);
    }

    /** For a file that is named after its core. */
    private static void assertBothEnginesGive(String folder, String name) throws IOException {
        for (Engine engine : Engine.values()) {
            assertGivesTheResults(name.substring(0, name.indexOf('.')), engine, folder + "/" + name + ".txt");
        }
    }

    /** {@code run} fails if a result differs from the one on its frame's line. */
    private static void assertGivesTheResults(String variant, Engine engine, String name) throws IOException {
        Path file = OutsideVectors.path(name);
        long frames = Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .count();
        assertThat(Cli.run("run " + variant, "--engine", engine, "--in", file).results())
                .hasLineCount(Math.toIntExact(frames));
    }
}
