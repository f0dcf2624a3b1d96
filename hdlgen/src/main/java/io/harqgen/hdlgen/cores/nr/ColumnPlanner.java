package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.harq.LengthPlanner;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.LdpcEncoder;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * The columns of a code word that its selection touches: E bits from k0 on, round a buffer of N_cb places that has no
 * fillers.
 *
 * <p>It takes the plans of {@link NrBitSelector#planned}, and adds {@link LdpcEncoder}'s three columns and {@link
 * #FIRST_START}.
 */
final class ColumnPlanner {
    /** The place in the code word at which {@link LdpcEncoder#FIRST_COLUMN} starts. */
    static final StreamField<Value> FIRST_START = StreamField.bits("first_start");

    private final Stream plans;
    private final Calculation steps;

    private ColumnPlanner(Stream plans) {
        this.plans = plans;
        steps = new Calculation("columns", plans);
    }

    static Stream of(Stream plans) {
        return new ColumnPlanner(plans).build();
    }

    private Stream build() {
        Value stored = plans.get(NrRateMatcher.STORED);
        Value first = plans.get(NrLlrLocator.FIRST);
        Value length = plans.get(LengthPlanner.LENGTH);
        int width = stored.width();
        int wide = Math.max(width, length.width());
        Value takesAll = steps.let("takes_all", length.extend(wide).ge(stored.extend(wide)));
        Value end = steps.let("end", first.extend(width + 1).plus(length.resize(width + 1)));
        Value reach = steps.let("reach", end.minus(1));
        Value wrapped = steps.let("wrapped", reach.minus(stored.extend(width + 1)));
        Value wraps = wrapped.top().not();
        Value last = columnOf("last", withFillers(wraps.choose(wrapped, reach).low(width)));
        Value limit =
                columnOf("limit", plans.get(NrSchPlanner.NCB).extend(width).minus(1));

        Value k0Column = plans.get(NrBitSelector.K0_COLUMN).extend(LdpcEncoder.COLUMN_BITS);
        Value everyColumn = steps.let("every_column", takesAll.or(wraps.and(last.ge(k0Column))));
        // The selection also starts at 0 if the buffer has only fillers from k0 on.
        Value fromK0 = steps.let("from_k0", everyColumn.not().and(first.ne(0)));
        Value lastColumn = steps.let("last_column", everyColumn.choose(limit, last));
        return steps.finish()
                .with(LdpcEncoder.FIRST_COLUMN, k0Column.onlyIf(fromK0))
                .with(FIRST_START, plans.get(NrBitSelector.K0).onlyIf(fromK0))
                .with(LdpcEncoder.LAST_COLUMN, lastColumn)
                .with(LdpcEncoder.LIMIT_COLUMN, limit);
    }

    /** The place in the code word of a stored bit. */
    private Value withFillers(Value place) {
        Value stored = steps.let("last_stored", place);
        Value isLate = steps.let(
                "is_late", stored.ge(plans.get(NrSchPlanner.FILLER_START).extend(place.width())));
        return stored.plus(plans.get(NrSchPlanner.FILLER).extend(place.width()).onlyIf(isLate));
    }

    private Value columnOf(String name, Value place) {
        return steps.divide(name, steps.let(name + "_place", place), plans.get(LdpcCodes.ZC), LdpcEncoder.COLUMN_BITS)
                .quotient();
    }
}
