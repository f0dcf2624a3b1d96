package io.harqgen.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.files.samples.FileFormat;
import io.harqgen.cli.files.samples.InputFile;
import io.harqgen.cli.files.samples.SampleOptions;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files that radio tools write, through {@code run}. */
class SampleFilesTest {
    /** At its defaults, QPSK's soft bits are the samples. */
    private static final String DEMAP = "run qam-demapper --in";

    private static final String COPY_BITS = "run partial-swap -p part=none --in";
    private static final String BITS = "101100000101111111000011";
    private static final int[] SAMPLES = {5, -7, 12, 3, -9, -1, 0, 6, 2, -4, 8, -3};
    private static final String SOFT = "llr=5,-7,12,3,-9,-1,0,6,2,-4,8,-3\n";
    private static final List<String> REAL = List.of("packed", "text", "mem", "i8", "i16", "f32", "npy", "sigmf");
    private static final List<String> COMPLEX = List.of("sc8", "sc16", "cf32");

    @TempDir
    private Path folder;

    @Test
    void aCaptureInEachFormatGoesThroughAReceiveChain() {
        String payload = "0x5AC3961E0FD2";
        String chain =
                "run qam-demapper+ctc-rx+ctc-decoder -p iq-bits=4 -p unit=1 -p sizes=24 -p n=24 -p mod=qpsk --in";
        String expected = Cli.withInput("in=" + payload, COPY_BITS + " -").results();
        for (FileFormat format : FileFormat.values()) {
            if (format != FileFormat.UNPACKED) {
                Path capture = folder.resolve("capture-" + format);
                String send = "run ctc-tx+qam-mapper --in - --out-format " + format + " --out";
                Cli.withInput("in=" + payload, send, capture).results();
                assertThat(Cli.run(chain, capture, "--format", format, "--frame-size=72")
                                .results())
                        .as("%s", format)
                        .startsWith(expected.strip());
            }
        }
    }

    @Test
    void randomFramesComeBackFromEveryFormat() {
        var random = new Random(1);
        for (String format : Stream.concat(REAL.stream(), COMPLEX.stream()).toList()) {
            int size = 2 + random.nextInt(700);
            String frames = IntStream.range(0, 3)
                    .mapToObj(frame -> "in=" + joined(random.ints(6L * size, 0, 2)) + "\n")
                    .collect(Collectors.joining());
            Path file = folder.resolve("words-" + format);
            String map = "run qam-mapper -p mod=64qam --in -";
            String demap = "run qam-demapper -p mod=64qam -p iq-bits=4 -p unit=1 --in";
            Cli.withInput(frames, map + " --out", file, "--out-format", format).results();
            assertThat(Cli.run(demap, file, "--format", format, "--frame-size", size)
                            .results())
                    .as(format)
                    .isEqualTo(Cli.withInput(Cli.withInput(frames, map).results(), demap + " -")
                            .results());
        }
        for (String format : Stream.concat(REAL.stream(), Stream.of("unpacked")).toList()) {
            int size = 9 + 3 * random.nextInt(700);
            String frames = IntStream.range(0, 3)
                    .mapToObj(frame -> "in=" + joined(random.ints(size, 0, 2)) + "\n")
                    .collect(Collectors.joining());
            Path file = folder.resolve("bits-" + format);
            Cli.withInput(frames, COPY_BITS + " - --out", file, "--out-format", format)
                    .results();
            assertThat(Cli.run(COPY_BITS, file, "--format", format, "--frame-size", size)
                            .results())
                    .as(format)
                    .isEqualTo(frames.replace("in=", "out="));
        }
    }

    @Test
    void writtenBytesAreAsTheManualSays() throws IOException {
        assertThat(written("x.sc8", "")).isEqualTo("010303fd");
        assertThat(written("x.sc16", "")).isEqualTo("010003000300fdff");
        assertThat(written("x.cf32", " --scale 4")).isEqualTo("0000803e0000403f0000403f000040bf");
        assertThat(written("x.npy", "")).hasSize(2 * 132).startsWith("934e554d505901007600");
        assertThat(Files.readString(folder.resolve("x.npy"), ISO_8859_1)).contains("'<i1'", "(2,2,)");
        written("x.sigmf-data", "");
        assertThat(Files.readString(folder.resolve("x.sigmf-meta"))).contains("\"ci8\"");
    }

