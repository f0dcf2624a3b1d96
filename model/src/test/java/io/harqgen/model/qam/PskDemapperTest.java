package io.harqgen.model.qam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PskDemapperTest {
    @Test
    void isWithinOneOfTheSearchOverAllPoints() {
        var random = new SplittableRandom(1);
        var symbols = new Symbols(
                random.ints(2000, -500, 501).toArray(),
                random.ints(2000, -500, 501).toArray());
        var search = new Demapper(new Constellation(Labelling.THREE_GPP, Modulation.PSK8), 100);
        for (int gain : new int[] {3, 16, 100}) {
            int[] exact = search.llrs(symbols, gain, 16);
            int[] fixed = PskDemapper.llrs(symbols, gain, 16);
            for (int bit = 0; bit < exact.length; bit++) {
                assertThat(fixed[bit]).isCloseTo(exact[bit], within(1));
            }
        }
    }
}
