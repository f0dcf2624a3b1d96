package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.lte.control.LteField;
import io.harqgen.model.lte.control.LteUplink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Works out a frame's grid. An illegal frame gets one row, with a cell for each field that has bits, so it passes like any other. */
final class GridPlanner {
    /** M - 1, for the M cells. */
    static final StreamField<Value> TOP_CELL = StreamField.bits("top_cell");

    static final StreamField<Value> TOP_ROW = StreamField.bits("top_row");
    static final StreamField<Value> COLUMNS = StreamField.bits("columns");
    /** The settings are illegal. Unlike {@code bad}, it does not also tell of a wrong length. */
    static final StreamField<Value> STAND_IN = StreamField.flag("stand_in");

    /** Two divisions, and what leads up to them. */
    static final int CLOCKS = 44;

    private static final StreamField<Value> SYMBOLS = StreamField.bits("symbols_of");

    private GridPlanner() {}

    /** A field's Q'. */
    static StreamField<Value> symbols(LteField field) {
        return SYMBOLS.part(field.toString());
    }

    static Stream of(Stream frames, LteUplinkSettings settings) {
        return frames.circuit()
                .module(
                        "planner",
                        "Works out the rows, and checks that the fields fit.",
                        () -> planned(frames, settings));
    }

    private static Stream planned(Stream frames, LteUplinkSettings settings) {
        var steps = new Calculation("grid", frames);
        Value illegal = steps.let("illegal", frames.bad());
        Calculation.Division given = steps.divide(
                "symbols", frames.get(settings.length), steps.let("symbol_bits", settings.mods.bits(frames)));
        int width = given.quotient().width();
        Function<LteField, Value> symbols =
                field -> frames.get(settings.symbols(field)).extend(width);
        Value control = steps.let("control", symbols.apply(LteField.CQI).plus(symbols.apply(LteField.RI)));
        Value cells = steps.let(
                "cells", settings.end == ControlEnd.SENDER ? given.quotient().plus(control) : given.quotient());
        Value columns = frames.get(settings.columns);
        Calculation.Division rows = steps.divide("rows", cells, columns);
        Value room = rows.quotient().shiftLeft(2);
        var faults = new ArrayList<>(List.of(
                illegal,
                given.remainder().ne(0),
                rows.remainder().ne(0),
                rows.quotient().gt(settings.mostRows),
                cells.le(control),
                symbols.apply(LteField.RI).gt(room),
                symbols.apply(LteField.ACK).gt(room)));
        Function<LteField, Value> present =
                field -> frames.get(settings.bits(field)).ne(0);
        Arrays.stream(LteField.values())
                .forEach(field ->
                        faults.add(present.apply(field).xor(symbols.apply(field).ne(0))));
        Value fault =
                steps.let("fault", steps.let("faults", Value.concat(faults)).ne(0));

        Value topCell = cells.minus(1).low(Value.bitsFor(settings.mostCells() - 1L));
        Stream planned = steps.finish()
                .with(Stream.BAD, fault)
                .with(STAND_IN, fault)
                .with(TOP_CELL, fault.choose(topCell.like(LteUplink.MOST_COLUMNS - 1), topCell))
                .with(
                        TOP_ROW,
                        rows.quotient()
                                .minus(1)
                                .low(Value.bitsFor(settings.mostRows - 1L))
                                .onlyIf(fault.not()))
                .with(COLUMNS, fault.choose(columns.like(LteUplink.MOST_COLUMNS), columns));
        for (LteField field : LteField.values()) {
            Value own = frames.get(settings.symbols(field));
            planned = planned.with(
                    symbols(field), fault.choose(present.apply(field).extend(own.width()), own));
        }
        return planned.hold("planned");
    }
}