    @Test
    void bitsAreReadAsPeopleAndToolsWriteThem() throws IOException {
        String row = String.join(",", BITS.split("", 0));
        for (String text : List.of(
                BITS,
                row,
                "0xB05F_C3\r\n",
                row.replace(",", "\n"),
                "# saved\n" + row.replace(",", ".000e+00\r\n"),
                "[" + row.replace(",", " ").replace("0 1", "0\n 1") + "]")) {
            assertThat(quiet(COPY_BITS, file("bits.txt", text))).isEqualTo("out=" + BITS + "\n");
        }
        assertThat(quiet(COPY_BITS, file("bits.txt", BITS), "--frame-size", 12))
                .isEqualTo("out=101100000101\nout=111111000011\n");
        assertThat(quiet(COPY_BITS, file("bits.mem", "// bits\n@0 b0 /* two */ 5F\n@2 c3")))
                .isEqualTo("out=" + BITS + "\n");
        assertThat(quiet(COPY_BITS, file("rows.txt", "1 0 1\n0 0 1\n"))).isEqualTo("out=101\nout=001\n");
        assertThat(quiet(COPY_BITS, file("long.txt", "0x" + "B05FC3".repeat(400))))
                .isEqualTo("out=" + BITS.repeat(400) + "\n");
        assertThat(quiet(DEMAP, file("iq.txt", " (5.0e+00-7.0e+00j)\n12+3i\n"))).isEqualTo("llr=5,-7,12,3\n");
        assertThat(quiet(DEMAP, file("iq.csv", "q,i\n-7,5\n3,12\n"), "--frame-size", 2))
                .isEqualTo("llr=5,-7,12,3\n");
    }

    @Test
    void packedBitsOfSeveralFieldsAlternate() throws IOException {
        var random = new Random(3);
        List<String> streams =
                Stream.generate(() -> joined(random.ints(44, 0, 2))).limit(3).toList();
        byte[] bytes = new byte[17];
        for (int bit = 0; bit < 3 * 44; bit++) {
            bytes[bit / 8] |= (byte) ((streams.get(bit % 3).charAt(bit / 3) - '0') << (7 - bit % 8));
        }
        String match = "run lte-rate-matcher -p rv=0 -p length=132 -p ncb=192 --in";
        String line = "d0=" + streams.get(0) + " d1=" + streams.get(1) + " d2=" + streams.get(2);
        assertThat(quiet(match, file("coded", bytes), "--frame-size", 44))
                .isEqualTo(Cli.withInput(line, match + " -").results());
    }

    @Test
    void numpyArraysOfAnyTypeAndOrderAreRead() throws IOException {
        for (String type : List.of("|i1", "<i2", ">i2", ">i4", "<i8", "<f4", ">f8", "<c8", ">c16")) {
            String shape = type.contains("c") ? "6," : "6, 2";
            assertThat(quiet(DEMAP, file("array", npy(type, false, shape, stored(type, SAMPLES)))))
                    .as(type)
                    .isEqualTo(SOFT);
        }
        byte[] fortran = npy("<i2", true, "2, 3, 2", stored("<i2", 5, 0, 12, 2, -9, 8, -7, 6, 3, -4, -1, -3));
        String twoFrames = "llr=5,-7,12,3,-9,-1\nllr=0,6,2,-4,8,-3\n";
        assertThat(quiet(DEMAP, file("array", fortran))).isEqualTo(twoFrames);
        assertThat(Cli.withBytes(fortran, DEMAP + " -").results()).isEqualTo(twoFrames);
        assertThat(quiet(DEMAP, file("half", npy("<f2", false, "2,", stored("<i2", 0x4500, 0xC700)))))
                .isEqualTo("llr=5,-7\n");
        assertThat(quiet(COPY_BITS, file("flags", npy("|b1", false, "3,", new byte[] {1, 0, 1}))))
                .isEqualTo("out=101\n");
    }

