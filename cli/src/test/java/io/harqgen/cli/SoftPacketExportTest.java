package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an export gives for a receiver whose soft buffer is outside. */
class SoftPacketExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"lte-sch-rx, nir, ", "nr-sch-rx, nref, 2"})
    void theHeaderGivesThePacketsLength(String core, String limit, @Nullable Integer graph)
            throws IOException, InterruptedException {
        Cli.run("export " + core + " -p soft=external -p max-a=1000 --name rx -o", folder)
                .results();
        Variant receiver = Catalogue.find(core).configure(Map.of("soft", "external", "max-a", "40000"));
        var calls = new StringBuilder();
        var expected = new ArrayList<String>();
        var random = new Random(1);
        while (expected.size() < 60) {
            int a = 8 * (1 + random.nextInt(1 << random.nextInt(13)))
                    - (core.startsWith("lte") ? random.nextInt(8) : 0);
            int places = random.nextBoolean() ? 0 : 2000 + random.nextInt(20_000);
            String line = "%s a=%d %s llr=%s"
                    .formatted(graph == null ? "" : "bg=" + graph, a, limit + "=" + places, "1,".repeat(63) + "1");
            try {
                Frame frame = receiver.format().parse(line).orElseThrow();
                expected.add(Integer.toString(receiver.newModel().apply(frame).get("soft-out").length));
                calls.append("printf(\"%%u\\n\", (unsigned)rx_soft_bytes(%d, %s%d));\n"
                        .formatted(a, graph == null ? "" : graph + ", ", places));
            } catch (InputException noLegalSize) {
                assertThat(noLegalSize).hasMessageContaining(Integer.toString(a));
            }
        }
        Files.writeString(
                folder.resolve("sizes.c"),
                "#include <stdio.h>\n#include \"rx.h\"\nint main(void) {\n" + calls + "return 0;\n}\n");
        assertThat(new Commands(folder)
                        .run(0, "gcc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror sizes.c && ./a.out")
                        .lines())
                .isEqualTo(expected);
    }

    /** No first frame has a packet on s_axis_soft. */
    @Test
    void theExportedBenchReplaysAnExternalBuffer() throws IOException {
        String export = "export nr-sch-rx -p soft=external -p max-zc=6 -p lanes=2 --name rx ";
        Cli.run(export + "-o", folder).results();
        assertThat(Files.readString(folder.resolve("rx_tb.v"))).contains("s_axis_soft.beats[0]");
        Cli.run(export + "-p new=1 -o", folder).assertRefused("no frame has a beat on s_axis_soft");
    }
}
