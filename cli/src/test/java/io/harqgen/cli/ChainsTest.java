package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.frame.Domain;
import io.harqgen.model.qam.Modulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iq-bits=0                     | bpsk qpsk 16qam 64qam 256qam
            iq-bits=8                     | bpsk qpsk 8psk 16qam 64qam 256qam
            iq-bits=12                    | bpsk qpsk 8psk 16qam 64qam 256qam
            iq-bits=16                    | bpsk qpsk 8psk 16qam 64qam 256qam
            qam-mapper.labelling=wimax    | 16qam 64qam
            qam-mapper.mod=64qam          | 64qam
            """)
    void aLoopbackGivesBackEveryLabel(String choice, String mods) {
        String option = choice.equals("iq-bits=0") ? "" : " -p " + choice;
        for (String name : mods.split(" ", -1)) {
            int width = Domain.choice(Modulation.class).parse(name).bits();
            String labels = IntStream.range(1 << width, 2 << width)
                    .mapToObj(label -> Integer.toBinaryString(label).substring(1))
                    .collect(Collectors.joining());
            assertThat(decided("qam-mapper+qam-demapper" + option, "mod=" + name + " in=" + labels))
                    .as(name)
                    .isEqualTo(labels);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ctc-tx       | +qam-demapper -p output=iq               | mod=64qam in=0x0123456789AB
            hsdsch-tx    | +qam-demapper -p output=iq -p iq-bits=10 | mod=16qam codes=1 nir=300 xrv=0 in=0x0123456789AB
            pilot-framer | +qam-mapper+qam-demapper                 | in=0x1E5
            """)
    void aDemapperLearnsWhatWasSent(String first, String rest, String frame) {
        assertThat("out=" + decided(first + rest, frame))
                .isEqualTo(Cli.withInput(frame, "run " + first + " --in -")
                        .results()
                        .strip());
    }

    /** The bits that a chain's LLRs stand for, with ? for an LLR of 0. */
    private static String decided(String chain, String frame) {
        String llrs = Cli.withInput(frame, "run " + chain + " --in -").results().strip();
        return Arrays.stream(llrs.replace("llr=", "").split(",", -1))
                .map(llr -> llr.equals("0") ? "?" : llr.startsWith("-") ? "1" : "0")
                .collect(Collectors.joining());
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
            qam-mapper+qam-demapper -p unit=8 | unit: 8 is chosen, but the core before it gives 1
            qam-mapper+qam-demapper -p qam-demapper.mod=16qam | pin mod for both
            qam-mapper+qam-demapper -p qam-mapper.iq-bits=12 -p qam-demapper.iq-bits=11 | raise iq-bits
            ctc-tx+qam-demapper -p output=iq -p qam-demapper.labelling=3gpp | the core before it gives wimax
            pilot-framer+qam-mapper -p mod=qpsk | the core before it gives 16qam
            hsdsch-rx+ctc-rx -p llr-bits=8  | it takes 802.16e subpackets, but the core before it gives UMTS turbo
            ctc-tx+qam-mapper+qam-demapper+hsdsch-decoder | it takes UMTS turbo code words
            rearranger+qam-mapper --jar no.jar | cannot read no.jar
            """)
    void aPairThatCannotBeJoinedIsRefusedWithTheReason(String chain, String reason) {
        Cli.run("describe " + chain).assertRefused(reason);
    }

    @Test
    void aSettingThatFollowsTheCoreBeforeKeepsItsFieldAndRefusesOtherValues() {
        assertThat(Cli.run("describe bit-converter+qam-mapper").results()).contains("s_axis_cfg_tdata");
        Cli.withInput("mod=qpsk modes=0 in=1011", "run bit-converter+qam-mapper --in -")
                .assertRefused("use 16qam");
    }
}
