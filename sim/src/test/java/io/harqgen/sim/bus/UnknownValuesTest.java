package io.harqgen.sim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Channel.Pin;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.core.bus.RegisterMap;
import io.harqgen.hdlgen.core.bus.RegisterMap.Register;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.model.frame.Frame;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verilator has two states, so Icarus looks for unknown outputs: from power-up, through a frame and all registers. */
class UnknownValuesTest {
    private static final String BENCH = """
            module bench;
            $WIRES
              dut_axi dut($CONNECTIONS);
              wire [1023:0] outputs = {$OUTPUTS};
              integer packets = 0;
              always #5 aclk = !aclk;
              always @(posedge aclk) begin
                if (aresetn ? ^outputs === 1'bx : outputs !== 0) $display("FAIL at %0t", $time);
                packets = packets + (m_axis_tvalid && m_axis_tlast && !m_axis_tuser);
              end

              task write(input [11:0] address, input [31:0] data); begin
                {s_axi_awvalid, s_axi_awaddr, s_axi_wvalid, s_axi_wdata, s_axi_wstrb} <= {1'b1, address, 1'b1, data, 4'hf};
                @(posedge aclk) {s_axi_awvalid, s_axi_awaddr, s_axi_wvalid, s_axi_wdata, s_axi_wstrb} <= {1'b0, 12'bx, 1'b0, 36'bx};
                repeat (8) @(posedge aclk);
              end endtask

              task read(input [11:0] address); begin
                {s_axi_arvalid, s_axi_araddr} <= {1'b1, address};
                @(posedge aclk) {s_axi_arvalid, s_axi_araddr} <= {1'b0, 12'bx};
                repeat (8) @(posedge aclk);
              end endtask

              task send(input [31:0] data, input [3:0] keep, input last); begin
                {s_axis_tvalid, s_axis_tdata, s_axis_tkeep, s_axis_tlast} <= {1'b1, data, keep, last};
                @(posedge aclk) while (!s_axis_tready) @(posedge aclk);
                {s_axis_tvalid, s_axis_tdata, s_axis_tkeep, s_axis_tlast} <= {1'b0, 37'bx};
              end endtask

              initial begin
                {aclk, aresetn} = 0;
                @(posedge aclk) {s_axi_awvalid, s_axi_wvalid, s_axi_arvalid, s_axis_tvalid} <= 0;
                {aresetn, s_axi_bready, s_axi_rready, m_axis_tready} <= 4'hf;
                repeat (8) @(posedge aclk);
            $STEPS
                $display("%0d packet", packets);
                $finish;
              end
              initial #1000000 $finish;
            endmodule
            """;

    @ParameterizedTest
    @CsvSource({"rearranger", "qam-demapper", "crc-check"})
    void noOutputIsEverUnknown(String core, @TempDir Path folder) throws IOException {
        var wrapper = new AxiWrapper(Catalogue.find(core).configure(), Integer.SIZE);
        List<Pin> pins = wrapper.pins();
        String bench = BENCH.replace(
                        "$WIRES",
                        pins.stream()
                                .map(pin -> "%s [%d:0] %s;"
                                        .formatted(pin.input() ? "reg" : "wire", pin.width() - 1, pin.name()))
                                .collect(Collectors.joining("\n")))
                .replace(
                        "$CONNECTIONS",
                        pins.stream()
                                .map(pin -> "." + pin.name() + "(" + pin.name() + ")")
                                .collect(Collectors.joining(", ")))
                .replace(
                        "$OUTPUTS",
                        pins.stream().filter(pin -> !pin.input()).map(Pin::name).collect(Collectors.joining(", ")))
                .replace("$STEPS", steps(wrapper));
        Files.writeString(folder.resolve("all.v"), wrapper.verilog("dut") + bench);
        Tool.IVERILOG.run(folder, List.of("-g2001", "-o", "all.vvp", "all.v"));
        assertThat(Tool.VVP.run(folder, List.of("-n", "all.vvp")))
                .doesNotContain("FAIL")
                .contains("1 packet");
    }

    /** Reads every register before and after one frame, whose last word is unknown where it is not kept. */
    private static String steps(AxiWrapper wrapper) {
        RegisterMap map = wrapper.registers();
        Port input = wrapper.inputs().get(0);
        RandomFrames source = wrapper.variant().randomFrames(1, 0);
        Frame frame = Stream.generate(() -> source.next().input())
                .filter(drawn -> RawBytes.bits(input, drawn) > Long.SIZE && RawBytes.bits(input, drawn) < 1000)
                .findFirst()
                .orElseThrow();
        String reads = map.all().stream()
                .map(register -> "read(" + register.offset() + ");")
                .collect(Collectors.joining());
        var steps = new StringJoiner("\n").add(reads);
        BigInteger settings = Host.settingsWord(wrapper.variant(), frame);
        for (Register register : map.settings()) {
            steps.add(write(register, settings.intValue()));
            settings = settings.shiftRight(Integer.SIZE);
        }
        steps.add(write(map.size(input), RawBytes.items(input, frame)));
        steps.add(write(RegisterMap.COMMAND, RegisterMap.PUSH_ONCE));
        byte[] packet = new RawBytes(input).add(frame).paddedWith(0);
        for (int start = 0; start < packet.length; start += Integer.BYTES) {
            int kept = Math.min(Integer.BYTES, packet.length - start);
            var digits = new StringBuilder();
            for (int lane = Integer.BYTES - 1; lane >= 0; lane--) {
                digits.append(lane < kept ? "%02x".formatted(packet[start + lane]) : "xx");
            }
            steps.add(
                    "send(32'h%s, %d, %d);".formatted(digits, (1 << kept) - 1, start + kept == packet.length ? 1 : 0));
        }
        return steps.add("repeat (1200) @(posedge aclk);").add(reads).toString();
    }

    private static String write(Register register, int value) {
        return "write(%d, 32'h%x);".formatted(register.offset(), value);
    }
}
