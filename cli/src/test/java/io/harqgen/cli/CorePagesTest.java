package io.harqgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Example;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

/** What the cores' pages show is readable and true. */
class CorePagesTest {
    private static final int LONGEST_LINE = 160;

    @Test
    void everyExampleIsShortAndPrintsWhatItShows() throws IOException, InterruptedException {
        for (CoreDefinition core : Catalogue.all()) {
            String example = Example.of(core.configure());
            assertThat(example.lines()).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(LONGEST_LINE));

            String[] commandAndOutput = example.substring("$ ".length()).split("(?<!\\\\)\n", 2);
            String run = "run " + core.name() + " --in -";
            String[] around = commandAndOutput[0].split(" \\| harqgen " + run, -1);
            String frame = shell(around[0], "");
            assertThat(frame).isEqualTo(core.configure().notes().example() + "\n");
            assertThat(shell("cat" + around[1], Cli.withInput(frame, run).results()))
                    .isEqualTo(commandAndOutput[1]);
        }
    }

    @Test
    void diagramFollowsTheDataThroughAChain() {
        assertThat(Cli.run("describe rearranger+qam-mapper --markdown").results())
                .contains(
                        "b1[\"<b>s_axis</b>", "b2[\"<b>m_axis</b>", "b3[\"<b>rearranger</b>", "b4[\"<b>qam_mapper</b>")
                .contains("b1 ==> b3", "b3 ==> b4", "b4 ==> b2", "b0 -.-> ")
                .doesNotContain("b4 ==> b3", "b2 ==> ");
    }

    private static String shell(String command, String input) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("bash", "-c", command).start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(command).isZero();
        return output;
    }
}
