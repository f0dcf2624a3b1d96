package io.harqgen.sim.library;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Exchange;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.RtlEngine;
import io.harqgen.sim.Variants;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoreLibraryTest {
    /** Not the seed that the library's rules are read from. */
    private static final long SEED = 7;

    private static final int FRAMES = 24;
    private static final String CONTROLLER = "harq-controller processes=3 max-bits=21 max-tx=3 lanes=8";
    private static final String DEMAPPER = "qam-demapper+ctc-rx sizes=24,36";

    @ParameterizedTest
    @ValueSource(strings = {"rearranger", CONTROLLER, DEMAPPER})
    void givesTheModelsResults(String words) {
        Variant variant = Variants.of(words);
        try (var library = new LoadedLibrary(variant)) {
            for (int pass = 0; pass < 2; pass++) {
                RandomFrames source = variant.randomFrames(SEED + pass, 0);
                for (int i = 0; i < FRAMES / 2; i++) {
                    Exchange exchange = source.next();
                    assertThat(variant.format().firstDifference(exchange.output(), library.apply(exchange.input())))
                            .isEmpty();
                }
                assertThat(library.reset()).isZero();
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("io.harqgen.sim.Variants#oneOfEachCore")
    void soDoesThatOfEveryCore(String words) {
        givesTheModelsResults(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mod=17qam            | in  | 0 1     | 'mod=17qam' is not legal; use qpsk, 16qam
            mod-code=7           | in  | 0 1     | 'mod-code=7' is not legal
            mod=qpsk MOD=qpsk    | in  | 0 1     | mod is given twice
            mode=qpsk            | in  | 0 1     | unknown setting 'mode'. Choose from: mod
            qpsk                 | in  | 0 1     | 'qpsk' is not key=value
            mod=qpsk             | out | 0 1     | unknown input 'out'. Choose from: in
            mod=qpsk             | in  | 0 2     | in: position 1: 2 is out of range; use 0 to 1
            mod=16qam            | in  | 0 1 1   | in has 3 items; give a multiple of 4
            mod=qpsk             | in  |         | in is missing
            """)
    void badInputNamesItsCauseAndLeavesNothingBehind(
            String settings, String field, @Nullable String items, String message) {
        try (var library = new LoadedLibrary(Variants.of("rearranger"))) {
            library.put(
                    field,
                    items == null
                            ? new long[0]
                            : Arrays.stream(items.split(" ", -1))
                                    .mapToLong(Long::parseLong)
                                    .toArray());

            assertThat(library.run(settings)).isEqualTo(LoadedLibrary.BAD_INPUT);
            assertThat(library.message()).contains(message);
            assertThat(library.count("out")).isEqualTo(LoadedLibrary.BAD_INPUT);

            library.put("IN", 1, 0);
            library.put("in", 0, 0);
            assertThat(library.run(" mod=16QAM  rearrange=reverse")).isZero();
            assertThat(library.get("out")).containsExactly(0, 0, 0, 1);
            assertThat(library.get("out", 3, new long[2])).isEqualTo(LoadedLibrary.BAD_INPUT);
        }
    }

    @Test
    void aSizeFollowsFromTheDataAndAPacketFromTheSettings() {
        try (var library = new LoadedLibrary(Variants.of(CONTROLLER))) {
            library.put("in", 1, 0, 1);
            assertThat(library.run("event=new length=4")).isEqualTo(LoadedLibrary.BAD_INPUT);
            assertThat(library.message()).contains("length does not match the items in in");
            library.put("in", new long[22]);
            assertThat(library.run("event=new")).isEqualTo(LoadedLibrary.BAD_INPUT);
            assertThat(library.message()).contains("in has 22 items, which makes no legal length");
            library.put("in", 1, 0, 1);
            assertThat(library.run("event=nack")).isEqualTo(LoadedLibrary.BAD_INPUT);
            assertThat(library.message()).contains("in is taken only with event=new");

            library.put("in", 1, 0, 1);
            assertThat(library.run("event=new")).isZero();
            assertThat(library.run("event=nack")).isZero();
            assertThat(library.get("out")).containsExactly(1, 0, 1);
        }
    }

    @Test
    void whatTheVerilogRefusesIsRefused() {
        try (var library = new LoadedLibrary(Variants.of(DEMAPPER))) {
            library.put("i", 8, 8);
            library.put("q", 8);
            assertThat(library.run("n=24 length=4")).isEqualTo(LoadedLibrary.BAD_INPUT);
            assertThat(library.message()).contains("q has 1 items and i has 2");

            library.put("i", 8, 8);
            library.put("q", 8, 8);
            assertThat(library.run("n=24 length=4 new=0")).isEqualTo(LoadedLibrary.REFUSED);
            assertThat(library.count("a")).isEqualTo(LoadedLibrary.BAD_INPUT);
        }
    }

    @Test
    void itsClocksAreThoseOfTheRtlEngine() {
        Variant variant = Variants.of("rearranger");
        Frame frame = variant.format().parse("mod=16qam in=0xA5F").orElseThrow();
        try (var library = new LoadedLibrary(variant);
                var engine = new RtlEngine(variant)) {
            library.apply(frame);
            library.apply(frame);
            assertThat(library.clocks()).isEqualTo(engine.clocksOf(frame));
        }
    }

    @Test
    void aHangIsAStatusThatLastsUntilAReset() {
        Variant variant = Variants.of("rearranger");
        String deaf = variant.verilog("top")
                .replace("m_axis_tvalid = out_valid", "m_axis_tvalid = out_valid && out_data[1:0] != 3");
        try (var library = new LoadedLibrary(variant, deaf)) {
            library.put("in", 1, 1);
            assertThat(library.run("")).isEqualTo(LoadedLibrary.BROKEN);
            assertThat(library.message()).contains("the core hangs", "m_axis owes a packet");
            assertThat(library.put("in", 0, 1)).isEqualTo(LoadedLibrary.BROKEN);

            assertThat(library.reset()).isZero();
            library.put("in", 0, 1);
            assertThat(library.run("")).isZero();
        }
    }
}
