package io.harqgen.fpga;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.tool.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The table in the manual is also the bound on each variant's size. */
class ResourceTableTest {
    private static final Pattern ROW = Pattern.compile("\\| `([^`]+)` \\| (\\d+) \\| \\d+ \\| (\\d+) \\|");

    /** A variant of more LUTs takes too long to synthesize for CI. */
    private static final int MOST_LUTS_IN_CI = 500;

    static List<Arguments> smallRows() throws IOException {
        return rows(luts -> luts <= MOST_LUTS_IN_CI);
    }

    static List<Arguments> largeRows() throws IOException {
        return rows(luts -> luts > MOST_LUTS_IN_CI);
    }

    private static List<Arguments> rows(IntPredicate hasSize) throws IOException {
        String page = Files.readString(Path.of(System.getProperty("harqgen.root"), "docs", "resources.md"));
        List<MatchResult> rows = ROW.matcher(
                        page.substring(page.indexOf("### ice40-hx8k"), page.indexOf("### ice40-up5k")))
                .results()
                .toList();
        assertThat(rows.stream().map(row -> row.group(1)))
                .containsAll(Catalogue.all().stream().map(CoreDefinition::name).toList());
        return rows.stream()
                .filter(row -> hasSize.test(Integer.parseInt(row.group(2))))
                .map(row -> Arguments.of(row.group(1), Integer.parseInt(row.group(2)), Integer.parseInt(row.group(3))))
                .toList();
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("largeRows")
    void theLargeVariantsMeetTheSame(String command, int luts, int brams) {
        blockRamsAreUnchangedAndLutsWithinATenth(command, luts, brams);
    }

    @ParameterizedTest
    @MethodSource("smallRows")
    void blockRamsAreUnchangedAndLutsWithinATenth(String command, int luts, int brams) {
        List<String> words = List.of(command.split(" -p ", -1));
        Map<String, String> choices = words.stream()
                .skip(1)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Usage usage = Estimate.of(Catalogue.find(words.get(0)).configure(choices), Target.ICE40_HX8K, 0, Progress.NONE)
                .usage();
        String fix = "; if that is meant, run scripts/regenerate --resources";
        assertThat(usage.brams()).as("block RAMs" + fix).isEqualTo(brams);
        assertThat(usage.luts()).as("LUTs" + fix).isLessThanOrEqualTo(luts * 11 / 10);
    }
}
