package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.cores.bits.GoldScrambler;
import io.harqgen.hdlgen.cores.control.Placeholders;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Turns;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.lte.control.LteField;
import io.harqgen.model.lte.control.LteUplink;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The two orders of the cells of LTE's channel interleaver. A cell's {@link MultiBuffer#PLACE} counts along the rows. */
final class GridWalks {
    /** In the order of filling: the cell belongs to a control field, and not to the data. */
    static final StreamField<Value> IS_CONTROL = StreamField.flag("is_control");
    /** It is that field's last. */
    static final StreamField<Value> ENDS_FIELD = StreamField.flag("ends_field");
    /** The ACK has taken it from the CQI or the data. */
    static final StreamField<Value> OVERWRITTEN = StreamField.flag("overwritten");

    private static final StreamField<Value> COLUMN = StreamField.bits("column_number");
    /** The rows below the cell. */
    private static final StreamField<Value> HEIGHT = StreamField.bits("height");

    private static final StreamField<Value> HOLDS = StreamField.flag("holds");
    private static final StreamField<Value> TURN = StreamField.bits("turn_of");
    private static final List<LteField> AT_THE_BOTTOM = List.of(LteField.RI, LteField.ACK);

    private GridWalks() {}

    /** The cells as they are sent, column by column, with their {@link Placeholders} and {@link GoldScrambler#SEQUENCE}. */
    static Stream sent(Stream plans, LteUplinkSettings settings) {
        return plans.circuit().module("columns", "Lists the cells as they are sent.", () -> {
            var jobs = new Fork(plans);
            Stream cells = classified(byColumns(jobs.branch("column_job")));
            Function<UnaryOperator<Value>, Value> ofOwner = flag -> Arithmetic.any(AT_THE_BOTTOM.stream()
                    .map(field -> cells.get(holds(field)).and(flag.apply(cells.get(settings.bits(field)))))
                    .toList());
            Stream marked = cells.with(Placeholders.HAS_X, ofOwner.apply(Placeholders::hasX))
                    .with(Placeholders.HAS_Y, ofOwner.apply(Placeholders::hasY))
                    .slice("marked");
            return GoldScrambler.withSequence(
                            "scrambler",
                            marked,
                            jobs.branch("gold_job").hold("gold_waiting"),
                            settings.gold,
                            SymbolBeats.single(settings.mods))
                    .slice("slot");
        });
    }

    /** The cells as they are filled: those of the RI, the ACK, the CQI and the data, with the flags above. The last has {@code last}. */
    static Stream filled(Stream plans, LteUplinkSettings settings) {
        return plans.circuit().module("rows", "Lists the cells of each field, and of the data.", () -> {
            var jobs = new Fork(plans);
            Stream turns = FieldJobs.of(jobs.branch("turn_job"), settings, "turn");
            Value isCqi = FieldJobs.is(turns, LteField.CQI);
            Stream choices = turns.with(Stream.DATA, isCqi)
                    .split(isCqi.or(FieldJobs.isPresent(turns)), "choice", "no_choice")
                    .onlyChosen()
                    .hold("chosen");
            Stream fields = FieldJobs.of(jobs.branch("bottom_job"), settings, "bottom");
            Stream bottom = upwards(fields.split(
                            FieldJobs.isPresent(fields)
                                    .and(FieldJobs.is(fields, LteField.CQI).not()),
                            "at_bottom",
                            "not_at_bottom")
                    .onlyChosen()
                    .hold("bottom_waiting"));
            Stream cells = Turns.chosen(
                    "cell",
                    choices,
                    List.of(bottom, aroundRank(byRows(jobs.branch("row_job").hold("row_waiting")))));
            return cells.with(
                            Stream.LAST, cells.last().and(cells.get(IS_CONTROL).not()))
                    .slice("filled");
        });
    }

    private static Stream byColumns(Stream plans) {
        var walk = new Walk("down", plans);
        Signal place = walk.reg("place", plans.get(GridPlanner.TOP_CELL).like(0));
        Signal column = walk.reg("column", plans.get(GridPlanner.COLUMNS).like(0));
        Signal height = walk.reg("height", plans.get(GridPlanner.TOP_ROW));
        walk.eachStep(() -> plans.circuit()
                .when(height.eq(0), () -> {
                    place.set(column.plus(1).extend(place.width()));
                    column.set(column.plus(1));
                    height.set(walk.get(GridPlanner.TOP_ROW));
                })
                .otherwise(() -> {
                    place.set(place.plus(walk.get(GridPlanner.COLUMNS).extend(place.width())));
                    height.set(height.minus(1));
                }));
        return everyCell(walk, plans)
                .with(MultiBuffer.PLACE, place)
                .with(COLUMN, column)
                .with(HEIGHT, height);
    }

    private static Stream byRows(Stream plans) {
        var walk = new Walk("along", plans);
        Signal place = walk.reg("place", plans.get(GridPlanner.TOP_CELL).like(0));
        Signal column = walk.reg("column", plans.get(GridPlanner.COLUMNS).like(0));
        Signal height = walk.reg("height", plans.get(GridPlanner.TOP_ROW));
        Value endsRow = column.plus(1).eq(walk.get(GridPlanner.COLUMNS));
        walk.eachStep(() -> {
            place.set(place.plus(1));
            column.set(column.plus(1).onlyIf(endsRow.not()));
            height.set(endsRow.choose(height.minus(1), height));
        });
        return everyCell(walk, plans)
                .with(MultiBuffer.PLACE, place)
                .with(COLUMN, column)
                .with(HEIGHT, height);
    }

    private static Stream everyCell(Walk walk, Stream plans) {
        Signal later = walk.reg("later", plans.get(GridPlanner.TOP_CELL));
        walk.eachStep(() -> later.set(later.minus(1)));
        return walk.until(Value.FALSE, later.eq(1));
    }

    /** Symbol i of the RI or the ACK is in row i / 4 from the bottom, so a cell holds one if 4 times its height, plus its column's turn, is below Q'. */
    private static Stream classified(Stream cells) {
        Stream looked = cells;
        for (LteField field : AT_THE_BOTTOM) {
            Value turn = cells.circuit()
                    .table(
                            field + "_turn",
                            Value.concat(cells.get(COLUMN), hasNormalPrefix(cells)),
                            3,
                            both -> field.columns(columnsFor(both >> 4)).indexOf(both % 16) & 7);
            looked = looked.with(TURN.part(field.toString()), turn);
        }
        Stream turned = looked.delay("looked_up");
        Stream compared = turned;
        for (LteField field : AT_THE_BOTTOM) {
            Value turn = turned.get(TURN.part(field.toString()));
            Value symbols = turned.get(GridPlanner.symbols(field));
            compared = compared.with(
                    holds(field),
                    turn.top()
                            .not()
                            .and(Value.concat(turn.low(2), turned.get(HEIGHT))
                                    .resize(symbols.width())
                                    .lt(symbols)));
        }
        return compared.delay("classified");
    }

    /** The RI may have the very last cell, so the ends of the CQI and of the data are found by counting. */
    private static Stream aroundRank(Stream all) {
        Stream cells = classified(all);
        Value top = cells.get(GridPlanner.TOP_CELL);
        Value free = cells.get(holds(LteField.RI)).not();
        StreamField<Value> number = StreamField.bits("free_number");
        StreamField<Value> lastNumber = StreamField.bits("last_number");
        Stream counted = cells.with(number, cells.tally("free_cells", free.extend(top.width())))
                .with(
                        lastNumber,
                        top.minus(cells.get(GridPlanner.symbols(LteField.RI)).extend(top.width())))
                .filter(free)
                .delay("counted");
        Value cqi = counted.get(GridPlanner.symbols(LteField.CQI));
        return cell(
                        counted,
                        counted.get(MultiBuffer.PLACE),
                        counted.get(number).lt(cqi),
                        counted.get(number).plus(1).eq(cqi),
                        counted.get(holds(LteField.ACK)))
                .with(Stream.LAST, counted.get(number).eq(counted.get(lastNumber)))
                .slice("by_rows");
    }

    /** The cells of an RI or an ACK, four to a row from the bottom up. */
    private static Stream upwards(Stream fields) {
        var walk = new Walk("up", fields);
        Value columns = fields.get(GridPlanner.COLUMNS)
                .extend(fields.get(GridPlanner.TOP_CELL).width());
        Signal beforeRow =
                walk.reg("before_row", fields.get(GridPlanner.TOP_CELL).minus(columns));
        Signal turn = walk.reg("turn", Value.constant(0, 2));
        walk.eachStep(() -> {
            turn.set(turn.plus(1));
            beforeRow.set(turn.eq(LteField.COLUMNS_EACH - 1)
                    .choose(beforeRow.minus(walk.get(GridPlanner.COLUMNS).extend(beforeRow.width())), beforeRow));
        });
        Stream symbols = walk.run(fields.get(FieldJobs.SYMBOLS)
                .resize(fields.get(GridPlanner.symbols(LteField.RI)).width()));
        Value distance = fields.circuit()
                .table(
                        "distance",
                        Value.concat(turn, hasNormalPrefix(symbols), FieldJobs.is(symbols, LteField.ACK)),
                        4,
                        index -> 1
                                + AT_THE_BOTTOM
                                        .get(index >> 3)
                                        .columns(columnsFor((index >> 2) & 1))
                                        .get(index % LteField.COLUMNS_EACH));
        return cell(
                        symbols,
                        beforeRow.plus(distance.extend(beforeRow.width())),
                        Value.TRUE,
                        symbols.last(),
                        Value.FALSE)
                .slice("at_bottom_cell");
    }

    private static Stream cell(Stream beats, Value place, Value isControl, Value endsField, Value overwritten) {
        return beats.only(Stream.LAST)
                .with(MultiBuffer.PLACE, place)
                .with(IS_CONTROL, isControl)
                .with(ENDS_FIELD, endsField)
                .with(OVERWRITTEN, overwritten);
    }

    private static StreamField<Value> holds(LteField field) {
        return HOLDS.part(field.toString());
    }

    private static Value hasNormalPrefix(Stream beats) {
        return beats.get(GridPlanner.COLUMNS).ge(LteUplink.MOST_COLUMNS - 1);
    }

    private static int columnsFor(int normalPrefix) {
        return normalPrefix == 1 ? LteUplink.MOST_COLUMNS : LteUplink.FEWEST_COLUMNS;
    }
}
