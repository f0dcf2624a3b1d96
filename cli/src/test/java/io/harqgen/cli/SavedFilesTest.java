package io.harqgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Exit;
import io.harqgen.model.frame.Field;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors, spreadsheets and radio tools save them. */
class SavedFilesTest {
    private static final String RUN = "run rearranger --in -";
    private static final String RESULTS = "out=11010011\nout=01\n";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mod=16qam rearrange=c2 in=10110000\nin=01\n",
                "# caf\u00e9\r\n\r\nMOD = 16-QAM\tRearrange= C2  In =1011_0000\r\n\r\nin=01",
                "mod=QAM16 rearrange=c2 inverse=0x0 in=0xB0\rinverse=FALSE in=\"01\"\r",
                "mod,rearrange,in,Remarks\n16qam,c2,10110000,first\n,,01,\n",
                "Test frames;;\r\n;;\r\n\"Mod\";\"Rearrange\";\"In\";\r\n16 QAM; c2 ;\"10110000\";\r\n;;;\r\nqpsk;none;'01;\r\n",
                "sep=,\nin,mod,rearrange\n=\"10110000\",16qam,c2\n01\n",
                "Frames for mod=16qam\nmod\trearrange\tin\tout\n16qam\tc2\t10110000\t11010011\n\t\t01\t\n"
            })
    void everyFormGivesTheSameResultInEveryEncoding(String text) {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertThat(Cli.withBytes(text.getBytes(Charset.forName(charset)), RUN)
                            .results())
                    .isEqualTo(RESULTS);
            assertThat(Cli.withBytes(("\uFEFF" + text).getBytes(Charset.forName(charset)), RUN)
                            .results())
                    .isEqualTo(RESULTS);
        }
        assertThat(Cli.withBytes(text.getBytes(Charset.forName("windows-1252")), RUN)
                        .results())
                .isEqualTo(RESULTS);
    }

    @Test
    void listsAndKeysMayBeSpeltLoosely() {
        String plain =
                Cli.withInput("seed=16 in=10,11,12", "run hop-mapper --in -").results();
        assertThat(Cli.withInput("seed = 0x10 in = 10, 11 ,0xC", "run hop-mapper --in -")
                        .results())
                .isEqualTo(plain);
        assertThat(Cli.withInput("seed,in\n16,\"10, 11,12\"", "run hop-mapper --in -")
                        .results())
                .isEqualTo(plain);
        assertThat(Cli.withInput("Mode=Repeat E_INI=1 e_plus=1 e_minus=1 in=10", "run rate-matcher --in -")
                        .results())
                .isEqualTo("out=1100\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mod,in/qpsk,1.01E+23   | line 2: in: '1.01E+23' is a number that a spreadsheet has rounded
            mod;in/qpsk;1,01E+23   | line 2: in: '1,01E+23' is a number that a spreadsheet has rounded
            title/mood,in/qpsk,01  | line 2: unknown key 'mood'; did you mean 'mod'?
            in,IN/01,01            | line 1: 'in' heads two columns
            mod,in/qpsk,01,1       | line 2: column 3 holds '1' but has no heading
            mod,in/qpsk,"01        | line 2: the quotes do not pair up
            in=01/in=01 IN=10      | line 2: 'in' is given twice
            0101/bits              | line 1: '0101' is not key=value
            """)
    void aRefusalGivesTheLineAndTheField(String lines, String message) {
        Cli.withInput(lines.replace('/', '\n'), RUN).assertRefused("standard input, " + message);
    }

    @Test
    void rawBytesAreCutIntoFrames() {
        byte[] bytes = {(byte) 0xB0, 0x5F, (byte) 0xC0};
        String swap = "run partial-swap -p part=none --in - --frame-size";
        assertThat(Cli.withBytes(bytes, swap + " 9").results()).isEqualTo("out=101100000\nout=101111111\n");
        assertThat(Cli.withBytes(bytes, swap + " 24 --lsb-first").results())
                .isEqualTo("out=000011011111101000000011\n");
        Cli.withBytes(bytes, swap + " 16").assertRefused("frame 2", "ends after 8 of the frame's 16");
        assertThat(Cli.withBytes(new byte[] {5, 0, -7, -1}, "run qam-demapper --in - --frame-size 1")
                        .results())
                .isEqualTo("llr=5,-7\n");
        Cli.withBytes(new byte[] {1, 2, 0, 3}, RUN).assertRefused("--frame-size");
    }

    @Test
    void aDesignFileMayBeSpeltLoosely() throws IOException {
        Path design = Files.write(
                folder.resolve("design.yaml"),
                "\uFEFF# caf\u00e9\r\nCores:\r\n\t- Core: QAM_Mapper\r\n\t  Parameters: {IQ_Bits: 0xC, mod: QAM16}\r\n"
                        .getBytes(StandardCharsets.UTF_16LE));
        assertThat(Cli.run("describe", design).results()).contains("qam-mapper -p iq-bits=12 -p mod=16qam");
    }

    @Test
    void limitsAreRefusedAtOnce() throws IOException {
        Cli.withInput("in=0x" + "0".repeat(Field.MOST_ITEMS / 4 + 1), RUN).assertRefused("more than 16777216 items");
        Cli.run("describe", Files.writeString(folder.resolve("deep.yaml"), "cores: " + "[".repeat(5000)))
                .assertRefused("deep.yaml", "Nesting Depth");
        Cli.run("describe", Files.writeString(folder.resolve("loop.yaml"), "cores: &a [{chain: *a}]"))
                .assertRefused("loop.yaml, line 1");
    }

    /** Cuts, repeats and foreign bytes in real files; the seed is fixed. */
    @Test
    void anyDamageGivesAResultOrACleanError() throws IOException {
        var random = new Random(1);
        byte[] design = Files.readAllBytes(Cli.ROOT.resolve("examples/chain.yaml"));
        for (int trial = 0; trial < 300; trial++) {
            Cli run = switch (trial % 3) {
                case 0 ->
                    Cli.withBytes(
                            damaged("mod=16qam rearrange=c2 in=0xB0 out=11010011\nin=01\n".getBytes(UTF_8), random),
                            RUN);
                case 1 ->
                    Cli.withBytes(damaged("x\nmod;\"in\";inverse\n16qam;\"1011\";1\n".getBytes(UTF_8), random), RUN);
                default -> Cli.run("describe", Files.write(folder.resolve("damaged.yaml"), damaged(design, random)));
            };
            assertThat(run.status()).as(run.err()).isLessThanOrEqualTo(Exit.BAD_INPUT);
        }
    }

    private static byte[] damaged(byte[] original, Random random) {
        byte[] special = "=,;:\"'#[]{}&*!~-\n\t \\0\u00ff".getBytes(StandardCharsets.ISO_8859_1);
        byte[] bytes =
                Arrays.copyOf(original, random.nextInt(4) == 0 ? random.nextInt(1, original.length) : original.length);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? special[random.nextInt(special.length)] : (byte) random.nextInt();
        }
        return bytes;
    }
}
