package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chosen superframes through the hardware of {@code hop-sequencer}, and its exact rates. */
class HopSequencerTest {
    private static final Field IN = Field.words("in", 16);
    private static final Variant TO_GRID = Variants.of("hop-sequencer");
    private static final Variant TO_PORTS = Variants.of("hop-sequencer inverse=1");
    private static final String EXAMPLE = "sector=5 subcarriers=10 guard=2 symbols=2";

    @Test
    void givesTheWorkedExample() {
        assertThat(inRtl(TO_GRID, EXAMPLE, 1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 15, 16, 17, 18))
                .containsExactly(0, 1, 2, 7, 6, 8, 5, 4, 3, 0, 0, 12, 14, 18, 11, 17, 15, 16, 13, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "subcarriers=1024 guard=2 preamble=1 frames=2 reverse=1, 1022",
        "subcarriers=20 guard=4 preamble=3 symbols=2 frames=7 forward=2 reverse=3, 128",
        "hopping=block subcarriers=512 guard=32 preamble=8 symbols=8 frames=6 forward=2 reverse=1, 15360",
        "hopping=block subcarriers=1024 block=1024 symbols=2, 2048",
        "subcarriers=9 frames=4 sector=4095 carrier=3 start=262142, 36",
        "hopping=block block=3 subcarriers=29 guard=2 symbols=2 frames=3 reverse=1 start=262143, 108",
        "subcarriers=1 preamble=255 symbols=255 frames=255 forward=254 reverse=255, 64770"
    })
    void theInverseGivesThePortsBackWhateverLiesElsewhere(String settings, int words) {
        int[] grid = inRtl(TO_GRID, settings, numbers(words));
        assertThat(grid)
                .isEqualTo(TO_GRID.newModel()
                        .apply(frame(TO_GRID, settings, numbers(words)))
                        .get("out"));
        int[] noisy = Arrays.stream(grid).map(word -> word == 0 ? 0xffff : word).toArray();
        assertThat(inRtl(TO_PORTS, settings, noisy)).isEqualTo(numbers(words));
    }

    /** The lengths are those that a core without the check would take. */
    @ParameterizedTest
    @CsvSource({
        "subcarriers=9 guard=1, 8, 9",
        "subcarriers=8 guard=8, 1, 8",
        "subcarriers=8 guard=10, 1, 8",
        "hopping=block block=3 subcarriers=10, 9, 10",
        "hopping=block subcarriers=8, 8, 8",
        "subcarriers=8 frames=2 reverse=1, 16, 8",
        "subcarriers=8 frames=2 reverse=1, 7, 17"
    })
    void refusesASuperframeAndGetsTheNextRight(String settings, int portWords, int gridWords) {
        assertRefused(TO_GRID, frame(TO_GRID, settings, numbers(portWords)), frame(TO_GRID, EXAMPLE, numbers(16)));
        assertRefused(TO_PORTS, frame(TO_PORTS, settings, numbers(gridWords)), frame(TO_PORTS, EXAMPLE, numbers(20)));
    }

    /** The last column is the clocks for a subcarrier that the page promises. */
    @ParameterizedTest
    @CsvSource({
        "subcarriers=1024, 1024, 1024, 3080, 4",
        "subcarriers=513 symbols=10, 5130, 5130, 15479, 4",
        "subcarriers=17 frames=100, 1700, 1700, 5966, 4",
        "subcarriers=64 preamble=5 symbols=2 frames=7 forward=2 reverse=1, 640, 1216, 2000, 4",
        "hopping=block block=1 subcarriers=513, 513, 513, 1547, 4",
        "hopping=block block=1 subcarriers=513 symbols=2 frames=10, 10260, 10260, 15479, 2",
        "hopping=block block=2 subcarriers=34 frames=100, 3400, 3400, 5966, 2",
        "hopping=block subcarriers=1024, 1024, 1024, 1032, 2",
        "hopping=block subcarriers=512 guard=32 preamble=8 symbols=8 frames=6 forward=2 reverse=1, 15360, 28672, 28672, 2"
    })
    void takesExactlyTheseClocks(String settings, int portWords, int gridWords, int clocks, int promised) {
        Frame ports = frame(TO_GRID, settings, numbers(portWords));
        assertThat(new Clocks(TO_GRID).period(ports)).isEqualTo(clocks);
        assertThat(new Clocks(TO_PORTS).period(frame(TO_PORTS, settings, numbers(gridWords))))
                .isEqualTo(clocks);
        assertThat(TO_GRID.notes().period().bound().applyAsInt(ports)).isBetween(clocks, promised * gridWords);
    }

    private static void assertRefused(Variant core, Frame faulty, Frame next) {
        var results = new ArrayList<Optional<Frame>>();
        try (var rtl = new RtlEngine(core)) {
            rtl.send(faulty, results::add);
            rtl.send(next, results::add);
            rtl.finish();
        }
        assertThat(results.get(0)).isEmpty();
        assertThat(results.get(1).orElseThrow().get("out"))
                .isEqualTo(core.newModel().apply(next).get("out"));
    }

    private static int[] inRtl(Variant core, String settings, int... words) {
        try (var rtl = new RtlEngine(core)) {
            return rtl.apply(frame(core, settings, words)).get("out");
        }
    }

    private static Frame frame(Variant core, String settings, int[] words) {
        return core.format().parse(settings + " in=0").orElseThrow().with(IN, words);
    }

    private static int[] numbers(int count) {
        return IntStream.rangeClosed(1, count).toArray();
    }
}
