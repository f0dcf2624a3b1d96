package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.cores.control.ControlCodes;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.control.Placeholders;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.lte.control.LteField;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** A frame's three control fields as jobs of their own, since one coder serves them in turn. */
final class FieldJobs {
    /** The order in which they are coded. */
    static final List<LteField> ORDER = List.of(LteField.RI, LteField.ACK, LteField.CQI);
    /** The field's number in that order. */
    static final StreamField<Value> NUMBER = StreamField.bits("field_number");

    static final StreamField<Value> SYMBOLS = StreamField.bits("field_symbols");

    private FieldJobs() {}

    /** Three beats for each plan, with those fields and {@link ControlJob#MESSAGE_BITS}. */
    static Stream of(Stream plans, LteUplinkSettings settings, String name) {
        Stream fields = plans.circuit()
                .scope(name, () -> Serial.repeat(NUMBER, plans.with(Stream.LAST, Value.TRUE), ORDER.size()));
        Function<Function<LteField, Value>, Value> own = figure -> fields.get(NUMBER)
                .select(ORDER.stream()
                        .map(field -> figure.apply(field)
                                .extend(figure.apply(LteField.CQI).width()))
                        .toList());
        return fields.with(SYMBOLS, own.apply(field -> fields.get(GridPlanner.symbols(field))))
                .with(ControlJob.MESSAGE_BITS, own.apply(field -> fields.get(settings.bits(field))));
    }

    static Value is(Stream fields, LteField field) {
        return fields.get(NUMBER).eq(ORDER.indexOf(field));
    }

    static Value isPresent(Stream fields) {
        return fields.get(ControlJob.MESSAGE_BITS).ne(0);
    }

    /** The fields that are present as {@link ControlJob}s. Those of an illegal frame are bad. */
    static Stream coded(Stream fields, LteUplinkSettings settings) {
        Stream present = fields.split(isPresent(fields), "present", "absent")
                .onlyChosen()
                .without(Stream.LAST)
                .hold("field");
        Value bits = present.get(ControlJob.MESSAGE_BITS);
        int width = present.get(settings.length).width();
        Value length = settings.mods.select(present, mod -> Arithmetic.scaled(present.get(SYMBOLS), mod.bits(), width));
        return Placeholders.of(
                        ControlBlock.whole(present, Crc.CRC8),
                        bits.onlyIf(is(present, LteField.CQI).not()))
                .with(Stream.BAD, present.get(GridPlanner.STAND_IN))
                .with(ControlJob.SENT_BITS, length)
                .with(ControlJob.TOP_LANE, settings.mods.figure(present, mod -> mod.bits() - 1))
                .with(ControlJob.SHORT, settings.hasLongCqi() ? bits.le(ShortCode.MOST_BITS) : Value.TRUE)
                .with(ControlJob.ENDS_SPARE, Value.FALSE)
                .with(ControlBlock.BITS, bits.plus(Crc.CRC8.width()))
                .with(ControlBlock.LENGTH, length)
                .with(ControlBlock.MESSAGE_TOP, bits.minus(1))
                .with(BufferOrder.FIRST_PLACE, Value.FALSE)
                .hold("field_job");
    }

    /** The codes of the fields, which are not scrambled alone. The coder is for a long CQI. */
    static ControlCodes codes(LteUplinkSettings settings, BinaryOperator<Stream> coder) {
        return new ControlCodes(jobs -> jobs, true, settings.hasLongCqi() ? Optional.of(coder) : Optional.empty());
    }

    /** The largest D. */
    static int mostBlockBits(LteUplinkSettings settings) {
        return settings.mostBits(LteField.CQI) + Crc.CRC8.width();
    }
}
