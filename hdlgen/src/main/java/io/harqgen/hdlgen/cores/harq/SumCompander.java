package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.harq.StoredSums;
import java.util.List;
import java.util.stream.IntStream;

/** Between sums of 8 bits and the codes that {@code soft=memory} stores: with 4 bits, a level's number below a sign. */
record SumCompander(StoredSums form) {
    private static final StreamField<Value> SIGNS = StreamField.bits("signs");

    /** Words of codes for words of sums. */
    Stream codes(Stream words) {
        if (form.bits() == Byte.SIZE) {
            return words;
        }
        int lanes = words.data().width() / Byte.SIZE;
        Vec sums = Vec.split(words.data(), lanes);
        Stream sized = words.with(
                        Stream.DATA,
                        sums.map(sum -> Arithmetic.negatedIf(sum, sum.top()).low(Byte.SIZE - 1))
                                .toValue())
                .with(SIGNS, sums.map(Value::top).toValue())
                .stage("sizes");
        Vec codes = Vec.split(sized.data(), lanes)
                .zip(
                        Vec.split(sized.get(SIGNS), lanes),
                        (size, sign) -> Value.concat(nearest(size), sign.and(size.ge(threshold(1)))));
        return sized.with(Stream.DATA, codes.toValue()).stage("codes");
    }

    /** Words of sums for words of codes. */
    Stream sums(Stream words) {
        if (form.bits() == Byte.SIZE) {
            return words;
        }
        List<Value> values = IntStream.of(1, -1)
                .boxed()
                .flatMap(sign ->
                        form.levels().stream().map(level -> Value.signedConstant((long) sign * level, Byte.SIZE)))
                .toList();
        Vec codes = Vec.split(words.data(), words.data().width() / form.bits());
        return words.with(
                        Stream.DATA,
                        codes.map(code -> code.select(values).asUnsigned()).toValue())
                .stage("levels");
    }

    private Value nearest(Value size) {
        Value code = Value.constant(0, form.bits() - 1);
        for (int level = 1; level < form.levels().size(); level++) {
            code = size.ge(threshold(level)).choose(code.like(level), code);
        }
        return code;
    }

    /** The least size that has a level or a higher one. */
    private int threshold(int level) {
        return (form.levels().get(level - 1) + form.levels().get(level) + 1) / 2;
    }
}
