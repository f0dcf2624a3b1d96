package io.harqgen.model.nr.control;

import java.util.List;
import java.util.Locale;

/** What the uplink shared channel carries. Its {@code toString} starts the names of its settings. */
public enum UplinkContent {
    DATA,
    /** HARQ-ACK. */
    ACK,
    /** Part 1 of the channel state information. */
    CSI1,
    CSI2;

    /** The three kinds of control information. */
    public static final List<UplinkContent> CONTROL = List.of(ACK, CSI1, CSI2);

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
