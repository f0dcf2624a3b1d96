package io.harqgen.sim.link.standards;

import io.harqgen.hdlgen.tool.Options;
import io.harqgen.model.InputException;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.nr.Allocation;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.nr.control.NrUci;
import io.harqgen.model.nr.control.UciAmounts;
import io.harqgen.model.nr.control.UplinkContent;
import io.harqgen.model.nr.control.UplinkGrid;
import io.harqgen.model.nr.control.UplinkLayout;
import io.harqgen.model.nr.control.UplinkShares;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A transmission on the uplink shared channel that carries control information, from the options that size it.
 *
 * @param data the transport block in the REs that are left for it; none without data
 */
public record UplinkSizes(UplinkGrid grid, UplinkShares shares, Optional<NrTransmission> data) {
    public static final String DMRS_SYMBOLS = "--dmrs-symbols";
    public static final String DMRS_DATA = "--dmrs-data";
    public static final String ALPHA = "--alpha";
    public static final String NO_DATA = "--no-data";

    /** The indices of the offsets that a terminal uses if it is told none (TS 38.331, BetaOffsets). */
    private static final int USUAL_ACK_OFFSET = 11;

    private static final int USUAL_CSI_OFFSET = 13;

    /** The option for a message's size. */
    public static String bitsOption(UplinkContent content) {
        return "--" + content + "-bits";
    }

    /** The option for its offset. */
    public static String betaOption(UplinkContent content) {
        return "--" + content + "-beta";
    }

    /** Works out the amounts. Refuses options that contradict each other, and a message that gets too few bits to be coded. */
    public static UplinkSizes of(GivenSizes given) {
        if (!given.has(NrSizes.MCS)) {
            throw new InputException(
                    "the amounts of control information follow from an allocation; give --mcs and --rb");
        }
        for (String settled : List.of(GivenSizes.LENGTH, NrSizes.DATA_SYMBOLS)) {
            if (given.has(settled)) {
                throw new InputException(
                        settled
                                + " does not go with control information, which decides what is left for the data; leave it out");
            }
        }
        int symbols = given.number(NrSizes.SYMBOLS, 2, Allocation.OFDM_SYMBOLS, Allocation.OFDM_SYMBOLS);
        int dmrs = dmrs(given, symbols);
        int dmrsData = given.choice(DMRS_DATA, UplinkGrid.DMRS_DATA, 0);
        if (!given.has(NrSizes.DMRS)) {
            given.with(
                    NrSizes.DMRS,
                    Math.min(
                            Integer.bitCount(dmrs) * (Allocation.SUBCARRIERS - dmrsData),
                            Allocation.SUBCARRIERS * symbols - 1));
        }
        NrTransmission sent = NrSizes.transmission(given);
        if (!NrUci.MODULATIONS.contains(sent.mod())) {
            throw new InputException("the uplink has no " + sent.mod() + "; use another --mcs or --mcs-table");
        }
        var grid = new UplinkGrid(NrSizes.resourceBlocks(given), symbols, dmrs, dmrsData, sent.layers(), sent.mod());
        boolean hasData = !given.has(NO_DATA);
        var amounts = new UciAmounts(
                grid,
                hasData ? sent.blocks().count() * sent.blocks().code().informationBits() : 0,
                NrSizes.mcs(given).rate(),
                UplinkContent.CONTROL.stream()
                        .collect(Collectors.toMap(content -> content, content -> beta(given, content))),
                fraction(given, ALPHA, UciAmounts.ALPHAS, UciAmounts.ALPHA_UNIT, UciAmounts.ALPHA_UNIT));
        ToIntFunction<UplinkContent> bits = content -> given.number(bitsOption(content), 0, NrUci.MOST_BITS, 0);
        int csi1 = bits.applyAsInt(UplinkContent.CSI1);
        int csi2 = bits.applyAsInt(UplinkContent.CSI2);
        // TS 38.212 6.3.2.1.1 pads HARQ-ACK with zeros where CSI part 1 takes all but the reserved REs.
        int leastAck = !hasData && csi1 > 0 && csi2 == 0 ? ShortCode.MOST_WITH_PLACEHOLDERS : 0;
        UplinkShares shares = amounts.shares(Math.max(leastAck, bits.applyAsInt(UplinkContent.ACK)), csi1, csi2);
        UplinkContent.CONTROL.forEach(content -> requireCoded(content, shares, grid.mod()));
        int length = new UplinkLayout(grid, shares).length(UplinkContent.DATA);
        if (hasData && length < sent.blocks().count() * grid.width()) {
            throw new InputException(
                    "the control information leaves %d bits for the data; give more resource blocks, a lower --alpha, or --no-data"
                            .formatted(length));
        }
        return new UplinkSizes(
                grid,
                shares,
                Optional.of(sent)
                        .filter(unused -> hasData)
                        .map(whole -> new NrTransmission(
                                whole.blocks(), whole.mod(), whole.layers(), length, 0, whole.nref())));
    }

    private static int dmrs(GivenSizes given, int symbols) {
        List<Integer> all = IntStream.range(0, symbols).boxed().toList();
        return Arrays.stream(given.text(DMRS_SYMBOLS, Integer.toString(Math.min(2, symbols - 1)))
                        .split(",", -1))
                .mapToInt(text -> 1 << Options.choice(DMRS_SYMBOLS, text.strip(), all))
                .reduce(0, (mask, bit) -> mask | bit);
    }

    private static int beta(GivenSizes given, UplinkContent content) {
        List<Integer> offsets = UciAmounts.offsets(content);
        return fraction(
                given,
                betaOption(content),
                offsets,
                UciAmounts.BETA_UNIT,
                offsets.get(content == UplinkContent.ACK ? USUAL_ACK_OFFSET : USUAL_CSI_OFFSET));
    }

    /** One of some numbers of parts, which the option gives as a decimal. */
    private static int fraction(GivenSizes given, String option, List<Integer> parts, int unit, int otherwise) {
        List<Double> values = parts.stream().map(count -> (double) count / unit).toList();
        return parts.get(values.indexOf(given.choice(option, values, (double) otherwise / unit)));
    }

    private static void requireCoded(UplinkContent content, UplinkShares shares, Modulation mod) {
        try {
            if (shares.bits(content) > 0) {
                new NrUci(shares.bits(content), shares.length(content), mod, OptionalInt.empty(), 0).length();
            }
        } catch (InputException e) {
            throw new InputException("%s gets %d coded bits, which cannot carry its %d; change the allocation, %s or %s"
                    .formatted(content, shares.length(content), shares.bits(content), betaOption(content), ALPHA));
        }
    }
}
