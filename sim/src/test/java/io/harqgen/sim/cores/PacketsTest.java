package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worked examples of the header path and of DTX marks. */
class PacketsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            header-tx    | length=40 in=1011                        | out=1011111001001111011011010110111110111000
            packet-mux   | capacity=8 frames=2 header=1001 in=11111 | out=101011010110 dtx=000100001001
            packet-demux | header-length=4 length=5 capacity=8 frames=2 llr=-1,-2,10,7,13,11,-3,-4,8,14,12,9 | out=10,11,12,13,14 header=-1,-2,-3,-4
            qam-mapper dtx=1                    | mod=16qam in=010100110000 dtx=101010001111 | i=0,3,0 q=-3,3,0
            qam-mapper dtx=1 labelling=wimax | mod=16qam in=00100000 dtx=11001010         | i=0,1 q=-1,1
            qam-mapper dtx=1 labelling=ring  | mod=16qam in=00000000 dtx=10100101         | i=0,1 q=3,3
            packet-mux+qam-mapper dtx=1 | capacity=8 frames=2 header=1001 in=11111 | i=-1,-1,-1,1,0,-1 q=1,0,-1,-1,-1,0
            """)
    void theExampleComesOut(String core, String line, String result) {
        assertThat(run(core, line)).isEqualTo(result);
    }

    @Test
    void whatIsMappedAndDemappedComesBackInOrder() {
        String sizes = "capacity=96 frames=4 mod=16qam ";
        String header = "10011101";
        String data = "1101000111011001011100001010011011110010100110101";
        String symbols = run("packet-mux+qam-mapper dtx=1", sizes + "header=" + header + " in=" + data);
        String llrs = run(
                "qam-demapper+packet-demux unit=1",
                sizes + "gain=64 header-length=8 length=" + data.length() + " " + symbols);
        assertThat(llrs.replaceAll("-[0-9]+,?", "N")
                        .replaceAll("[1-9][0-9]*,?", "0")
                        .replace('N', '1'))
                .isEqualTo("out=" + data + " header=" + header);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            packet-mux          | capacity=4 header=10 in=11111                 | 5 bits do not fit capacity=4
            packet-mux          | capacity=6 frames=4 header=1001 in=1          | capacity=6 cannot be cut into 4
            packet-mux          | capacity=8 frames=4 header=10 in=1            | header-length=2 cannot be cut into 4
            packet-demux        | header-length=1 length=1 capacity=2 llr=1,2   | header-length and capacity make 3
            qam-mapper dtx=1 | in=0000 dtx=00                                | dtx has 2 bits and in has 4
            """)
    void anIllegalFrameIsRefused(String core, String line, String reason) {
        Engine.assertRefused(core, line, reason);
    }

    private static String run(String core, String line) {
        return Engine.MODEL.results(core, line).strip();
    }
}
