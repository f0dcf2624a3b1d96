package io.harqgen.model.frame;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.bits.Ratio;
import io.harqgen.model.harq.Schedule;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** Any text gives a result that survives being written and read again, or an {@link InputException}. */
class ParsersFuzzTest {
    private static final FrameFormat FORMAT = new FrameFormat(
            List.of(
                    Setting.of("mod", "", Domain.choice(Modulation.class)).orElse(Modulation.QPSK),
                    Setting.of("n", "", Domain.range(0, 99)).orElse(0)),
            List.of(Field.bits("in"), Field.signedWords("llr", 6), Field.labelled("modes", List.of("0", "b"))),
            List.of());

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> pieces = Arbitraries.of(
                "mod=",
                "n=",
                "in=",
                "llr=",
                "modes=",
                "=",
                " ",
                ",",
                ":",
                "/",
                "~",
                "#",
                "\"",
                "-",
                "_",
                "0x",
                "0",
                "1",
                "2",
                "3",
                "b",
                "16qam",
                "99999999999999999999",
                "1.0",
                "E+2",
                "\u0663",
                "\u00a0",
                "none");
        return Arbitraries.frequencyOf(
                        Tuple.of(12, pieces), Tuple.of(1, Arbitraries.strings().ofMaxLength(3)))
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 20_000)
    void frames(@ForAll("texts") String text) {
        survives(text, line -> FORMAT.parse(line).map(FORMAT::formatInput).orElse(""));
    }

    @Property(seed = "1", tries = 20_000)
    void patternsRatiosAndSchedules(@ForAll("texts") String text) {
        survives(text, pattern -> BitPattern.parse(pattern).toString());
        survives(text, ratio -> Ratio.parse(ratio).toString());
        survives(text, schedule -> Schedule.parse(schedule).toString());
        survives(
                "x:" + text,
                own -> "x:" + Rearrangement.parseAll(own).get(0).patterns().get(0));
    }

    private static void survives(String text, UnaryOperator<String> rewritten) {
        String once;
        try {
            once = rewritten.apply(text);
        } catch (InputException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("\n");
            return;
        }
        assertThat(rewritten.apply(once)).isEqualTo(once);
    }
}
