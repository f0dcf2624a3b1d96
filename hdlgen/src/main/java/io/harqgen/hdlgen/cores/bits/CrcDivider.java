package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.bits.Crc;
import java.util.stream.IntStream;

/**
 * One beat of a CRC's long division, as logic. All values are in time order: bit 0 is the highest power.
 *
 * <p>It first finds a bit of the quotient for each lane, and then subtracts that multiple of the generator. An unused lane
 * has a quotient of 0, so a short beat needs no shifter.
 */
final class CrcDivider {
    private CrcDivider() {}

    /**
     * The lanes in use, then the new remainder, then zeros: as many bits as the beat and the CRC together.
     *
     * @param used a 1 for each lane in use, from lane 0 up
     */
    static Value step(Circuit m, Crc crc, Value remainder, Value data, Value used) {
        int lanes = data.width();
        boolean[] generator = new boolean[crc.width() + lanes];
        for (int k = 0; k <= crc.width(); k++) {
            generator[k] = k == 0 || (crc.polynomial() >> (crc.width() - k) & 1) == 1;
        }
        Value dividend = m.wire("dividend", remainder.resize(lanes).xor(data));
        Value quotient = m.wire(
                "quotient", product(dividend, reciprocal(generator, lanes)).and(used));
        return m.wire("divided", remainder.extend(generator.length).xor(product(quotient, generator)));
    }

    /** The first terms of the series that gives 1 when multiplied by the generator. */
    private static boolean[] reciprocal(boolean[] generator, int terms) {
        boolean[] series = new boolean[terms];
        series[0] = true;
        for (int k = 1; k < terms; k++) {
            for (int earlier = 0; earlier < k; earlier++) {
                series[k] ^= series[earlier] && generator[k - earlier];
            }
        }
        return series;
    }

    /** A product without carries, cut to the constant's length. */
    private static Value product(Value bits, boolean[] constant) {
        return Value.concat(constant.length, k -> {
            var terms = IntStream.rangeClosed(0, Math.min(k, bits.width() - 1))
                    .filter(lane -> constant[k - lane])
                    .mapToObj(bits::bit)
                    .toList();
            return terms.isEmpty() ? Value.FALSE : Value.concat(terms).parity();
        });
    }
}
