package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.testbench.Icarus;
import io.harqgen.hdlgen.testbench.TestBench;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.sim.junit.CoSimulation;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every core must meet. A new core is covered by its line in the catalogue. */
@ExtendWith(CoSimulation.class)
class CatalogueTest {
    private static final String ALL = "io.harqgen.sim.Variants#all";
    private static final int FRAMES_OF_A_CORNER = Verification.DEFAULT_FRAMES / 2;
    private static final int FRAMES_IN_ICARUS = 4;
    private static final String JUNK = "junk on a collision";
    private static final String DEFAULTS = "io.harqgen.sim.Variants#defaults";

    /** A simulator gives the old word where a block RAM gives junk, so here such a read is made wrong. */
    @ParameterizedTest
    @MethodSource(ALL)
    void matchesItsModelAndItsDataSheetWhenAReadDuringAWriteGivesJunk(String words, CoSimulation.Verifier verifier) {
        Variant variant = Variants.of(words);
        String verilog = Arrays.stream(Variants.verilog(variant).split("(?=\nmodule )", -1))
                .map(CatalogueTest::withJunkOnCollision)
                .collect(Collectors.joining());
        long rams =
                Pattern.compile("\\w+\\[\\w+] <=").matcher(verilog).results().count();
        assertThat(Pattern.compile(JUNK).matcher(verilog).results().count())
                .as("RAMs that give junk")
                .isEqualTo(rams);
        int frames = words.contains(" ") ? FRAMES_OF_A_CORNER : Verification.DEFAULT_FRAMES;
        Verdict verdict =
                verifier.verify(Verification.of(variant).verilog(verilog).frames(frames));
        assertThat(verdict.frames()).isEqualTo(frames);
        assertThat(verdict.resets()).isPositive();
        assertThat(verdict.timing()).isPresent();
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void passesVerilatorLint(String words) {
        String warnings = Scratch.with(work -> {
            Files.writeString(work.resolve("core.v"), Variants.verilog(Variants.of(words)));
            return Tool.VERILATOR
                    .attempt(work, List.of("--lint-only", "-Wall", "-Wno-DECLFILENAME", "core.v"))
                    .output();
        });
        assertThat(warnings).doesNotContain("%");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void showsNoUnknownValueInIcarus(String words) {
        Variant variant = Variants.of(words);
        // Icarus is far slower than Verilator, and an unknown value shows in the first frames.
        String bench = TestBench.of(variant, variant.defaultTop(), FRAMES_IN_ICARUS);
        assertThat(Icarus.run(List.of(bench, Variants.verilog(variant)))).startsWith("PASS");
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("io.harqgen.sim.Variants#slowCorners")
    void slowCornersMeetTheSame(String words, CoSimulation.Verifier verifier) {
        matchesItsModelAndItsDataSheetWhenAReadDuringAWriteGivesJunk(words, verifier);
        passesVerilatorLint(words);
        showsNoUnknownValueInIcarus(words);
    }

    @ParameterizedTest
    @MethodSource(DEFAULTS)
    void randomFramesMeetEveryValueOfEachSmallSetting(String core) {
        Variant variant = Variants.of(core);
        RandomFrames source = variant.randomFrames(1, 0);
        List<Frame> frames = IntStream.range(0, Verification.DEFAULT_FRAMES)
                .mapToObj(i -> source.next().input())
                .toList();
        for (Setting<?> setting : variant.format().settings()) {
            long values = setting.domain().codes().stream()
                    .mapToLong(Domain.Run::size)
                    .sum();
            long met =
                    frames.stream().map(frame -> frame.code(setting)).distinct().count();
            assertThat(met).as(setting.name()).isGreaterThanOrEqualTo(values <= 64 ? values : 20);
        }
    }

    @ParameterizedTest
    @MethodSource(DEFAULTS)
    void theSmallConfigurationThatProveTakesCanBeBuilt(String core) {
        Variant usual = Variants.of(core);
        assertThat(Variants.verilog(usual.definition().configure(usual.core().smallConfiguration())))
                .contains("endmodule");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void readsNoFieldThatHidesAnother(String words) {
        assertThat(Variants.of(words).doubts()).isEmpty();
    }

    private static String withJunkOnCollision(String module) {
        String text = module;
        for (MatchResult ram : Pattern.compile("no_rw_check \\*\\) reg \\S+ (\\w+)")
                .matcher(module)
                .results()
                .toList()) {
            Matcher write = Pattern.compile("(?:if \\((\\S+)\\)(?: begin)?)?\\s+" + ram.group(1) + "\\[(\\w+)] <=")
                    .matcher(module);
            Matcher read =
                    Pattern.compile("<= (" + ram.group(1) + "\\[(\\w+)]);").matcher(module);
            assertThat(write.find() && read.find())
                    .as("the ports of " + ram.group(1))
                    .isTrue();
            text = text.replace(
                    read.group(),
                    ("<= %s && %s == %s ? ~%s : %s; // " + JUNK)
                            .formatted(
                                    Objects.requireNonNullElse(write.group(1), "1'b1"),
                                    write.group(2),
                                    read.group(2),
                                    read.group(1),
                                    read.group(1)));
        }
        return text;
    }
}
