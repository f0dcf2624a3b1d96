package io.harqgen.model.lte.control;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.control.Placeholder;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.control.Sizes;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The channel interleaver of LTE's uplink, with its control information (TS 36.212 5.2.2.6 to 5.2.2.8). A cell holds one symbol.
 * The CQI and the data fill the cells by rows, around the RI; the ACK overwrites some; and they are sent by columns. Immutable.
 */
public final class LteUplink {

    public static final int ROWS_A_BLOCK = 12;
    public static final int FEWEST_COLUMNS = 9;
    public static final int MOST_COLUMNS = 12;

    /** A field's bits before coding, and Q', the symbols that it fills. */
    public record Amount(int bits, int symbols) {
        public static final Amount NONE = new Amount(0, 0);
    }

    /**
     * What a receiver finds.
     *
     * @param data the descrambled LLRs of the data, with 0 where the ACK overwrote them
     * @param fields the bits of each field; none for one that was not sent
     * @param ok false if the CQI has a CRC, and that fails or all its sums are 0
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Parts(int[] data, Map<LteField, int[]> fields, boolean ok) {}

    private final Modulation mod;
    private final Map<LteField, Amount> amounts;
    /** For each field's symbols and then for the data's, their numbers in the order of sending. */
    private final Map<LteField, int[]> places = new EnumMap<>(LteField.class);

    private final int[] dataPlaces;
    private final boolean[] holdsAck;
    /** By sent symbol: the size of the RI or the ACK in it, which decides its placeholders; else 0. */
    private final int[] ownerBits;

    /**
     * The layout for some symbols of data.
     *
     * @param amounts a field that it lacks is not sent
     * @throws InputException if they and the fields do not fill whole rows, or a field does not fit
     */
    public LteUplink(Modulation mod, int columns, int dataSymbols, Map<LteField, Amount> amounts) {
        Sizes.requireRange("symbols", columns, FEWEST_COLUMNS, MOST_COLUMNS);
        this.mod = mod;
        this.amounts = Map.copyOf(amounts);
        int cells = dataSymbols + amount(LteField.CQI).symbols + amount(LteField.RI).symbols;
        if (dataSymbols < 1) {
            throw new InputException("the CQI and the RI leave no symbol for data; give them fewer");
        }
        if (cells % columns != 0) {
            throw new InputException(
                    "the data, the CQI and the RI have %d symbols, which is no whole number of rows; make it a multiple of %d"
                            .formatted(cells, columns));
        }
        int rows = cells / columns;
        holdsAck = new boolean[cells];
        ownerBits = new int[cells];
        for (LteField field : LteField.values()) {
            requireFit(field, rows);
        }
        for (LteField field : List.of(LteField.RI, LteField.ACK)) {
            int[] own = IntStream.range(0, amount(field).symbols)
                    .map(i -> field.columns(columns).get(i % LteField.COLUMNS_EACH) * rows
                            + rows
                            - 1
                            - i / LteField.COLUMNS_EACH)
                    .toArray();
            places.put(field, own);
            for (int place : own) {
                ownerBits[place] = amount(field).bits;
                holdsAck[place] = field == LteField.ACK;
            }
        }
        int[] byRows = IntStream.range(0, cells)
                .map(cell -> cell % columns * rows + cell / columns)
                .filter(place -> ownerBits[place] == 0 || holdsAck[place])
                .toArray();
        places.put(LteField.CQI, Arrays.copyOf(byRows, amount(LteField.CQI).symbols));
        dataPlaces = Arrays.copyOfRange(byRows, amount(LteField.CQI).symbols, byRows.length);
    }

    public Amount amount(LteField field) {
        return amounts.getOrDefault(field, Amount.NONE);
    }

    /** The symbols that are sent. */
    public int cells() {
        return holdsAck.length;
    }

    /** G, the bits of the data. */
    public int dataBits() {
        return dataPlaces.length * mod.bits();
    }

