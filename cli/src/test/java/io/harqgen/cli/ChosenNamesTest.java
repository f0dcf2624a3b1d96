package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names that users choose. */
class ChosenNamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"clk", "rst", "error", "s_axis_tdata", "bool"})
    void aModuleNameThatAToolRejectsIsRefused(String name, @TempDir Path folder) {
        for (String command : List.of("generate", "export")) {
            Cli.run(command + " crc-attach --name " + name + " -o", folder).assertRefused("choose another module name");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"_x-1", "", "a.b"})
    void aSchemesNameIsWhatIsWrong(String name) {
        Cli.run("link nr --esn0 1 --scheme " + name + "=rv:0").assertRefused("'" + name + "' cannot name a scheme");
    }
}
