package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Variant;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that random frames at random paces seldom or never show, and that the aimed rounds must. */
class RareFaultsTest {
    private static final Variant CORE = Variants.of("subblock-interleaver");

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            write into a full buffer # (buffer_ram_write_enable = .*) && write_ready; # $1;                  # field out differs
            half the rate            # (write_ready = !buffer_filled)\\[1]           # $1[0]                # the period back to back is
            first illegal code taken # (cfg_illegal = .*)5'd17                        # $15'd18              # not refused, despite code 17 for n
            error not reset          # refused <= 1'b0; # refused <= out_valid && out_ready && out_bad;     # error is high right after reset
            """)
    void isCaughtAndReplays(String fault, String pattern, String replacement, String problem, @TempDir Path folder) {
        String verilog = Variants.verilog(CORE);
        assertThat(Pattern.compile(pattern).matcher(verilog).results()).hasSize(1);
        Verification verification = Verification.of(CORE)
                .verilog(verilog.replaceFirst(pattern, replacement))
                .failuresIn(folder);

        Verdict.Failure failure = verification.run().failure().orElseThrow(() -> new AssertionError(fault + " passed"));
        assertThat(failure.problem()).containsPattern(problem);
        assertThat(failure.waveform()).content().containsPattern("\n#\\d+\n");
        assertThat(failure.frameFile()).content().contains(failure.replay());
        long round = Long.parseLong(failure.replay().replaceFirst(".*--round ", ""));
        assertThat(verification.round(round).run().failure()).hasValue(failure);
    }

    /** Fillers from 25,088 up are legal only in the one largest code word, and only if they start near its beginning. */
    @Test
    void aLimitThatOnlyTheLargestFrameReachesIsTried(@TempDir Path folder) {
        Variant matcher = Variants.of("nr-rate-matcher");
        String verilog = Variants.verilog(matcher);
        assertThat(verilog).containsOnlyOnce("cfg_filler[14:8] < 7'd99");
        Verdict verdict = Verification.of(matcher)
                .verilog(verilog.replace("cfg_filler[14:8] < 7'd99", "cfg_filler[14:8] < 7'd98"))
                .failuresIn(folder)
                .run();
        assertThat(verdict.failure().orElseThrow().problem()).contains("refused, although it is legal");
    }

    /** Each needs one kind of frame, which random ones all but never are. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            a buffer of 16,385 to 16,391 bits that wraps # nr-rate-matcher    # (waiting_stored[14:3] == 12'd0) # (waiting_stored[13:3] == 11'd0) # field out differs
            rows that lie 16,384 bits or more apart      # nr-rate-matcher    # planned_step <= plan_laps_remainder; # planned_step <= {1'b0, plan_laps_remainder[13:0]}; # field out differs
            a large Zc with a stray bit and its packet   # nr-rate-matcher    # (cfg_zc == 9'd256)    # ((cfg_zc | 9'd8) == 9'd264)              # not refused
            a size with one stray bit                    # lte-turbo-encoder  # (cfg_k[4:0] != 5'd0)  # ({cfg_k[4:3], cfg_k[1:0]} != 4'd0)      # not refused
            an illegal entry that is not the last        # conversion-planner # was_illegal <= !compared_last && # was_illegal <= 1'b0 &&       # not refused, despite its data
            a flag that only a refusal needs reset       # bit-converter      # after_plain <= 1'b0;  # ;                                       # not refused, despite its data
            a queue that only the longest frames fill    # ctc-encoder        # queue_used[11:2] >= 10'd1023 # 1'b0                             # differs
            """)
    void aFaultThatNeedsARareFrameIsCaught(
            String fault, String core, String original, String damaged, String problem, @TempDir Path folder) {
        Variant variant = Variants.of(core);
        String verilog = Variants.verilog(variant);
        assertThat(verilog).containsOnlyOnce(original);

        Verdict verdict = Verification.of(variant)
                .verilog(verilog.replace(original, damaged))
                .failuresIn(folder)
                .run();

        assertThat(verdict.failure()
                        .orElseThrow(() -> new AssertionError(fault + " passed"))
                        .problem())
                .contains(problem);
    }
}
