package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.harqgen.cli.release.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever worked with a release still works. A failure is mended in the product, never in the record. */
class CompatibilityTest {
    @TempDir
    private Path folder;

    static List<Release> releases() throws IOException {
        try (Stream<Path> entries = Files.list(Cli.ROOT.resolve("releases"))) {
            return entries.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void publicJava(Release release) {
        assertThat(release.javaBreaks()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void commandsAndFlags(Release release) throws ReflectiveOperationException {
        assertThat(release.commandBreaks()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void portsAndBitLayouts(Release release) {
        assertThat(release.coreBreaks()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void eachCoresFrameGivesItsExpectedValues(Release release) {
        release.frames()
                .forEach((variant, line) -> assertThat(line)
                        .endsWith(" "
                                + Cli.withInput(line, "run " + variant + " --in -")
                                        .results()
                                        .strip()));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void frameFilesAndDesignFiles(Release release) {
        String design = release.file("design.yaml").toString();
        for (String form : List.of("txt", "csv")) {
            assertThat(Cli.run("run", design + ":swap_and_map", "--in", release.file("chain." + form))
                            .results()
                            .lines())
                    .isEqualTo(release.lines("chain-results.txt"));
        }
        assertThat(Cli.run("run", design + ":small_tx", "--in", release.file("tx.txt"))
                        .results()
                        .lines())
                .isEqualTo(release.lines("tx-results.txt"));
    }

    /** Today's receiver writes the release's packet, and goes on from it as the release did. */
    @ParameterizedTest
    @ValueSource(strings = {"lte", "nr"})
    void anExternalSoftBuffersPacket(String standard) throws IOException {
        List<Path> records = releases().stream()
                .map(release -> release.file("soft-" + standard + ".txt"))
                .filter(Files::exists)
                .toList();

        assertThat(records).isNotEmpty().allSatisfy(record -> {
            assertThat(record).content().contains(" soft-in=", " soft-out=");
            assertThat(Cli.run("run " + standard + "-sch-rx -p soft=external --in", record)
                            .results())
                    .containsSubsequence("ok=0", "ok=1");
        });
    }

    /** A point is marked, so that it shows whether it ran again. */
    @ParameterizedTest
    @MethodSource("releases")
    void savedLinkResultsResumeOrAreKeptApart(Release release) throws IOException {
        String saved = Files.readString(release.file("link-1-of-2.json"));
        String marked = saved.replaceFirst("\"bit_errors\" : \\d+", "\"bit_errors\" : 7");
        assertThat(marked).isNotEqualTo(saved);
        Files.writeString(folder.resolve("results.json"), marked);
        String command = release.lines("link-command.txt").get(0) + " --json";
        Cli resumed = Cli.run(command + " -o", folder);
        JsonNode now = resumed.json();
        assertThat(now.get("points")).hasSameSizeAs(whole(release).get("points"));
        if (now.at("/setup/decoder_revision").equals(whole(release).at("/setup/decoder_revision"))) {
            assertThat(now.at("/points/0/bit_errors").asInt()).isEqualTo(7);
        } else {
            assertThat(now).isEqualTo(Cli.run(command).json());
            String kept = resumed.err().replaceFirst("(?s).*another release's decoder; they are now in (\\S+).*", "$1");
            JsonNode opened = Cli.run("link merge --json", kept).json();
            assertHolds(opened.get("setup"), whole(release).get("setup"));
            assertThat(opened.findValuesAsText("bit_errors"))
                    .isEqualTo(Cli.parse(marked).findValuesAsText("bit_errors"));
            Cli.run("link merge", kept, folder).assertRefused("releases whose software decoders differ");
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void savedLinkResultsMerge(Release release) throws IOException {
        JsonNode merged = Cli.run(
                        "link merge --json", release.file("link-1-of-2.json"), release.file("link-2-of-2.json"))
                .json();
        assertHolds(merged, whole(release));
    }

    private static JsonNode whole(Release release) throws IOException {
        return Cli.parse(Files.readString(release.file("link-whole.json")));
    }

    /** The same, but for keys that were added. */
    private static void assertHolds(JsonNode now, JsonNode released) {
        if (released.isObject()) {
            released.properties().forEach(entry -> assertHolds(now.path(entry.getKey()), entry.getValue()));
        } else if (released.isArray()) {
            assertThat(now).hasSameSizeAs(released);
            for (int index = 0; index < released.size(); index++) {
                assertHolds(now.get(index), released.get(index));
            }
        } else {
            assertThat(now).isEqualTo(released);
        }
    }
}
