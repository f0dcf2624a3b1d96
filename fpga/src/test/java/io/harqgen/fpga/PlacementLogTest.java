package io.harqgen.fpga;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.hdlgen.tool.ToolException;
import io.harqgen.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementLogTest {
    private static void fail(String utilisation, String error) {
        String log = "Info: Device utilisation:\nInfo: \t " + utilisation + "\n\nERROR: " + error + "\n1 error\n";
        PlacementLog.require(Tool.NEXTPNR_ECP5, new Tool.Result(255, log));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ICESTORM_LC: 5400/ 5280   | Failed to expand region                      | out of logic cells: the design needs 5400
            ICESTORM_LC: 5200/ 5280   | Unable to find legal placement for all cells | no place for 5200 in 5280
            DP16KD: 209/ 208          | Unable to place cell 'ram'                   | out of block RAMs: the design needs 209
            TRELLIS_COMB: 90000/83640 | Failed to expand region                      | out of logic cells: the design needs 90000
            """)
    void aFullDeviceDoesNotFit(String utilisation, String error, String message) {
        assertThatThrownBy(() -> fail(utilisation, error))
                .isInstanceOf(DoesNotFit.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ICESTORM_LC: 5200/ 5280 | Unable to place cell 'core', no BELs remaining to implement cell type '$scopeinfo'
            ICESTORM_LC: 200/ 5280  | Unable to find legal placement for all cells
            TRELLIS_FF: 200/83640   | Failed to parse JSON file
            """)
    void anyOtherFailureIsShownInTheToolsWords(String utilisation, String error) {
        assertThatThrownBy(() -> fail(utilisation, error))
                .isInstanceOf(ToolException.class)
                .hasMessage("nextpnr-ecp5 failed with status 255:\nERROR: " + error);
    }

    @Test
    void aLogWithNoMarkedErrorShowsBothEnds() {
        var result = new Tool.Result(1, "cannot set INPUT_LVCMOS99\n" + "an option\n".repeat(40) + "aborted\n");
        assertThatThrownBy(() -> PlacementLog.require(Tool.NEXTPNR_ECP5, result))
                .hasMessageContaining("LVCMOS99")
                .hasMessageEndingWith("aborted");
    }

    @Test
    void aWrongPinIsTheBoardFilesFault() {
        assertThatThrownBy(() -> fail(
                        "", "IO pin 'clk$tr_io' constrained to pin 'Z9', which does not exist for package 'CABGA381'."))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Z9");
    }

    @Test
    void aDeviceThatIsJustFullFits() {
        assertThatNoException()
                .isThrownBy(
                        () -> PlacementLog.require(Tool.NEXTPNR_ECP5, new Tool.Result(0, "Info: DP16KD: 208/ 208")));
    }
}
