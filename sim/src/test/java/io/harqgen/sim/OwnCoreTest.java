package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a verification holds a user's core to. */
class OwnCoreTest {
    private static final Field IN = Field.words("in", 31);
    private static final Field OUT = Field.words("out", 31);
    private static final int LATENCY = 3;

    @TempDir
    private Path folder;

    /** XORs each word with a key of 31 bits. */
    private static final class Masker implements Core {
        private final Setting<Integer> key;
        private final Port input;
        private final Port output;
        private final Notes notes;

        Masker(Declarations core, Notes notes) {
            key = core.setting(Setting.of("key", "The mask", Domain.range(0, Integer.MAX_VALUE)));
            input = core.input(Port.of(IN));
            output = core.output(Port.of(OUT));
            this.notes = notes;
        }

        @Override
        public Model model() {
            return frame -> Frame.of(
                    OUT,
                    Arrays.stream(frame.get(IN))
                            .map(word -> word ^ frame.get(key))
                            .toArray());
        }

        @Override
        public void build(CoreIo io) {
            Stream beats = new Framer(io.settingsEveryClock()).attach("framed", io.input(input));
            io.output(
                    output,
                    beats.with(Stream.DATA, beats.data().xor(beats.get(key))).stage("masked"));
        }

        @Override
        public void draw(Stimulus stimulus) {
            switch (stimulus.deal("way", 3)) {
                case 0 -> stimulus.choose(key);
                case 1 -> stimulus.set(key, stimulus.size(0, Integer.MAX_VALUE, 1 << 30));
                default -> stimulus.set(key, stimulus.between(Integer.MIN_VALUE, Integer.MAX_VALUE) >>> 1);
            }
            stimulus.fill(IN, stimulus.size(1, 20, 1));
        }

        @Override
        public Notes notes() {
            return notes;
        }
    }

    private static CoreDefinition masker(ToIntFunction<Frame> period, int latency) {
        var notes = new Notes("", "key=1 in=1", new Notes.Clocks("as claimed", period), Notes.Clocks.fixed(latency));
        return new CoreDefinition("masker", "Masks words", core -> new Masker(core, notes));
    }

    private static int words(Frame frame) {
        return frame.get(IN).length;
    }

    private Verdict verify(CoreDefinition core) {
        return Verification.of(core.configure())
                // One text for all claims, so that they share a build.
                .verilog(Variants.verilog(masker(OwnCoreTest::words, LATENCY).configure()))
                .failuresIn(folder)
                .run();
    }

    @Test
    void exactPromisesAndASettingOfEveryIntPass() {
        Verdict verdict = verify(masker(OwnCoreTest::words, LATENCY));
        assertThat(verdict.failure()).isEmpty();
        Verdict.Timing timing = verdict.timing().orElseThrow();
        assertThat(timing.latency()).isEqualTo(LATENCY);
        assertThat(timing.period()).isEqualTo((double) timing.promisedPeriod());
    }

    @Test
    void aLatencyOneClockTooShortFails() {
        assertThat(verify(masker(OwnCoreTest::words, LATENCY - 1))
                        .failure()
                        .orElseThrow()
                        .problem())
                .contains("the latency is 3 clocks, but the data sheet promises at most 2");
    }

    @Test
    void aPeriodOneClockTooShortAtOneLengthFails() {
        assertThat(verify(masker(frame -> words(frame) == 20 ? 19 : words(frame), LATENCY))
                        .failure()
                        .orElseThrow()
                        .problem())
                .contains("the period back to back is 20 clocks, but the data sheet promises at most 19");
    }

    @Test
    void aChainOfCoresWithTheLargestSettingsAndPromisesPasses() {
        CoreDefinition vague = masker(frame -> Integer.MAX_VALUE, Integer.MAX_VALUE);
        Verdict verdict = Verification.of(CoreDefinition.chain(vague, vague).configure())
                .failuresIn(folder)
                .run();
        assertThat(verdict.failure()).isEmpty();
    }
}
