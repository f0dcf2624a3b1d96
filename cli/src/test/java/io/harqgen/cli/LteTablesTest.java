package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.hsdpa.TurboEncoder;
import io.harqgen.model.lte.QppInterleaver;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LteTablesTest {
    private static final Field IN = Field.bits("in");
    private static final List<Field> STREAMS = List.of(Field.bits("d0"), Field.bits("d1"), Field.bits("d2"));

    @Test
    void theInterleaversAreTheOutsideOnes() throws IOException {
        assertThat(QppInterleaver.ALL)
                .isEqualTo(OutsideVectors.records("lte-qpp.txt").stream()
                        .map(row -> new QppInterleaver(
                                Integer.parseInt(row.get("k")),
                                Integer.parseInt(row.get("f1")),
                                Integer.parseInt(row.get("f2"))))
                        .toList());
    }

    /** The second difference of f1 i + f2 i^2 is 2 f2, so sums alone give it, and nothing can overflow. */
    @Test
    void eachInterleaverFollowsItsPolynomial() {
        for (QppInterleaver size : QppInterleaver.ALL) {
            int[] sources = new int[size.k()];
            for (int step = 1; step < size.k(); step++) {
                sources[step] = (sources[step - 1] + size.f1() + size.f2() * (2 * step - 1)) % size.k();
            }
            assertThat(QppInterleaver.of(size.k())
                            .permutation()
                            .apply(IntStream.range(0, size.k()).toArray()))
                    .isEqualTo(sources);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dpdk", "turbofec"})
    void theEncoderGivesTheOutsideStreams(String source) throws IOException {
        var format = new FrameFormat(List.of(), List.of(IN), STREAMS);
        List<Frame> frames =
                Files.readAllLines(OutsideVectors.path("lte-nr/lte-turbo-encoder." + source + ".txt")).stream()
                        .flatMap(line -> format.parse(line).stream())
                        .toList();
        assertThat(frames).isNotEmpty();
        for (Frame frame : frames) {
            int[] bits = frame.get(IN);
            int[] inTurn = IntStream.range(0, frame.get(STREAMS.get(0)).length)
                    .flatMap(step -> STREAMS.stream().mapToInt(stream -> frame.get(stream)[step]))
                    .toArray();
            assertThat(TurboEncoder.encode(bits, QppInterleaver.of(bits.length).permutation()))
                    .as("K = %d", bits.length)
                    .isEqualTo(inTurn);
        }
    }
}
