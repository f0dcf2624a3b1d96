package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.CFunction;
import io.harqgen.hdlgen.cores.harq.Formula;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.nr.BufferLimit;
import io.harqgen.model.nr.Mcs;
import io.harqgen.model.nr.McsTable;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** TS 38.214 5.1.3 for a C header: from an MCS and an allocation to the settings, as {@code nr-settings} finds them. */
final class McsFunctions {
    private static final String TABLES = "Tables 5 and 6 are those of transform precoding";

    static final List<CFunction> ALL = List.of(
            byMcs(
                    "mcs_bits",
                    "The bits in a symbol of an MCS, or 0 if it is reserved. " + TABLES,
                    mcs -> mcs.mod().bits()),
            byMcs(
                    "mcs_rate",
                    "The code rate of an MCS times 2048, or 0 if it is reserved. Without pi/2-BPSK, 1 bit means 2 at half the rate",
                    Mcs::rate),
            new CFunction(
                    "mod_code",
                    "The code of the setting mod for the bits in a symbol",
                    List.of("bits"),
                    "return bits == 1 ? %du : bits == 10 ? %du : bits / 2 - 1;"
                            .formatted(Modulations.code(Modulation.PI2_BPSK), Modulations.code(Modulation.QAM1024))),
            new CFunction(
                    "transport_bits",
                    "The setting a; data_symbols counts those of one resource block. The setting length is the product of all but rate",
                    List.of("bits", "rate", "resource_blocks", "data_symbols", "layers"),
                    Formula.array("sizes", Mcs.SMALL_SIZES) + """
                    /* N_info, in parts of 1/2048. */
                    uint64_t info = (uint64_t)(data_symbols < 156 ? data_symbols : 156) * resource_blocks * layers * bits * rate;
                    uint64_t step = 8;
                    uint32_t rounded, blocks = 1, index = 0;
                    if (info == 0) return 0;
                    if (info <= 3824u * 2048) {
                        while (info / 2048 >= 128 * step) step *= 2;
                        while (sizes[index] < info / 2048 / step * step) ++index;
                        return sizes[index];
                    }
                    info -= 24u * 2048;
                    while (info >= 64 * step) step *= 2;
                    rounded = (uint32_t)((info + step / 2) / step * step / 2048);
                    if (rounded < 3840) rounded = 3840;
                    if (rate <= 512) blocks = (rounded + 23) / 3816 + 1;
                    else if (rounded > 8424) blocks = (rounded + 23) / 8424 + 1;
                    return 8 * blocks * ((rounded + 23) / (8 * blocks) + 1) - 24;"""),
            new CFunction(
                    "graph",
                    "The base graph, 1 or 2, for the first transmission's rate. The code of the setting bg is one less",
                    List.of("a", "rate"),
                    "return a <= 292 || (a <= 3824 && 100 * rate <= 67u * 2048) || rate <= 512 ? 2 : 1;"),
            new CFunction("code_blocks", "C, the number of code blocks", List.of("a", "bg"), """
                    uint32_t b = a + (a <= 3824 ? 16u : 24u), most = bg == 1 ? 8448 : 3840;
                    return b <= most ? 1 : (b - 1) / (most - 24) + 1;"""),
            new CFunction(
                    "nref",
                    "The setting nref for a limited buffer. The last three are the most that are configured; bits is 6, 8 or 10",
                    List.of("a", "bg", "bits", "resource_blocks", "layers"),
                    Formula.array("bands", BufferLimit.BANDS) + """
                    uint32_t band = 0;
                    while (band < %d && bands[band] < resource_blocks) ++band;
                    return 3 * {{top}}_transport_bits(bits, 1896, bands[band], 156, layers) / (2 * {{top}}_code_blocks(a, bg));""".formatted(BufferLimit.BANDS.size() - 1)));

    private McsFunctions() {}

    private static CFunction byMcs(String name, String meaning, ToIntFunction<Mcs> figure) {
        int tables = McsTable.NAMES.size();
        int each = McsTable.LARGEST_INDEX + 1;
        List<Integer> figures = IntStream.range(0, tables * each)
                .mapToObj(at -> new McsTable(at / each + 1)
                        .schemes().stream()
                                .skip(at % each)
                                .mapToInt(figure)
                                .findFirst()
                                .orElse(0))
                .toList();
        return new CFunction(
                name,
                meaning,
                List.of("table", "mcs"),
                Formula.array("figures", figures)
                        + "return table - 1 < %d && mcs < %d ? figures[%2$d * (table - 1) + mcs] : 0u;"
                                .formatted(tables, each));
    }
}