    @Test
    void floatsAskForAScaleAndClippedSamplesAreCounted() throws IOException {
        ByteBuffer floats = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
        floats.putFloat(0.6f).putFloat(-0.9f).putFloat(0.3f).putFloat(1e6f);
        Path data = file("take.sigmf-data", floats.array());
        Path meta = file("take.sigmf-meta", "{\"global\": {\"core:datatype\": \"cf32_le\"}}");
        Cli.run(DEMAP, data).assertRefused("0.6 is not a whole number", "--scale");
        Path report = folder.resolve("report.json");
        Cli scaled = Cli.run(DEMAP, meta, "--scale", 10, "--report", report);
        assertThat(scaled.results()).isEqualTo("llr=6,-9,3,31\n");
        assertThat(scaled.err()).contains("1 of 4 samples were clipped");
        assertThat(Cli.parse(Files.readString(report)).get("clipped").asInt()).isEqualTo(1);
        assertThat(quiet(DEMAP, file("take.csv", "i,q\n0.6,-0.9\n0.3,1.2\n"), "--scale", 10))
                .isEqualTo("llr=6,-9,3,12\n");
        assertThat(Cli.run(DEMAP, data, "--scale", 1e-9).err()).contains("every sample rounds to 0");
        Cli narrow = Cli.withInput("in=00", "run qam-mapper -p iq-bits=16 --in - --out", folder.resolve("x.sc8"));
        assertThat(narrow.err()).contains("2 of 2 samples were clipped");
    }

    @Test
    void bytesThatLookLikeAnotherFormatGetAWarning() throws IOException {
        byte[] unpacked = stored("|i1", BITS.chars().map(digit -> digit - '0').toArray());
        assertThat(quiet(COPY_BITS, file("bits.bin", unpacked), "--format", "unpacked"))
                .isEqualTo("out=" + BITS + "\n");
        assertThat(Cli.withBytes(unpacked, COPY_BITS + " - --frame-size 24").err())
                .contains("warning", "--format unpacked");
        assertThat(Cli.withInput(BITS, COPY_BITS + " - --frame-size 24").err()).contains("--format text");
        assertThat(Cli.withBytes(stored("<f4", SAMPLES), DEMAP + " - --frame-size 4")
                        .err())
                .contains("--format f32 or cf32");
        assertThat(Cli.withBytes(stored("<i2", 1, 2, 3, 4), DEMAP + " - --format cf32 --scale 1")
                        .err())
                .contains("look like integers");
        assertThat(Cli.run(DEMAP, file("narrow.mem", "05 f9")).err()).contains("narrower than the 16 bits of q");
        assertThat(quiet(DEMAP, file("iq.sc16", stored("<i2", SAMPLES)))).isEqualTo(SOFT);
    }

    @Test
    void damagedFilesAreRefusedBeforeAnyResult() throws IOException {
        byte[] data = stored("<i2", SAMPLES);
        refused(file("a.npy", npy("<i2", false, "14,", data)), "promises 28 bytes", "cut off after 24");
        refused(file("b.npy", npy("<i2", false, "99999999999, 99999999999", data)), "absurd shape");
        refused(file("c.npy", npy("|O", false, "12,", data)), "not a plain number");
        refused(file("d.npy", npy("<i2", false, "2, 6", data)), "transpose");
        refused(file("e.sc16", Arrays.copyOf(data, 23)), "ends inside a number");
        refused(file("f.sc16", Arrays.copyOf(data, 22)), "cut off");
        refused(file("g.cf32", stored("<i4", 0, 0x7FC00000)), "q: position 0", "NaN");
        refused(file("h.txt", "0,5;0,7\n"), "a point for decimals");
        refused(file("i.txt", "[1 2 3 4"), "brackets");
        refused(file("m.txt", "1,(2)\n"), "'(2)' is not a plain");
        refused(file("n.txt", "#DIV/0!,2\n3,4\n"), "spreadsheet's error");
        refused(file("o.txt", "1,2\n,3\n,4\n"), "a cell is empty");
        refused(file("p.txt", "1,2\n3,\n4,\n"), "missing number");
        refused(file("j.mem", "01 02\n@5 03 04"), "line 2", "address");
        refused(file("k.mem", "01 xx"), "no x or z");
        refused(file("l.sigmf-data", data), "l.sigmf-meta");
    }

