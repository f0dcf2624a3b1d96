package io.harqgen.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No line of a file is lost unless it is plainly a comment, and no container is taken for samples. */
class NothingDroppedTest {
    @TempDir
    private Path folder;

    private static Cli mapped(String lines) {
        return Cli.withInput(lines.replace("~", "\n"), "run qam-mapper --in -");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            mod,in~#N/A,01~qpsk,10           @ line 2: mod: a cell holds a spreadsheet's error, '#N/A'
            mod;in~qpsk;10~#WERT!;01         @ line 3: mod: a cell holds a spreadsheet's error, '#WERT!'
            mod,in~qpsk,#SPILL!              @ line 2: in: a cell holds
            in~01~#DIV/0!                    @ line 3: in: a cell holds
            ~# mod,in~#NAME?,01~qpsk,10      @ line 3: mod: a cell holds
            mod,in~####,01                   @ line 2: mod:
            in=01~#REF! in=10                @ line 2: a cell holds
            in=01#NUM!                       @ line 1: a cell holds
            notes,mod,in~#1 try,qpsk,0z      @ line 2: in
            qpsk,01~mod,in~qpsk,10           @ line 1: a frame stands above the header
            A title~in=01~mod,in~qpsk,10     @ line 2: a frame stands above the header
            ,mod,in~0,qpsk,01~1,,            @ line 3: the row has no values
            """)
    void aLineThatMayBeDataIsRefused(String lines, String problem) {
        mapped(lines).assertRefused(problem);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "notes,mod,in~#1 first try,qpsk,01~second,qpsk,10",
                "notes,in,mod~# a short row,01~#N/A,10,qpsk",
                "notes,mod,in~# a comment, with commas, in it~a,qpsk,01~#~#notes,mod,in~b,qpsk,10",
                "# mod,in~qpsk,01~# qpsk,11~#qpsk,11~########~qpsk,10",
                "#NOTE! this is prose~#TODO~in=01 # NV~in=10 #N/A means nothing here"
            })
    void remarksAndCommentsLeaveEveryRow(String lines) {
        assertThat(mapped(lines).results()).isEqualTo(mapped("in=01~in=10").results());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"i,q~1,1~#NUM!,#NUM!~-1,-1", "# i,q~1,1~#NUM!,#NUM!", "1 1~#ZAHL! 2~3 3", "1,1~####,####~3,3"})
    void soIsASampleThatIsAnError(String lines) {
        Cli.withInput(lines.replace("~", "\n"), "run qam-demapper --in -").assertRefused("a spreadsheet's error");
    }

    static Stream<Arguments> containers() throws IOException {
        var gzip = new ByteArrayOutputStream();
        try (var stream = new GZIPOutputStream(gzip)) {
            stream.write(new byte[64]);
        }
        return Stream.of(
                Arguments.of(".npz", zip("arr_0.npy")),
                Arguments.of("xlsx", zip("[Content_Types].xml")),
                Arguments.of("zip archive", zip("capture.sc16")),
                Arguments.of("gzip", gzip.toByteArray()),
                Arguments.of("HDF5", padded("\u0089HDF\r\n\u001a\n")),
                Arguments.of(".mat", padded("MATLAB 5.0 MAT-file, Platform: GLNXA64")),
                Arguments.of(".mat", padded("MATLAB 7.3 MAT-file")),
                Arguments.of("WAV", padded("RIFF$\n\0\0WAVEfmt ")));
    }

    private static byte[] zip(String entry) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(new byte[64]);
        }
        return bytes.toByteArray();
    }

    private static byte[] padded(String start) {
        return Arrays.copyOf(start.getBytes(ISO_8859_1), 256);
    }

    @ParameterizedTest
    @MethodSource("containers")
    void aContainerIsNamedAndOnlyEverReadAsAPayloadThatIsAskedFor(String name, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("capture.sc16"), bytes);
        Cli.run("run qam-demapper --in", file).assertRefused(name);
        for (String options : List.of("", " --frame-size 2", " --format packed", " --format cf32 --scale 1")) {
            Cli.withBytes(bytes, "run qam-demapper --in -" + options).assertRefused(name);
        }
        Cli.withBytes(bytes, "run qam-mapper --in - --frame-size 8").assertRefused(name, "--format packed");
        assertThat(Cli.withBytes(bytes, "run qam-mapper --in - --frame-size 8 --format packed")
                        .results())
                .hasLineCount(bytes.length);
    }

    private Cli recording(String global) throws IOException {
        Files.write(folder.resolve("a.sigmf-data"), new byte[] {1, 1});
        Files.write(folder.resolve("real.bin"), new byte[] {-3, 5});
        Files.writeString(
                folder.resolve("a.sigmf-meta"),
                "{\"global\": {\"core:datatype\": \"ci8\", " + global.replace('\'', '"') + "}}");
        return Cli.run("run qam-demapper --in", folder.resolve("a.sigmf-meta"));
    }

    @Test
    void aSigmfRecordingIsWhatItsDescriptionSays() throws IOException {
        assertThat(recording("'core:dataset': 'real.bin'").results()).isEqualToIgnoringNewLines("llr=-3,5");
        assertThat(recording("'core:extensions': [{'name': 'antenna', 'optional': true}]")
                        .results())
                .isEqualToIgnoringNewLines("llr=1,1");
        recording("'core:dataset': 'gone.bin'").assertRefused("gone.bin");
        recording("'core:dataset': '../real.bin'").assertRefused("in the same folder");
        recording("'core:extensions': [{'name': 'packed', 'optional': false}]").assertRefused("the extension 'packed'");
        recording("'core:metadata_only': true").assertRefused("no samples");
    }

    @Test
    void samplesSuitACoreWhoseOtherInputsTakeNoPacket() {
        Path llrs = folder.resolve("llrs.npy");
        Cli.withInput("i=9,9,9,9 q=9,9,9,9", "run qam-demapper --in - --out", llrs)
                .results();
        String receiver = "run nr-sch-rx -p soft=external -p a=8 -p bg=2";
        assertThat(Cli.run(receiver + " -p new=1 --in", llrs).results())
                .isEqualTo(Cli.withInput("llr=9,9,9,9,9,9,9,9", receiver + " --in -")
                        .results());
        Cli.run("run multiplexer --in", llrs).assertRefused("use a frame file");
    }
}
