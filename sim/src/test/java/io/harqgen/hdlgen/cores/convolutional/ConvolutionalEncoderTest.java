package io.harqgen.hdlgen.cores.convolutional;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.convolutional.FeedforwardCode;
import io.harqgen.sim.CircuitTester;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConvolutionalEncoderTest {
    /** The generators of LTE's code of rate 1/3, here with a tail. */
    @Test
    void threeOutputsAStepMatchTheModel() {
        var code = new FeedforwardCode(6, List.of(0b1_011_011, 0b1_111_001, 0b1_110_101));
        int[] bits = {1, 0, 1, 1, 0};
        var coded = IntStream.builder();
        try (var encoder = CircuitTester.of(m -> {
            Stream in = Stream.of(m, m.input("offers", 1), m.output("accepts", 1))
                    .with(Stream.DATA, m.input("x", 1))
                    .with(Stream.LAST, m.input("ends", 1));
            Stream out = ConvolutionalEncoder.of(code, in);
            out.readyWhen(Value.TRUE);
            m.output("gives", 1).set(out.valid());
            m.output("y", 1).set(out.data());
        })) {
            for (int clock = 0, sent = 0; clock < 50; clock++) {
                encoder.poke("offers", sent < bits.length ? 1 : 0)
                        .poke("x", bits[sent % bits.length])
                        .poke("ends", sent == bits.length - 1 ? 1 : 0);
                sent += sent < bits.length ? (int) encoder.peek("accepts") : 0;
                if (encoder.step().peek("gives") == 1) {
                    coded.add((int) encoder.peek("y"));
                }
            }
        }
        assertThat(coded.build().toArray()).startsWith(1, 1, 1, 0, 1, 1).isEqualTo(code.encode(bits));
    }
}