    /**
     * The bits that are sent.
     *
     * @param cInit the scrambler's seed; none for no scrambling
     */
    public int[] multiplex(int[] data, Function<LteField, int[]> fields, OptionalInt cInit) {
        Sizes.requireCount("in", data, dataBits());
        int[] sent = new int[cells() * mod.bits()];
        put(data, dataPlaces, sent);
        // The ACK comes last, over the others.
        for (LteField field : LteField.values()) {
            int[] bits = fields.apply(field);
            Sizes.requireCount(field.toString(), bits, amount(field).bits);
            if (bits.length > 0) {
                put(
                        isLong(field)
                                ? longCode(field).encode(bits, 0)
                                : shortCode(field).encode(bits, new int[length(field)]),
                        placesOf(field),
                        sent);
            }
        }
        int[] sequence = GoldSequence.orZeros(cInit, sent.length);
        for (int n = 0; n < sent.length; n++) {
            sent[n] = placeholder(n).sent(sent[n], n, sequence, sent);
        }
        return sent;
    }

    /** Undoes {@link #multiplex} on LLRs. Descrambling stops at {@code largest}, as that of hardware with a fixed width does. */
    public Parts demultiplex(int[] llrs, OptionalInt cInit, int largest) {
        Sizes.requireCount("llr", llrs, cells() * mod.bits());
        int[] sequence = GoldSequence.orZeros(cInit, llrs.length);
        int[] plain = IntStream.range(0, llrs.length)
                .map(n -> Math.min(largest, placeholder(n).received(llrs[n], n, sequence)))
                .toArray();
        var fields = new EnumMap<LteField, int[]>(LteField.class);
        boolean ok = true;
        for (LteField field : LteField.values()) {
            int[] own = taken(plain, placesOf(field), field == LteField.ACK);
            if (isLong(field)) {
                LteControlCode.Received received = longCode(field).decode(own);
                fields.put(field, received.bits());
                ok = received.mask() == 0 && received.heard();
            } else {
                fields.put(
                        field,
                        own.length == 0
                                ? own
                                : shortCode(field)
                                        .decode(own, new int[own.length], 0)
                                        .bits());
            }
        }
        return new Parts(taken(plain, dataPlaces, false), fields, ok);
    }

    private void requireFit(LteField field, int rows) {
        Amount amount = amount(field);
        Sizes.requireRange(field + "-bits", amount.bits, 0, field.mostBits());
        if ((amount.bits == 0) != (amount.symbols == 0) || amount.symbols < 0) {
            throw new InputException("%1$s has %2$d bits and %1$s-symbols is %3$d; give both, or neither"
                    .formatted(field, amount.bits, amount.symbols));
        }
        if (field != LteField.CQI && amount.symbols > LteField.COLUMNS_EACH * rows) {
            throw new InputException("%s-symbols is %d, but its four columns hold %d; give at most that"
                    .formatted(field, amount.symbols, LteField.COLUMNS_EACH * rows));
        }
    }

    private void put(int[] bits, int[] symbols, int[] sent) {
        for (int symbol = 0; symbol < symbols.length; symbol++) {
            System.arraycopy(bits, symbol * mod.bits(), sent, symbols[symbol] * mod.bits(), mod.bits());
        }
    }

    private int[] taken(int[] llrs, int[] symbols, boolean isAck) {
        return Arrays.stream(symbols)
                .flatMap(place -> IntStream.range(0, mod.bits())
                        .map(bit -> holdsAck[place] == isAck ? llrs[place * mod.bits() + bit] : 0))
                .toArray();
    }

    private Placeholder placeholder(int position) {
        return Placeholder.at(ownerBits[position / mod.bits()], position % mod.bits());
    }

    private int[] placesOf(LteField field) {
        return Objects.requireNonNull(places.get(field));
    }

    private int length(LteField field) {
        return amount(field).symbols * mod.bits();
    }

    private boolean isLong(LteField field) {
        return LteField.crcBits(amount(field).bits) > 0;
    }

    private ShortCode shortCode(LteField field) {
        return new ShortCode(amount(field).bits, length(field), mod, field != LteField.CQI);
    }

    private LteControlCode longCode(LteField field) {
        return new LteControlCode(Crc.CRC8, amount(field).bits, 0, new int[length(field)]);
    }
}
