package io.harqgen.fpga.proof;

import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.dsl.Value;
import java.util.List;

/** What a proof takes for granted of the memory behind {@code m_axi}. Its stalls and its latency stay free. */
final class MemoryAssumptions {
    /** A replay covers only traces that write this many words at most. */
    private static final int LOGGED_WORDS = 8;

    private static final int LENGTH_BITS = 9;

    private MemoryAssumptions() {}

    /** It serves one burst each way at a time, and answers only what was asked. */
    static void answersInTurn(Monitor monitor) {
        monitor.register(
                "to_read",
                LENGTH_BITS,
                "%s ? m_axi_arlen + 9'd1 : check_to_read - %s".formatted(fires("ar"), fires("r")));
        monitor.register(
                "writing", 1, "%s || (check_writing && !(%s && m_axi_wlast))".formatted(fires("aw"), fires("w")));
        monitor.register(
                "to_answer", 1, "(%s && m_axi_wlast) || (check_to_answer && !%s)".formatted(fires("w"), fires("b")));
        monitor.assume("!m_axi_arready || check_to_read == 0");
        monitor.assume("!m_axi_rvalid || (check_to_read != 0 && m_axi_rlast == (check_to_read == 1))");
        monitor.assume("!m_axi_awready || !(check_writing || check_to_answer)");
        monitor.assume("!m_axi_wready || check_writing");
        monitor.assume("!m_axi_bvalid || check_to_answer");
    }

    /** It also gives no errors, and a word that was written reads back. Any other word is junk. */
    static void keepsWords(Monitor monitor, MemoryPort port) {
        for (String side : List.of("r", "w")) {
            monitor.register(
                    side + "_at",
                    port.addressBits(),
                    "%1$s ? m_axi_a%2$saddr : check_%2$s_at + (%3$s ? %4$d : 0)"
                            .formatted(fires("a" + side), side, fires(side), port.wordBytes()));
        }
        monitor.register("logged", Value.bitsFor(LOGGED_WORDS), "check_logged + " + fires("w"));
        String expected = "m_axi_rdata";
        for (int entry = 0; entry < LOGGED_WORDS; entry++) {
            String logs = "%s && check_logged == %d".formatted(fires("w"), entry);
            monitor.register(
                    "address" + entry, port.addressBits(), "%s ? check_w_at : check_address%d".formatted(logs, entry));
            monitor.register("word" + entry, port.dataBits(), "%s ? m_axi_wdata : check_word%d".formatted(logs, entry));
            expected = "check_logged > %1$d && check_address%1$d == check_r_at ? check_word%1$d : %2$s"
                    .formatted(entry, expected);
        }
        monitor.assume("!m_axi_wready || check_logged < " + LOGGED_WORDS);
        monitor.assume("!m_axi_bvalid || m_axi_bresp == 0");
        monitor.assume("!m_axi_rvalid || (m_axi_rresp == 0 && m_axi_rdata == (%s))".formatted(expected));
    }

    private static String fires(String channel) {
        return "(m_axi_@valid && m_axi_@ready)".replace("@", channel);
    }
}
