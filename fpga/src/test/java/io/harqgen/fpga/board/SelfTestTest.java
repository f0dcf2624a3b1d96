package io.harqgen.fpga.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.fpga.Device;
import io.harqgen.fpga.DoesNotFit;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelfTestTest {
    private static final Variant CORE =
            Catalogue.find("subblock-interleaver").configure(Map.of("sizes", "24,240", "width", "4"));
    private static final String BOARD =
            "# device: hx1k\n# package: tq144\nset_frequency clk 2\nset_io clk 21\nset_io led_pass 95\nset_io led_fail 96\nset_io uart_tx 8\n";

    @TempDir
    private Path folder;

    private Board board(String text) throws IOException {
        return Board.find(Files.writeString(folder.resolve("mine.pcf"), text).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"icebreaker", "hx8k-breakout"})
    void theNetlistPassesAndPacks(String board) throws IOException {
        var selfTest = new SelfTest(CORE, "core", CORE.verilog("core"), Board.find(board));
        assertThat(selfTest.simulate()).isEqualTo("PASS pass=1 fail=0");
        assertThat(HexFormat.of()
                        .formatHex(Files.readAllBytes(selfTest.implement().file()), 0, 16))
                .as("the iCE40 preamble")
                .contains("7eaa997e");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {4'd0, out_data}          # {4'd0, out_data ^ {3'd0, out_last}}
            m_axis_tvalid = out_valid # m_axis_tvalid = 1'b0
            m_axis_tvalid = out_valid # m_axis_tvalid = 1'b1
            """)
    void theNetlistOfADamagedCoreFails(String original, String replacement) throws IOException {
        assertThat(CORE.verilog("core")).containsOnlyOnce(original);
        assertThat(new SelfTest(CORE, "core", CORE.verilog("core").replace(original, replacement), board(BOARD))
                        .simulate())
                .isEqualTo("FAIL pass=0 fail=1");
    }

    @Test
    void anEcp5SelfTestWithABlockRamPassesAndSaysWhatWasSimulated() {
        Variant core = Catalogue.find("subblock-interleaver").configure(Map.of("sizes", "24,2400"));
        var selfTest = new SelfTest(core, "core", core.verilog("core"), Board.find("ulx3s"));
        assertThat(selfTest.simulate()).isEqualTo("PASS pass=1 fail=0");
        assertThat(selfTest.simulated()).startsWith("a netlist with Verilog memories");
        assertThat(selfTest.verilog()).contains("assign high1 = 1'b1;");
    }

    @Test
    void theEcp5NetlistOfAnotherCoreFails() {
        Variant expected = Catalogue.find("partial-swap").configure();
        Variant other = Catalogue.find("partial-swap").configure(Map.of("pattern", "1,2,0"));
        var selfTest = new SelfTest(expected, "core", other.verilog("core"), Board.find("ulx3s"));
        assertThat(selfTest.simulate()).isEqualTo("FAIL pass=0 fail=1");
        assertThat(selfTest.simulated()).isEqualTo("the synthesized netlist");
    }

    @Test
    void anLpfFileGivesTheDeviceAndKeepsItsBuffers() throws IOException {
        Board board = board("""
                # device: 45K
                # package: cabga256
                # speed: -7
                BLOCK RESETPATHS ;
                SYSCONFIG COMPRESS_CONFIG=ON ;
                locate comp "clk" site "p6"; FREQUENCY PORT "clk" 48.000000 MHz ;
                IOBUF  PORT "clk" IO_TYPE=LVCMOS18 ;# the oscillator
                LOCATE COMP "led_pass" SITE "T6";
                LOCATE COMP "led_fail" SITE "R6";
                set_io uart_tx R7
                """);
        assertThat(board.device()).isEqualTo(Device.ecp5("45k", "CABGA256", 7));
        assertThat(board.mhz()).isEqualTo(48);
        assertThat(board.pinFile()).isEqualTo("""
                SYSCONFIG COMPRESS_CONFIG=ON;
                LOCATE COMP "clk" SITE "P6";
                LOCATE COMP "led_fail" SITE "R6";
                LOCATE COMP "led_pass" SITE "T6";
                LOCATE COMP "uart_tx" SITE "R7";
                IOBUF PORT "clk" IO_TYPE=LVCMOS18;
                """);
    }

    @Test
    void missedTimingAndTooSmallADeviceAreErrors() throws IOException {
        var tooFast = new SelfTest(CORE, "core", CORE.verilog("core"), board(BOARD.replace("clk 2\n", "clk 600\n")));
        assertThatThrownBy(tooFast::implement).isInstanceOf(DoesNotFit.class).hasMessageContaining("timing is missed");
        Variant large = Catalogue.find("subblock-interleaver").configure(Map.of("width", "16"));
        assertThatThrownBy(new SelfTest(large, "core", large.verilog("core"), board(BOARD))::implement)
                .isInstanceOf(DoesNotFit.class)
                .hasMessageContaining("out of");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hx1k      | hx2k       | line 1: unknown device
            led_pass  | led_pas    | did you mean 'led_pass'?
            uart_tx 8 | uart_tx 21 | pin 21 is used twice
            set_io clk 21 | #      | clk has no pin
            set_io clk 21 | set_io clk 21; IOBUF PORT "clk" DRIVE=4     | are for ECP5
            set_io clk 21 | set_io clk 21; IOBUF PORT "uart_rx" DRIVE=4 | uart_rx has no pin
            set_io clk 21 | IOBUF PORT "clk" DRIVE=$(x) | line 4: 'IOBUF
            """)
    void aBadBoardFileIsRefused(String original, String replacement, String message) {
        assertThatThrownBy(() -> board(BOARD.replace(original, replacement)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
