package io.harqgen.sim.link;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.Sources;
import java.util.Arrays;

/** The sums of the LLRs that have arrived for a block. For one thread. */
interface SoftBuffer {
    /** The largest sum in 8 bits, which the receiver cores have by default. */
    double CORES_LIMIT = 127;

    /** All the sums after a transmission; they hold until the next. */
    double[] combine(double[] llrs, Reception reception);

    /** A receiver core whose outputs, one after another, are its sums. */
    static SoftBuffer inCore(Variant receiver, Cores cores) {
        Model core = cores.open(receiver);
        return (llrs, reception) -> {
            Frame buffer = core.apply(reception.frame(llrs));
            return receiver.format().outputs().stream()
                    .flatMapToInt(field -> Arrays.stream(buffer.get(field)))
                    .asDoubleStream()
                    .toArray();
        };
    }

    /** Each addition saturates at {@code limit}. */
    static SoftBuffer inSoftware(int size, double limit) {
        double[] sums = new double[size];
        return (llrs, reception) -> {
            if (reception.fresh()) {
                Arrays.fill(sums, 0);
            }
            Sources sources = reception.sources();
            for (int k = 0; k < llrs.length; k++) {
                int position = sources.position(k);
                sums[position] = Math.max(-limit, Math.min(limit, sums[position] + sources.sign(k) * llrs[k]));
            }
            return sums;
        };
    }
}
