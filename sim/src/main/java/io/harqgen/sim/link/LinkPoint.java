package io.harqgen.sim.link;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * The result of one scheme at one noise level, with up to some number of transmissions of each block.
 *
 * @param frameErrors blocks that none of those transmissions delivered
 * @param undetectedErrors where a CRC decides, those of them that passed it with wrong bits
 * @param bitErrors wrong payload bits in those blocks
 * @param symbols symbols spent on all blocks; one that is acknowledged is not sent again
 * @param bits payload bits in a block
 * @param estimationError where the channel is estimated, the mean squared error, for a channel of mean power 1
 * @param headers where transmissions have headers, what became of them
 */
public record LinkPoint(
        String scheme,
        double esN0Db,
        double ebN0Db,
        int transmissions,
        long frames,
        long frameErrors,
        OptionalLong undetectedErrors,
        long bitErrors,
        long symbols,
        int bits,
        OptionalDouble estimationError,
        Optional<Headers> headers) {
    private static final double Z_95 = 1.959964;

    /** The headers of all those transmissions, and how many of them the receiver could not use. */
    public record Headers(long sent, long lost) {}

    public double fer() {
        return (double) frameErrors / frames;
    }

    public double ber() {
        return (double) bitErrors / frames / bits;
    }

    /** Payload bits delivered for each symbol. */
    public double throughput() {
        return (double) (frames - frameErrors) * bits / symbols;
    }

    /** The low end of the frame error rate's 95% Wilson interval. */
    public double ferLow() {
        return frameErrors == 0 ? 0 : wilson(-1);
    }

    public double ferHigh() {
        return frameErrors == frames ? 1 : wilson(1);
    }

    /** The Es/N0 at which one curve first falls through a frame error rate, interpolated on a logarithmic scale. */
    public static OptionalDouble crossing(List<LinkPoint> curve, double fer) {
        List<LinkPoint> rising = curve.stream()
                .sorted(Comparator.comparingDouble(LinkPoint::esN0Db))
                .toList();
        for (int k = 1; k < rising.size(); k++) {
            LinkPoint above = rising.get(k - 1);
            LinkPoint below = rising.get(k);
            if (above.fer() >= fer && below.fer() < fer && below.frameErrors > 0) {
                return OptionalDouble.of(above.esN0Db
                        + (below.esN0Db - above.esN0Db)
                                * Math.log(above.fer() / fer)
                                / Math.log(above.fer() / below.fer()));
            }
        }
        return OptionalDouble.empty();
    }

    /** The results of two runs on different blocks, each by number of transmissions or empty. */
    public static List<LinkPoint> sums(List<LinkPoint> some, List<LinkPoint> others) {
        if (some.isEmpty() || others.isEmpty()) {
            return some.isEmpty() ? others : some;
        }
        return IntStream.range(0, some.size())
                .mapToObj(index -> some.get(index).plus(others.get(index)))
                .toList();
    }

    /** Every transmission has as many estimates for each symbol, so the symbols weigh the errors. */
    private LinkPoint plus(LinkPoint other) {
        return new LinkPoint(
                scheme,
                esN0Db,
                ebN0Db,
                transmissions,
                frames + other.frames,
                frameErrors + other.frameErrors,
                undetectedErrors.stream()
                        .map(own -> own + other.undetectedErrors.orElse(0))
                        .findFirst(),
                bitErrors + other.bitErrors,
                symbols + other.symbols,
                bits,
                estimationError.stream()
                        .map(own -> (own * symbols + other.estimationError.orElse(own) * other.symbols)
                                / (symbols + other.symbols))
                        .findFirst(),
                headers.flatMap(
                        own -> other.headers.map(more -> new Headers(own.sent + more.sent, own.lost + more.lost))));
    }

    private double wilson(int side) {
        double spread = Z_95 * Math.sqrt(fer() * (1 - fer()) * frames + Z_95 * Z_95 / 4);
        return (frameErrors + Z_95 * Z_95 / 2 + side * spread) / (frames + Z_95 * Z_95);
    }
}
