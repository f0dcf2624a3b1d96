package io.harqgen.sim.library;

import io.harqgen.hdlgen.tool.SettingValues;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A setting as the C library takes it. */
record LibrarySetting<T>(Setting<T> setting, SettingValues values, Optional<Specimens.Size> size) {
    private static final int MOST_NAMED_VALUES = 4096;

    static <T> LibrarySetting<T> of(Setting<T> setting, Specimens specimens) {
        SettingValues values = setting.pin()
                .map(pin -> new SettingValues(
                        false,
                        Map.of(setting.domain().format(pin), setting.domain().encode(pin))))
                .orElseGet(() -> SettingValues.of(setting, MOST_NAMED_VALUES));
        return new LibrarySetting<>(setting, values, specimens.sizeOf(setting).filter(size -> !values.needsCode()));
    }

    /** The legal codes. */
    List<Domain.Run> codes() {
        return setting.pin()
                .map(setting.domain()::encode)
                .map(code -> List.of(new Domain.Run(code, code)))
                .orElse(setting.domain().codes());
    }

    /** The code if a line leaves it out and no data gives it. A size with no data takes its first, as in the model. */
    Optional<Integer> defaultCode() {
        return setting.pin().isPresent() || size.isPresent()
                ? Optional.of(codes().get(0).first())
                : setting.defaultCode();
    }

    /** What to write, in words. */
    String legal() {
        String words = setting.pin()
                .map(pin -> setting.domain().format(pin) + ", to which it is pinned")
                .orElse(
                        values.needsCode()
                                ? setting.name() + "-code=N: "
                                        + setting.domain().encoding()
                                : setting.domain().legal());
        return words.replace("`", "");
    }

    /** What becomes of it if a line leaves it out, in words. */
    String whenLeftOut() {
        return size.map(rule -> "follows from " + rule.field().name())
                .or(() -> defaultCode().flatMap(setting.domain()::decode).map(setting.domain()::format))
                .orElse("must be given");
    }

    /** Its word in a frame's line; none where the data gives it, or it is pinned. */
    Optional<String> word(Frame frame) {
        boolean measured = size.filter(rule -> frame.has(rule.field()) && frame.get(rule.field()).length > 0)
                .isPresent();
        if (measured || setting.pin().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                values.needsCode()
                        ? setting.name() + "-code=" + frame.code(setting)
                        : setting.name() + "=" + setting.domain().format(frame.get(setting)));
    }
}
