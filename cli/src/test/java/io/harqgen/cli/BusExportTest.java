package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.fpga.export.IpPackage;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.tool.OutputFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

class BusExportTest {
    private static final String STRICT = " -pedantic -Wall -Wextra -Wconversion -Werror -fsyntax-only ";

    @TempDir
    private Path folder;

    private String shell(int status, String command) throws IOException, InterruptedException {
        return new Commands(folder).run(status, command);
    }

    private static String block(String language) throws IOException {
        String page = Files.readString(Cli.ROOT.resolve("docs/bus.md"));
        int start = page.indexOf('\n', page.indexOf("```" + language + "\n")) + 1;
        return page.substring(start, page.indexOf("```", start));
    }

    @Test
    void theManualsTransferWorksAndTheDriverGivesWhatRunGives() throws IOException, InterruptedException {
        List<String> steps = List.of(block("console").substring(2).split("\n\\$ ", -1));
        Cli.run(steps.get(0).replace("harqgen ", "").replace(" -o ip", " -o"), folder)
                .results();
        shell(0, steps.get(2) + " -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0'");
        for (String step : steps.subList(3, steps.size())) {
            String command = step.lines().findFirst().orElseThrow();
            assertThat(shell(0, command).strip())
                    .isEqualTo(step.substring(command.length()).strip());
        }
        Files.writeString(folder.resolve("firmware.c"), block("c"));
        shell(0, "gcc -std=c99" + STRICT + "firmware.c");

        // More frames than the queue of results holds, which start anywhere in a byte. Zeros have a good CRC.
        byte[] data = new byte[1001];
        new Random(1).nextBytes(data);
        Arrays.fill(data, 100, 200, (byte) 0);
        Path input = Files.write(folder.resolve("in.bin"), data);
        List<String> results = shell(0, "./dma s_axis=in.bin s_axis.size=29 length=29 m_axis=out.bin")
                .lines()
                .toList();
        byte[] output = Files.readAllBytes(folder.resolve("out.bin"));
        assertThat(output).hasSize(results.size());
        assertThat(IntStream.range(0, output.length)
                        .mapToObj(frame -> results.get(frame).replace("items=5", "out=" + topFiveBits(output[frame])))
                        .collect(Collectors.joining("\n", "", "\n")))
                .contains("ok=0", "ok=1")
                .isEqualTo(Cli.run("run crc-check --frame-size 29 --in", input).results());

        assertThat(shell(1, "./dma s_axis=in.bin length=96 m_axis=out.bin")).isEqualTo("refused\n");
        assertThat(shell(2, "./dma s_axis=in.bin m_axis=out.bin 2>&1")).contains("a setting is missing");
        assertThat(shell(2, "./dma s_axis=in.bin s_axis.size=96 length=96 m_axis=out.bin 2>&1"))
                .contains("ends inside a frame");
    }

    /** Each half of the LLRs alone is too little, so the second transfer needs the first one's packet. */
    @Test
    void theDriversDefaultsAndARetransmissionWorkWithAnExternalBuffer() throws IOException, InterruptedException {
        Cli.run(
                        "export nr-sch-rx -p soft=external -p a=24 -p bg=2 -p mod=qpsk -p lanes=1 --name rx --bus axi -o",
                        folder)
                .results();
        Files.writeString(folder.resolve("driver.c"), """
                #include <stdint.h>
                static uint32_t registers[1024];
                #include "rx_axi.h"
                int main(void) {
                    struct rx_axi_entry entry;
                    rx_axi_defaults(&entry);
                    entry.settings.length_code = 120;
                    registers[RX_AXI_REG_STATUS / 4] = RX_AXI_STATUS_ROOM;
                    if (rx_axi_push((uintptr_t)registers, &entry, 0) != RX_AXI_OK) return 1;
                    if (registers[RX_AXI_REG_SIZE_SOFT / 4] != RX_AXI_SIZE_SOFT_NO_PACKET) return 2;
                    entry.settings.new_code = 0;
                    if (rx_axi_push((uintptr_t)registers, &entry, 0) != RX_AXI_OK) return 3;
                    if (registers[RX_AXI_REG_SIZE_SOFT / 4] != 0) return 4;
                    entry.size_soft = RX_AXI_SIZE_SOFT_NO_PACKET;
                    return rx_axi_push((uintptr_t)registers, &entry, 0) == RX_AXI_BAD_SIZE ? 0 : 5;
                }
                """);
        shell(0, "gcc -std=c99" + STRICT.replace("-fsyntax-only", "") + "driver.c && ./a.out");

        shell(
                0,
                "verilator --cc --exe --build -j 0 -CFLAGS -std=c++17 --prefix Vwrapper -o ../dma rx_axi.v dma-example.cpp -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0'");
        String bits = Cli.withInput("bg=2 length=72 in=0xC0FFEE", "run nr-sch-tx --in -")
                .results()
                .strip()
                .replace("out=", "");
        for (int half = 0; half < 2; half++) {
            byte[] llrs = new byte[bits.length()];
            for (int bit = half; bit < llrs.length; bit += 2) {
                llrs[bit] = (byte) (bits.charAt(bit) == '0' ? 20 : -20);
            }
            Files.write(folder.resolve("half" + half), llrs);
        }
        String common = " length=72 m_axis=out.bin m_axis_soft=soft.bin ";
        assertThat(shell(0, "./dma s_axis=half0" + common + "then s_axis=half1 s_axis_soft=soft.bin new=0" + common)
                        .lines())
                .containsExactly("items=24 ok=0", "items=24 ok=1");
        assertThat(folder.resolve("out.bin")).hasBinaryContent(HexFormat.of().parseHex("C0FFEE"));
        assertThat(shell(2, "./dma s_axis=half1 new=0" + common + "2>&1"))
                .contains("s_axis_soft takes a file with new=0");
    }

