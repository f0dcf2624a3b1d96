package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code export --model} writes, used as its README says. */
class LibraryExportTest {
    @TempDir
    Path folder;

    @Test
    void theExamplesInCAndSystemVerilogPrintTheModelsResult() throws IOException, InterruptedException {
        Commands model = exported("qam-demapper");
        String expected = expected();

        assertThat(model.run(0, "make -s -j 2 OPT=-O0 CFLAGS='-pedantic -Wall -Wextra -Wconversion -Werror' c"))
                .isEqualTo(expected);
        assertThat(model.run(0, "make -s dpi")).startsWith(expected);
        model.run(0, "g++ -fsyntax-only -Wall -Wextra -Werror -x c++ top_model.h");
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"qam-demapper", "crc-check", "hop-permutation", "ctc-harq-tx -p sizes=24,96"})
    void soDoesTheOneInOctave(String variant) throws IOException, InterruptedException {
        assertThat(exported(variant).run(0, "make -s -j 2 OPT=-O0 octave")).isEqualTo(expected());
    }

    @Tag("long")
    @Test
    void octaveKeepsTheStateAndRefusesWhatItWouldHaveToRound() throws IOException, InterruptedException {
        Commands model = exported("ctc-rx -p sizes=24");
        Files.writeString(folder.resolve("model/trial.m"), """
                1;
                function show(varargin)
                  try
                    disp(top_model(varargin{:}).a(1));
                  catch problem
                    disp(problem.message);
                  end
                end

                show('n=24', 'llr', [9; 0]);
                show('n=24 new=0', 'llr', [0.5 0]);
                show('n=24 new=0', 'llr', eye(2));
                show('n=24 new=0', 'llr', [1i 0]);
                show('n=24 new=0', 'llr', [999 0]);
                show('n=24 new=0', 'llr', [true false]);
                clear top_model
                show('n=24 new=0', 'llr', [1 0]);
                show();
                """);

        assertThat(model.run(0, "make -s -j 2 top_model.mex && octave-cli --no-init-file --no-history trial.m")
                        .lines())
                .zipSatisfy(
                        List.of(
                                "9",
                                "whole numbers",
                                "vector",
                                "real",
                                "999 is out of range",
                                "10",
                                "refuses",
                                "give the settings"),
                        (line, phrase) -> assertThat(line).contains(phrase));
    }

    @Test
    void withoutTheOptionThereIsNoSuchFolder() {
        Cli.run("export qam-mapper -o", folder).results();
        assertThat(folder.resolve("model")).doesNotExist();
        assertThat(folder.resolve("README.txt")).content().doesNotContain("--model");
    }

    private Commands exported(String variant) {
        Cli.run("export " + variant + " --name top --model -o", folder).results();
        assertThat(folder.resolve("README.txt")).content().contains(" --model -o .", "model/");
        return new Commands(folder.resolve("model"));
    }

    private String expected() throws IOException {
        String expected = Files.readString(folder.resolve("model/README.txt"))
                .replaceFirst("(?s).*must print:\n\n(.*?\n)\n.*", "$1")
                .replaceAll("(?m)^  ", "");
        assertThat(expected).containsPattern("^[a-z]+ = -?\\d");
        return expected;
    }
}
