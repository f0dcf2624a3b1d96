package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.testbench.Icarus;
import io.harqgen.hdlgen.tool.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Runs both ends of examples/conversion-return.v in Icarus, in front of conversion-tx. */
class ReturnLinkExampleTest {
    @Test
    void eachListSteersTheConverterAndALostOneChangesNothing() throws IOException {
        Design design = Design.read(Cli.ROOT.resolve("examples/conversion-return.yaml"), Catalogue::find);
        var sources = new ArrayList<>(List.of(
                Files.readString(Cli.ROOT.resolve("examples/conversion-return.v")),
                Resources.fill(ReturnLinkExampleTest.class, "return_tb.v", Map.of()),
                Catalogue.find("conversion-tx").configure().verilog("converter")));
        List.of("list_coder", "return_mux", "return_demux", "list_decoder")
                .forEach(name -> sources.add(
                        design.entry("return", Optional.of(name)).variant().verilog(name)));
        List<String> lines = Icarus.run(sources).lines().toList();
        assertThat(lines)
                .filteredOn(line -> line.startsWith("frame"))
                .containsExactly("frame 0000000f", "frame 00030070", "frame 00030070", "frame 00000000");
        assertThat(lines).filteredOn(line -> line.startsWith("data")).hasSize(4).containsOnly("data 8888888888888888");
    }
}
