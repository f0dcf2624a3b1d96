package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.nr.Allocation;
import io.harqgen.model.nr.BufferLimit;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.Mcs;
import io.harqgen.model.nr.McsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What firmware gets with a receiver: the header's arithmetic, and the example that serves a cell. */
class CellExportTest {
    private static final String COMPILE =
            "gcc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror figures.c && ./a.out";

    @TempDir
    Path folder;

    private final List<String> calls = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    @Test
    void theHeaderFindsTheSettingsOfAnyMcs() throws IOException, InterruptedException {
        var random = new Random(1);
        for (int draw = 0; draw < 1500; draw++) {
            var table = new McsTable(random.nextInt(1, McsTable.NAMES.size() + 1));
            int index = random.nextInt(table.schemes().size());
            Mcs mcs = table.get(index);
            var allocation = new Allocation(
                    1 + random.nextInt(275 >> random.nextInt(8)), random.nextInt(12, 169), random.nextInt(1, 5));
            CodeBlocks blocks = mcs.blocks(allocation);
            var limit = new BufferLimit(
                    BufferLimit.MODULATIONS.get(draw % 3), allocation.layers(), allocation.resourceBlocks());
            int bits = mcs.mod().bits();
            expect(bits, "mcs_bits", table.number(), index);
            expect(mcs.rate(), "mcs_rate", table.number(), index);
            expect(Modulations.code(mcs.mod()), "mod_code", bits);
            expect(
                    blocks.a(),
                    "transport_bits",
                    bits,
                    mcs.rate(),
                    allocation.resourceBlocks(),
                    allocation.dataSymbols(),
                    allocation.layers());
            int graph = Integer.parseInt(blocks.graph().toString());
            expect(graph, "graph", blocks.a(), mcs.rate());
            expect(
                    limit.nref(blocks),
                    "nref",
                    blocks.a(),
                    graph,
                    limit.highest().bits(),
                    limit.resourceBlocks(),
                    limit.layers());
        }
        expect(0, "mcs_bits", 1, 29);
        expect(0, "mcs_rate", 0, 0);
        assertHeaderAgrees("nr-sch-tx -p max-a=8");
    }

    @Test
    void theHeaderAndTheCommandGiveTheSameDeadline() throws IOException, InterruptedException {
        String variant = "-p soft=memory -p rule=adjusted -p lanes=8 -p max-a=30504";
        for (int mcs = 0; mcs < 28; mcs += 9) {
            int rv = mcs % 4;
            String printed = Cli.run(
                            "nr-settings --mcs %d --rb 30 --rv %d -p iterations=7 %s".formatted(mcs, rv, variant))
                    .results();
            ToIntFunction<String> figure =
                    key -> Integer.parseInt(printed.replaceAll("(?s).*\\b" + key + "=(\\d+).*", "$1"));
            expect(
                    figure.applyAsInt("worst-clocks"),
                    "worst_clocks",
                    figure.applyAsInt("a"),
                    figure.applyAsInt("bg"),
                    new McsTable(1).get(mcs).mod().bits(),
                    figure.applyAsInt("length"),
                    rv,
                    0,
                    7,
                    1,
                    rv == 0 ? 1 : 0);
        }
        expect(0, "worst_clocks", 24, 2, 0, 120, 0, 0, 7, 1, 1);
        assertHeaderAgrees("nr-sch-rx " + variant);
    }

    @Test
    void aSmallCellGetsEveryBlockOnce() throws IOException, InterruptedException {
        assertThat(served("lte-sch-rx -p max-a=200 -p processes=64 -p stored-bits=4", "slots=60"))
                .contains("4 terminals of 16 processes, 60 slots");
    }

    @Tag("long")
    @Test
    void aWholeCellGetsEveryBlockOnce() throws IOException, InterruptedException {
        assertThat(served("nr-sch-rx -p processes=512 -p memory-base=0x80000000", ""))
                .contains("32 terminals of 16 processes, 200 slots");
    }

    /** Builds the example as its README says. */
    private String served(String core, String arguments) throws IOException, InterruptedException {
        Cli.run("export " + core + " -p soft=memory -p status=full --bus axi -o", folder)
                .results();
        String build = Files.readAllLines(folder.resolve("README.txt")).stream()
                .filter(line -> line.endsWith(" cell-example.cpp"))
                .findFirst()
                .orElseThrow();
        var shell = new Commands(folder);
        shell.run(0, build);
        shell.run(2, "./cell terminals=65");
        String report = shell.run(0, "./cell " + arguments);
        assertThat(report)
                .containsPattern("blocks: (\\d+) sent, \\1 delivered, each once")
                .containsPattern("with [1-9]\\d* NACKs, [1-9]\\d* repeated ACKs and [1-9]\\d* flushed")
                .containsPattern("memory: [1-9]\\d* bytes read");
        return report;
    }

    private void expect(long value, String function, int... arguments) {
        calls.add("printf(\"%%u\\n\", (unsigned)core_%s(%s));"
                .formatted(
                        function,
                        Arrays.stream(arguments).mapToObj(Integer::toString).collect(Collectors.joining(", "))));
        expected.add(Long.toString(value));
    }

    private void assertHeaderAgrees(String core) throws IOException, InterruptedException {
        Cli.run("export " + core + " --name core -o", folder).results();
        Files.writeString(
                folder.resolve("figures.c"),
                "#include <stdio.h>\n#include \"core.h\"\nint main(void) {\n" + String.join("\n", calls)
                        + "\nreturn 0;\n}\n");
        assertThat(new Commands(folder).run(0, COMPILE).lines()).isEqualTo(expected);
    }
}
