package io.harqgen.model.nr;

import static io.harqgen.model.qam.Modulation.QAM16;
import static io.harqgen.model.qam.Modulation.QAM256;
import static io.harqgen.model.qam.Modulation.QAM64;
import static io.harqgen.model.qam.Modulation.QPSK;

import io.harqgen.model.InputException;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table of modulation and coding schemes (TS 38.214 5.1.3.1).
 *
 * @param number 1 for the table up to 64QAM, 2 for that up to 256QAM, 3 for that of low rates, 4 for
 *     that up to 1024QAM; 5 and 6 for the two of transform precoding (6.1.4.1), the second with low rates
 */
public record McsTable(int number) {
    /** The control message has five bits for the index. */
    public static final int LARGEST_INDEX = 31;

    /** What users call the tables, in the order of their numbers. */
    public static final List<String> NAMES = List.of("1", "2", "3", "4", "tp1", "tp2");

    private static final List<List<Mcs>> TABLES = List.of(
            joined(
                    schemes(QPSK, 240, 314, 386, 502, 616, 758, 898, 1052, 1204, 1358),
                    schemes(QAM16, 680, 756, 868, 980, 1106, 1232, 1316),
                    schemes(QAM64, 876, 932, 1034, 1134, 1232, 1332, 1438, 1544, 1644, 1746, 1820, 1896)),
            joined(
                    schemes(QPSK, 240, 386, 616, 898, 1204),
                    schemes(QAM16, 756, 868, 980, 1106, 1232, 1316),
                    schemes(QAM64, 932, 1034, 1134, 1232, 1332, 1438, 1544, 1644, 1746),
                    schemes(QAM256, 1365, 1422, 1508, 1594, 1682, 1770, 1833, 1896)),
            joined(
                    schemes(QPSK, 60, 80, 100, 128, 156, 198, 240, 314, 386, 502, 616, 758, 898, 1052, 1204),
                    schemes(QAM16, 680, 756, 868, 980, 1106, 1232),
                    schemes(QAM64, 876, 932, 1034, 1134, 1232, 1332, 1438, 1544)),
            joined(
                    schemes(QPSK, 240, 386, 898),
                    schemes(QAM16, 756, 980, 1232),
                    schemes(QAM64, 932, 1034, 1134, 1232, 1332, 1438, 1544, 1644, 1746),
                    schemes(QAM256, 1365, 1422, 1508, 1594, 1682, 1770, 1833, 1896),
                    schemes(Modulation.QAM1024, 1611, 1706, 1801, 1896)),
            joined(
                    schemes(Modulation.PI2_BPSK, 480, 628),
                    schemes(QPSK, 386, 502, 616, 758, 898, 1052, 1204, 1358),
                    schemes(QAM16, 680, 756, 868, 980, 1106, 1232, 1316),
                    schemes(QAM64, 932, 1034, 1134, 1232, 1332, 1438, 1544, 1644, 1746, 1820, 1896)),
            joined(
                    schemes(Modulation.PI2_BPSK, 120, 160, 200, 256, 312, 396),
                    schemes(QPSK, 240, 314, 386, 502, 616, 758, 898, 1052, 1204, 1358),
                    schemes(QAM16, 756, 868, 980, 1106, 1232, 1316, 1398, 1544),
                    schemes(QAM64, 1134, 1232, 1332, 1544)));

    public McsTable {
        if (number < 1 || number > TABLES.size()) {
            throw new InputException(
                    "there is no MCS table %d; use 1 to 4, or 5 and 6 for transform precoding".formatted(number));
        }
    }

    public String name() {
        return NAMES.get(number - 1);
    }

    /** By index, without the reserved ones. */
    public List<Mcs> schemes() {
        return TABLES.get(number - 1);
    }

    /** Refuses a reserved index, which names no code rate. */
    public Mcs get(int index) {
        int last = schemes().size() - 1;
        if (index < 0 || index > LARGEST_INDEX) {
            throw new InputException("table %s has no MCS %d; use 0 to %d".formatted(name(), index, last));
        }
        if (index > last) {
            throw new InputException(
                    "MCS %d of table %s is reserved for retransmissions and names no code rate; give the first transmission's, 0 to %d"
                            .formatted(index, name(), last));
        }
        return schemes().get(index);
    }

    public Modulation highestModulation() {
        return get(schemes().size() - 1).mod();
    }

    private static Stream<Mcs> schemes(Modulation mod, int... rates) {
        return Arrays.stream(rates).mapToObj(rate -> new Mcs(mod, rate));
    }

    @SafeVarargs
    private static List<Mcs> joined(Stream<Mcs>... parts) {
        Stream<Mcs> all = Stream.empty();
        for (Stream<Mcs> part : parts) {
            all = Stream.concat(all, part);
        }
        return all.toList();
    }
}
