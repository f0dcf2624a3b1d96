package io.harqgen.hdlgen.cores.ldpc.decoder;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import org.junit.jupiter.api.Test;

class DecoderDatapathTest {
    @Test
    void aSidePathCannotBeEarlierThanItsSource() {
        assertThatThrownBy(() ->
                        Circuit.verilog("top", m -> DecoderDatapath.later(Stream.of(m, "entries", Value.TRUE), -1)))
                .isInstanceOf(HdlException.class)
                .hasMessageContaining("1 clocks earlier");
    }
}
