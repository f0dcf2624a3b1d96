package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.TurboInterleaver;

/** The block sizes of the cores with the UMTS turbo code. */
final class TurboSizeSettings {
    static final StreamField<Value> TOP = StreamField.bits("top");

    private TurboSizeSettings() {}

    /** Declares {@code max-k}. */
    static int maxK(Declarations core) {
        return core.parameter(
                "max-k",
                "The largest block",
                Domain.range(TurboInterleaver.MIN_K, TurboInterleaver.MAX_K),
                TurboInterleaver.MAX_K);
    }

    /** The settings with {@code top} = K - 1. A bad job gets the smallest size, which every part can work with. */
    static Stream jobs(Stream settings, Setting<Integer> k, int maxK) {
        Stream sized = settings.with(TOP, settings.get(k).minus(1).resize(Value.bitsFor(maxK - 1L)))
                .hold("sized");
        Value top = sized.get(TOP);
        return sized.with(TOP, sized.bad().choose(top.like(TurboInterleaver.MIN_K - 1), top))
                .hold("job");
    }
}
