package io.harqgen.fpga;

import java.util.List;

/**
 * A part that nextpnr can place and route for.
 *
 * @param flags what selects it, its package and its speed grade
 */
public record Device(Nextpnr nextpnr, List<String> flags) {
    /** An iCE40 such as {@code hx8k}. */
    public static Device ice40(String name, String packageName) {
        return new Device(Nextpnr.ICE40, List.of("--" + name, "--package", packageName));
    }

    /** An ECP5 such as {@code 85k}. */
    public static Device ecp5(String name, String packageName, int speed) {
        return new Device(
                Nextpnr.ECP5, List.of("--" + name, "--package", packageName, "--speed", Integer.toString(speed)));
    }
}
