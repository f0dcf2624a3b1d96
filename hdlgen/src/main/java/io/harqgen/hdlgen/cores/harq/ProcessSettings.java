package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Setting;

/** The parameter {@code processes} and the setting {@code process}. */
public record ProcessSettings(int count, Setting<Integer> setting) {
    /** The most whose state is kept in the core itself. */
    static final int MOST = 64;

    /** Declares both. A pinned process is the only one that gets memory. */
    public static ProcessSettings declare(Declarations core, int byDefault) {
        return declare(core, "The number of HARQ processes", MOST, byDefault);
    }

    static ProcessSettings declare(Declarations core, String meaning, int most, int byDefault) {
        int count = core.parameter("processes", meaning, Domain.range(1, most), byDefault);
        Setting<Integer> setting = core.setting(Setting.of("process", "The HARQ process", Domain.range(0, count - 1))
                .orElse(0));
        return new ProcessSettings(setting.pin().isPresent() ? 1 : count, setting);
    }

    /** A process's place among those that have memory. */
    public Value slot(Stream settings) {
        return count == 1 ? Value.FALSE : settings.get(setting);
    }

    /** Where a process's part of a memory starts. */
    public Value base(Stream settings, String name, int wordsEach) {
        return settings.circuit()
                .table(
                        name,
                        slot(settings),
                        addressWidth(wordsEach),
                        slot -> slot < count ? (long) slot * wordsEach : 0);
    }

    public int addressWidth(int wordsEach) {
        return Value.bitsFor(Math.max(1, (long) count * wordsEach - 1));
    }

    /** Chooses a process, often one that a recent frame used. */
    public void draw(Stimulus stimulus) {
        stimulus.choose(setting);
        if (stimulus.random().nextInt(3) > 0) {
            stimulus.earlierFrame().ifPresent(earlier -> stimulus.set(setting, earlier.get(setting)));
        }
    }
}
