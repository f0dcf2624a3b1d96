package io.harqgen.hdlgen.core;

import io.harqgen.model.Internal;
import io.harqgen.model.frame.Setting;
import java.util.List;

/**
 * The layout of {@code s_axis_cfg_tdata}: the settings that are not pinned, packed from bit 0 in declaration order.
 *
 * @param fields those settings
 */
@Internal
public record SettingsWord(List<Setting<?>> fields) {
    static SettingsWord of(List<Setting<?>> settings) {
        return new SettingsWord(
                settings.stream().filter(setting -> setting.pin().isEmpty()).toList());
    }

    public int offset(Setting<?> setting) {
        return widthOf(fields.subList(0, fields.indexOf(setting)));
    }

    /** Bits in use, without padding. */
    public int width() {
        return widthOf(fields);
    }

    private static int widthOf(List<Setting<?>> settings) {
        return settings.stream().mapToInt(setting -> setting.domain().width()).sum();
    }
}
