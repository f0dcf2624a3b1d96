package io.harqgen.cli.files.samples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.harqgen.model.InputException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats that wrap their data in headers or compress it, each known by its first bytes. */
enum Container {
    NPY("a NumPy file", "\\x93NUMPY", "use --format npy"),
    NPZ("a NumPy .npz archive", "PK\\x03\\x04.{26}[^/]{1,200}\\.npy", "save one array with numpy.save"),
    XLSX(
            "an xlsx or ods spreadsheet",
            "PK\\x03\\x04.{26}(\\[Content_Types]|_rels/|xl/|docProps/|mimetype)",
            "save the sheet as CSV"),
    ZIP("a zip archive", "PK(\\x03\\x04.\\x00|\\x05\\x06\\x00{4})", Container.UNPACK),
    XLS("an xls spreadsheet", "\\xD0\\xCF\\x11\\xE0\\xA1\\xB1\\x1A\\xE1", "save the sheet as CSV"),
    GZIP(
            "a gzip file",
            "\\x1F\\x8B\\x08[\\x00-\\x1F].{4}[\\x00\\x02\\x04][\\x00-\\x13\\xFF]",
            "pipe it in through zcat"),
    BZIP2("a bzip2 file", "BZh[1-9]1AY&SY", Container.UNPACK),
    XZ("an xz file", "\\xFD7zXZ\\x00", Container.UNPACK),
    ZSTD("a zstd file", "\\x28\\xB5\\x2F\\xFD", Container.UNPACK),
    SEVEN_ZIP("a 7z archive", "7z\\xBC\\xAF\\x27\\x1C", Container.UNPACK),
    TAR("a tar archive", ".{257}ustar(\\x0000|  \\x00)", Container.UNPACK),
    MAT(
            "a MATLAB .mat file",
            "MATLAB \\d\\.\\d MAT-file|Octave-1-[LB]",
            "write the samples with fwrite or writematrix"),
    HDF5("an HDF5 file", "(.{512}|.{1024}|.{2048})?\\x89HDF\\r\\n\\x1A\\n", Container.EXPORT),
    PARQUET("a Parquet or Arrow file", "PAR1\\x15|ARROW1\\x00", Container.EXPORT),
    PICKLE("a Python pickle", "\\x80[\\x04\\x05]\\x95.{4}\\x00{4}", Container.EXPORT),
    WAV("a WAV file", "(RIFF|RIFX|RF64).{4}WAVE", "convert it to raw samples, as 'sox in.wav -t raw out.sc16' does"),
    PCAP(
            "a pcap capture",
            "(\\xD4\\xC3|\\x4D\\x3C)\\xB2\\xA1\\x02\\x00|\\n\\r\\r\\n.{4}M<\\+\\x1A",
            "extract the packets' payload");

    private static final String UNPACK = "unpack it first";
    private static final String EXPORT = "save one array with numpy.save";

    private final String words;
    private final Pattern start;
    private final String advice;

    Container(String words, String start, String advice) {
        this.words = words;
        this.start = Pattern.compile(start, Pattern.DOTALL);
        this.advice = advice;
    }

    static Optional<Container> of(byte[] head) {
        var bytes = new String(head, ISO_8859_1);
        return Arrays.stream(values())
                .filter(container -> container.start.matcher(bytes).lookingAt())
                .findFirst();
    }

    /** Any file may be a transmitter's payload, so for {@code bits} there is a second way. */
    InputException refusal(boolean bits) {
        return new InputException("this is %s, not raw data; %s%s"
                .formatted(words, advice, bits ? ", or to send its bytes as they are use --format packed" : ""));
    }
}
