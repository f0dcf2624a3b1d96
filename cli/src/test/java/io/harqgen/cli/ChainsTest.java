package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainsTest {
    private static final Path EXAMPLE = Cli.ROOT.resolve("examples/chain.yaml");

    @ParameterizedTest
    @ValueSource(strings = {"model", "rtl"})
    void aChainGivesWhatItsCoresGiveOneAfterAnother(String engine) {
        BinaryOperator<String> run = (core, line) ->
                Cli.withInput(line, "run " + core + " --in -").results().strip();
        String swapped = run.apply("partial-swap", "split=3 in=100110").replace("out=", "a=");
        String mixed = run.apply("multiplexer", "group=2 b=011001 " + swapped).replace("out=", "in=");
        String rearranged =
                run.apply("rearranger", "mod=16qam rearrange=c2 " + mixed).replace("out=", "in=");
        assertThat(Cli.withInput(
                                "split=3 group=2 mod=16qam rearrange=c2 in=100110 b=011001",
                                "run --in - --engine " + engine,
                                EXAMPLE)
                        .results()
                        .strip())
                .isEqualTo(run.apply("qam-mapper -p iq-bits=12", "mod=16qam " + rearranged));
    }

    @Test
    void theHeaderOfAChainMakesItAgainWithoutTheDesignFile(@TempDir Path folder) throws IOException {
        Cli.run("generate", EXAMPLE + ":swap_and_map", "-o", folder.resolve("a"))
                .results();
        String verilog = Files.readString(folder.resolve("a/swap_and_map.v"));
        String command = verilog.lines()
                .filter(line -> line.startsWith("//   harqgen "))
                .findFirst()
                .orElseThrow();
        Cli.run(command.replace("//   harqgen ", "").replace(" -o .", " -o"), folder.resolve("b"))
                .results();
        assertThat(folder.resolve("b/swap_and_map.v")).hasContent(verilog);
    }

    @Test
    void aRefusalNamesItsStage() {
        Cli.withInput("mod=64qam in=10 b=01", "run --in -", EXAMPLE)
                .assertRefused("line 1: rearranger: a length of 4 is not a whole number of 64qam symbols");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            qam-mapper+partial-swap         | the first gives i (signed 8-bit words), q (signed 8-bit words), and the second takes in (bits)
            partial-swap+hop-permutation    | does not take data with every frame
            harq-controller+ctc-tx          | has several outputs
            rearranger+qam-mapper -p qam-mapper.iq-bit=8 | did you mean 'qam-mapper.iq-bits'?
            rearranger+qam-mapper --jar no.jar | cannot read no.jar
            """)
    void aPairThatCannotBeJoinedIsRefusedWithTheReason(String chain, String reason) {
        Cli.run("describe " + chain).assertRefused(reason);
    }
}
