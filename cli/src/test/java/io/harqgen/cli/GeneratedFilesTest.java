package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.manual.GeneratedFiles;
import io.harqgen.hdlgen.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The committed files that come from the cores' definitions. */
class GeneratedFilesTest {
    private static final String STALE = "is stale; run scripts/regenerate";

    @Test
    void verilogPagesAndTimingDiagramAreFresh() throws IOException {
        for (Map.Entry<String, String> file : GeneratedFiles.of(Cli.ROOT).entrySet()) {
            assertFresh(file.getKey(), file.getValue());
        }
        assertThat(Cli.ROOT.resolve("rtl-out").toFile().list()).hasSameSizeAs(Catalogue.all());
        assertThat(Cli.ROOT.resolve("docs/cores").toFile().list()).hasSameSizeAs(Catalogue.all());
    }

    @Test
    void readmeLinksEveryCore() throws IOException {
        String readme = Files.readString(Cli.ROOT.resolve("README.md"));
        Catalogue.all().forEach(core -> assertThat(readme).contains("(docs/cores/" + core.name() + ".md)"));
    }

    @Test
    void dslGuideShowsTheExampleThatIsCompiled() throws IOException {
        String source = Files.readString(
                Cli.ROOT.resolve("examples/own-core/src/main/java/com/example/DifferentialEncoder.java"));
        assertThat(Files.readString(Cli.ROOT.resolve("docs/dsl.md")))
                .as("docs/dsl.md " + STALE)
                .contains(source.substring(source.indexOf("/**")));
    }

    @Test
    void soDoesThePageOnSpinalHdl() throws IOException {
        String page = Files.readString(Cli.ROOT.resolve("docs/spinal.md"));
        Map.of("modulator", "scala/com/example/Modulator.scala", "part", "java/com/example/ElasticBuffer.java")
                .forEach((name, file) -> assertThat(Cli.ROOT.resolve("examples/spinal/src/main/" + file))
                        .content()
                        .as("docs/spinal.md " + STALE)
                        .containsIgnoringWhitespaces(
                                page.replaceFirst("(?s).*<!-- " + name + " -->\n```\\w+(.*?)```.*", "$1")));
    }

    private static void assertFresh(String file, String text) throws IOException {
        assertThat(Files.readString(Cli.ROOT.resolve(file)).equals(text))
                .as(file + " " + STALE)
                .isTrue();
    }
}
