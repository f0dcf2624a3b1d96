package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.BlockGroups;
import java.util.Optional;

/**
 * What {@code cbg=1} declares.
 *
 * @param combines {@code cbgfi}, which only a receiver has
 */
record GroupSettings(Setting<Integer> groups, Setting<Integer> sent, Optional<Setting<Boolean>> combines) {
    /** A paragraph for a data sheet. */
    static final String NOTES = """
            With `cbg=1` the code blocks are dealt in order to `groups` code block groups, or to as many as there are blocks,
            the longer groups first. Group g is sent if bit g of `cbgti` is 1; in the DCI, group 0 is the *highest* bit. The
            blocks that are sent share all of `length`, and a frame that sends none is refused.""";

    static Optional<GroupSettings> declare(Declarations core, boolean receives) {
        if (!core.parameter("cbg", "1 adds the settings of code block groups", Domain.flag(), false)) {
            return Optional.empty();
        }
        Domain<Integer> counts = Domain.choice(BlockGroups.COUNTS, String::valueOf, count -> count);
        return Optional.of(new GroupSettings(
                core.setting(Setting.of("groups", "The code block groups that are configured", counts)
                        .orElse(BlockGroups.ALL.most())),
                core.setting(
                        Setting.of("cbgti", "Bit g is 1 if group g is sent", Domain.range(1, BlockGroups.ALL.sent()))
                                .orElse(BlockGroups.ALL.sent())),
                receives
                        ? Optional.of(core.setting(Setting.of(
                                        "cbgfi",
                                        "0 clears the sums of the groups that are sent, and 1 combines",
                                        Domain.flag())
                                .orElse(true)))
                        : Optional.empty()));
    }

    BlockGroups of(Frame frame) {
        return new BlockGroups(
                frame.get(groups), frame.get(sent), combines.map(frame::get).orElse(true));
    }

    /** Chooses them, and returns how many of some code blocks are sent; at least 1, even if none is. */
    int draw(Stimulus stimulus, int blocks) {
        stimulus.choose(groups);
        stimulus.set(sent, stimulus.random().nextInt(3) == 0 ? BlockGroups.ALL.sent() : stimulus.choose(sent));
        combines.ifPresent(setting -> stimulus.set(setting, stimulus.random().nextInt(3) > 0));
        return Math.max(1, of(stimulus.frame()).sentBefore(blocks, blocks));
    }
}
