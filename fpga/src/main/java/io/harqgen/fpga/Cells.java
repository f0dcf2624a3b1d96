package io.harqgen.fpga;

import java.util.List;
import java.util.regex.Pattern;

/** What the cells of a family's netlist count for. Distributed RAM and shift registers count as the LUTs they take. */
enum Cells {
    ICE40,
    ECP5,
    XILINX;

    /** The usage of some cells, given by type. */
    Usage count(List<String> types) {
        return switch (this) {
            case ICE40 ->
                new Usage(
                        of(types, "SB_LUT4"), of(types, "SB_DFF.*"), of(types, "SB_RAM40_4K.*"), of(types, "SB_MAC16"));
            case ECP5 ->
                new Usage(
                        of(types, "LUT4") + 2 * of(types, "CCU2C") + 6 * of(types, "TRELLIS_DPR16X4"),
                        of(types, "TRELLIS_FF"),
                        of(types, "DP16KD|PDPW16KD"),
                        of(types, "MULT18X18D"));
            case XILINX ->
                new Usage(
                        of(types, "LUT[1-6]|INV|SRL.*|RAM(32|64)X1S")
                                + 2 * of(types, "RAM(32|64)X1D|RAM128X1S")
                                + 4 * of(types, "RAM(32|64)M|RAM128X1D|RAM256X1S")
                                + 8 * of(types, "RAM32M16|RAM64M8|RAM256X1D|RAM512X1S|RAM32X16DR8|RAM64X8SW"),
                        of(types, "FD[CPRS]E"),
                        of(types, "RAMB18E[12]") + 2 * of(types, "RAMB36E[12]"),
                        of(types, "DSP48E[12]"));
        };
    }

    private static int of(List<String> types, String pattern) {
        return (int) types.stream()
                .filter(Pattern.compile(pattern).asMatchPredicate())
                .count();
    }
}
