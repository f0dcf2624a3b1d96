package io.harqgen.fpga;

import io.harqgen.hdlgen.core.Exchange;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.List;

/**
 * The bits that a core moves in a clock, with the frames that suit it best, by the rate of its data sheet.
 *
 * @param in bits of input data
 * @param out bits of results
 */
public record Throughput(double in, double out) {
    private static final int FRAMES_TRIED = 200;

    public static Throughput of(Variant variant) {
        RandomFrames frames = variant.randomFrames(1, 0);
        double in = 0;
        double out = 0;
        for (int tried = 0; tried < FRAMES_TRIED; tried++) {
            Exchange exchange = frames.next();
            int clocks = variant.notes().period().bound().applyAsInt(exchange.input());
            in = Math.max(in, bits(variant.format().inputs(), exchange.input()) / clocks);
            out = Math.max(out, bits(variant.format().outputs(), exchange.output()) / clocks);
        }
        return new Throughput(in, out);
    }

    private static double bits(List<Field> fields, Frame frame) {
        return fields.stream()
                .filter(frame::has)
                .mapToDouble(field -> (double) frame.get(field).length * field.width())
                .sum();
    }
}