    @Test
    void theFilesForVivadoNameWhatItNeeds() throws IOException, InterruptedException {
        Cli.run("export crc-check --name crc --bus axi -o", folder).results();
        assertThat(folder.resolve("crc.core")).content().containsPattern("vivado: .*synth: vivado, part: xc7a200t");
        assertThat(folder.resolve("component.xml"))
                .content()
                .contains(
                        ">zynquplusRFSOC<",
                        ">artix7l<",
                        ">kintex7l<",
                        ">azynq<",
                        ">qzynq<",
                        ">xgui/crc_axi_v1_0.tcl<",
                        "xgui.ui");
        Files.writeString(
                folder.resolve("gui.tcl"),
                "namespace eval ipgui {proc add_param {args} {puts $args}}; source xgui/crc_axi_v1_0.tcl; init_gui ip");
        assertThat(shell(0, "tclsh gui.tcl")).contains("ip -name Component_Name");
    }

    private static String topFiveBits(byte value) {
        return Integer.toBinaryString(0x100 | (value & 0xff)).substring(1, 6);
    }

    /** KnownCores with a status, two inputs, no input and no settings, and names that VHDL must put in backslashes. */
    @ParameterizedTest
    @CsvSource({"crc-check, dut", "conversion-planner, dut_", "hop-permutation, _dut", "bit-converter, a__b"})
    void cVhdlAndIpXactDescribeTheVerilogWhateverTheSummarySays(String name, String top)
            throws IOException, InterruptedException, ParserConfigurationException, SAXException {
        String summary = "<b> & \"q\" */ ]]> -- → {{top}}\nend";
        Variant variant = new CoreDefinition(name, summary, Catalogue.find(name).factory()).configure();
        IpPackage.files(variant, top, BigDecimal.TEN, Optional.of(new AxiWrapper(variant, 64)))
                .forEach((file, text) -> OutputFiles.write(folder.resolve(file), text));
        Files.writeString(folder.resolve("user.c"), "#include \"%1$s.h\"\n#include \"%1$s_axi.h\"\n".formatted(top));
        shell(0, "gcc -std=c99" + STRICT + "user.c && g++ -xc++" + STRICT + "user.c");
        shell(0, "ghdl -s --std=93 " + top + "_axi_pkg.vhd");

        Element component = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("component.xml").toFile())
                .getDocumentElement();
        assertThat(texts(component, "description")).contains(summary.replace('\n', ' '));
        String verilog = Files.readString(folder.resolve(top + "_axi.v"));
        int start = verilog.indexOf("\nmodule " + top + "_axi ");
        List<String> ports = Pattern.compile("(in|out)put +wire +(?:\\[ *(\\d+):(0)] +)?(\\w+)")
                .matcher(verilog.substring(start, verilog.indexOf("endmodule", start)))
                .results()
                .map(port -> port.group(4) + " " + port.group(1)
                        + (port.group(2) == null ? "" : " " + port.group(2) + " " + port.group(3)))
                .toList();
        assertThat(texts(component, "port").stream().map(port -> port.substring(0, port.indexOf(" wire "))))
                .containsExactlyElementsOf(ports);
        assertThat(texts(component, "physicalPort"))
                .containsExactlyInAnyOrderElementsOf(ports.stream()
                        .map(port -> port.substring(0, port.indexOf(' ')))
                        .toList());
    }

    private static List<String> texts(Element root, String tag) {
        NodeList nodes = root.getElementsByTagName("spirit:" + tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent().strip().replaceAll("\\s+", " "))
                .toList();
    }

    @Test
    void aWrongBusIsRefusedWithTheFix() {
        Cli.run("export crc-check --bus wishbone -o", folder).assertRefused("use --bus axi");
        Cli.run("export crc-check --bus axi --bus-width 48 -o", folder).assertRefused("32, 64 or 128");
        Cli.run("export crc-check --bus-width 64 -o", folder).assertRefused("add --bus axi");
        Cli.run("export crc-check --pad-empty -o", folder).assertRefused("add --bus axi");
        assertThat(folder).isEmptyDirectory();
    }
}
