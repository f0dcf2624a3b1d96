package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Exit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers and tables as people and their tools write them. In a file, / stands for a new line. */
class WrittenNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            qam-demapper | i,q/5.000000000000000000e+00,-1.200000000000000000e+01 | i=5 q=-12
            qam-demapper | "# taken today/# i,q/5,-12/3,4"                        | i=5 q=-12/i=3 q=4
            qam-demapper | "# q,i/i,q/5,-12"                                      | i=5 q=-12
            qam-mapper   | ,mod,in/0,16qam,0x2D/1,qpsk,0x6                        | mod=16qam in=0x2D/in=0x6
            qam-mapper   | Unnamed: 0,in/0,0x6                                    | in=0x6
            crc-attach   | length=10 in=0xB380                                    | in=1011001110
            crc-attach+crc-check | length=10 in=0xB38 out=0xB380                  | in=1011001110
            """, quoteCharacter = '"')
    void aFileGivesWhatItsPlainFormGives(String core, String written, String plain) {
        assertThat(run(core, written).results())
                .isNotEmpty()
                .isEqualTo(run(core, plain).results());
    }

    @ParameterizedTest
    @CsvSource({"nr-rate-matcher, 0", "nr-rate-matcher, 20", "nr-rate-matcher+qam-mapper, 0"})
    void aCodeWordMayBePaddedAndItsFillersEndTheInformation(String core, int filler) {
        String settings = "bg=2 zc=3 length=60 filler=" + filler;
        String start = " filler-start=" + (24 - filler);
        String bits = " in=" + "110100".repeat(25);
        assertThat(run(core, settings + " in=0x" + "D34".repeat(12) + "D0").results())
                .isEqualTo(run(core, settings + start + bits).results());
    }

    @ParameterizedTest
    @CsvSource({"0xB39", "0xB38000", "101100111000"})
    void onlyAFewZerosInHexArePadding(String longer) {
        run("crc-attach", "length=10 in=" + longer).assertRefused("but the data makes it");
        assertThat(run("crc-attach+crc-check", "in=1011001110 out=" + longer).status())
                .isEqualTo(Exit.CHECK_FAILED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            qam-demapper | i,q/7.5e+00,1   | is not a whole number
            qam-demapper | i,q/-1.2E+04,1  | a spreadsheet has rounded
            qam-mapper   | in/1.01E+02     | a spreadsheet has rounded
            qam-mapper   | ,in/16qam,0x2D  | has no heading
            """)
    void aNumberThatMayBeWrongIsRefused(String core, String written, String reason) {
        run(core, written).assertRefused(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            link ctc --bits 48 --json --frames 1e1 --seed 1_000 --esn0 -2:0 | link ctc --bits 48 --json --frames 10 --seed 1000 --esn0 -2,-1,0
            describe hop-mapper -p max-m=2.5e2                              | describe hop-mapper -p max-m=250
            """)
    void anOptionGivesWhatItsPlainFormGives(String typed, String plain) {
        assertThat(Cli.run(typed).results()).isEqualTo(Cli.run(plain).results());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            verify qam-mapper --frames 2.5      | '2.5' is not a whole number
            link ctc --esn0 0 --frames 1e-1     | '1e-1' is not a whole number
            verify qam-mapper --seed 1e30       | '1e30' is too large
            describe hop-mapper -p max-m=2.55e1 | is not a whole number
            link ctc --esn0 2:-2                | never reaches its end
            """)
    void anOptionThatIsNoSuchNumberIsRefused(String command, String reason) {
        Cli.run(command).assertRefused(reason);
    }

    private static Cli run(String core, String file) {
        return Cli.withInput(file.replace('/', '\n'), "run " + core + " --in -");
    }
}