    @Test
    void aFailedRunLeavesTheOldResults() throws IOException {
        Path out = file("kept.i8", "old");
        Cli.withInput("in=101\nin=12\n", COPY_BITS + " - --out", out).assertRefused("line 2");
        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.i8");
    }

    @Test
    void mangledFilesGiveAResultOrAMessage() throws IOException {
        var random = new Random(2);
        file("f.sigmf-data", stored("<i2", SAMPLES));
        List<Path> files = List.of(
                file("f.npy", npy("<f4", true, "6, 2", stored("<f4", SAMPLES))),
                file("f.txt", "# iq\n[[5.0e+00, -7], [0x3, 1]]\n(1+2j)\n"),
                file("f.mem", "@0 05 /* q */ f9\n// next\n0_c 03\n"),
                file("f.cf32", stored("<f4", SAMPLES)),
                file("f.sigmf-meta", "{\"global\":{\"core:datatype\":\"ci16_le\",\"core:num_channels\":1}}"));
        Variant variant = Catalogue.find("qam-demapper").configure();
        for (Path file : files) {
            byte[] sound = Files.readAllBytes(file);
            int refusals = 0;
            for (int trial = 0; trial < 200; trial++) {
                byte[] bytes = Arrays.copyOf(sound, trial % 4 == 0 ? random.nextInt(sound.length) : sound.length);
                for (int flips = random.nextInt(4); flips > 0 && bytes.length > 0; flips--) {
                    bytes[random.nextInt(bytes.length)] =
                            random.nextBoolean() ? (byte) random.nextInt() : sound[random.nextInt(sound.length)];
                }
                refusals += isRefused(Files.write(file, bytes), variant) ? 1 : 0;
            }
            assertThat(refusals).as("%s", file).isBetween(1, 199);
        }
    }

    /** Any exception but a refusal fails the test. */
    private static boolean isRefused(Path file, Variant variant) {
        var options = new SampleOptions(null, null, false, warning -> {});
        try (var input = new InputFile(file.toString(), InputStream.nullInputStream(), variant, 0, options)) {
            while (input.frames().next().isPresent()) {
                assertThat(input.frames().place()).contains(file.toString());
            }
            return false;
        } catch (InputException e) {
            assertThat(e).hasMessageContaining(String.valueOf(file.getFileName()));
            return true;
        }
    }

    private static void refused(Path file, String... phrases) {
        Cli run = Cli.run(DEMAP, file);
        run.assertRefused(phrases);
        assertThat(run.out()).isEmpty();
    }

    private static String quiet(String line, Object... more) {
        Cli run = Cli.run(line, more);
        assertThat(run.err()).isEmpty();
        return run.results();
    }

    private String written(String name, String options) throws IOException {
        Cli.withInput("in=00010111", "run qam-mapper -p mod=16qam --in -" + options + " --out", folder.resolve(name))
                .results();
        return HexFormat.of().formatHex(Files.readAllBytes(folder.resolve(name)));
    }

    private Path file(String name, String text) throws IOException {
        return file(name, text.getBytes(UTF_8));
    }

    private Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    private static String joined(IntStream items) {
        return items.mapToObj(Integer::toString).collect(Collectors.joining());
    }

    private static byte[] npy(String type, boolean fortran, String shape, byte[] data) {
        String header = "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
                .formatted(type, fortran ? "True" : "False", shape);
        return ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + new String(data, ISO_8859_1))
                .getBytes(ISO_8859_1);
    }

    /** Numbers as one of NumPy's types stores them. */
    private static byte[] stored(String type, int... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * numbers.length)
                .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int number : numbers) {
            switch (type.substring(1)) {
                case "i1" -> bytes.put((byte) number);
                case "i2" -> bytes.putShort((short) number);
                case "i4" -> bytes.putInt(number);
                case "i8" -> bytes.putLong(number);
                case "f4", "c8" -> bytes.putFloat((float) number);
                default -> bytes.putDouble(number);
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }
}
