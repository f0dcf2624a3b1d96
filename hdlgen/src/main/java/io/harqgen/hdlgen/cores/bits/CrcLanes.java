package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Crc;

/** How a CRC of {@code width} bits lies in beats of {@code lanes} bits. */
record CrcLanes(int width, int lanes) {
    static CrcLanes of(Crc crc, Stream beats) {
        return new CrcLanes(crc.width(), beats.data().width());
    }

    /** The beats that the CRC would take alone. */
    int beats() {
        return (width + lanes - 1) / lanes;
    }

    /** The lanes that it would leave free in the last of them. */
    int slack() {
        return beats() * lanes - width;
    }

    /** Beats wider than a byte take a clock to turn their count into a mask of lanes, ahead of the divider. */
    int maskClocks() {
        return lanes > Byte.SIZE ? 1 : 0;
    }

    /** Beats that have just got their mask, after those clocks. */
    Stream masked(Stream beats) {
        return maskClocks() == 0 ? beats : beats.delay("masked");
    }

    /** The count of a full beat. */
    Value full() {
        return Value.constant(lanes, Value.bitsFor(lanes));
    }

    /** The lanes in use. Beats of one lane need no field for it. */
    Value count(Stream beats) {
        return lanes == 1 ? full() : beats.count();
    }

    /** What the count of a frame's last beat becomes when the frame grows by {@code change} bits. */
    Value lastCount(Stream beats, int change) {
        Value count = count(beats);
        return change % lanes == 0
                ? count
                : beats.circuit()
                        .table("last_count", count, count.width(), bits -> Math.floorMod(bits + change - 1, lanes) + 1);
    }
}
