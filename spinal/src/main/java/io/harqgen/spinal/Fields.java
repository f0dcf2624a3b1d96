package io.harqgen.spinal;

import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Setting;
import io.harqgen.spinal.backend.Scala;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import spinal.core.B$;
import spinal.core.BitCount;
import spinal.core.Bits;
import spinal.core.Bundle;

/**
 * The payload of one of a core's streams: its settings or its fields, under the names of the core's page. A field holds
 * all its lanes, the earliest lowest.
 */
public final class Fields extends Bundle {
    /** On an output: 1 in the last beat of a frame that the core refused. */
    public static final String REFUSED = "isRefused";

    /** On an output whose beats may be short: the lanes in use. */
    public static final String COUNT = "itemCount";

    private final BeatLayout layout;
    private final Map<String, Bits> signals = new LinkedHashMap<>();

    Fields(BeatLayout layout) {
        this.layout = layout;
        for (BeatLayout.Part part : layout.parts()) {
            var signal = (Bits) new Bits().setWidth(part.width());
            signals.put(part.name(), signal);
            // Scala's compiler plugin would do this for each val.
            valCallback(signal, part.name().replaceAll("\\W", "_"));
        }
    }

    /** A setting or a field; in Scala, {@code payload("mod")}. */
    public Bits apply(String name) {
        Bits signal = signals.get(name);
        if (signal == null) {
            throw Names.unknown("field or setting", name, signals.keySet());
        }
        return signal;
    }

    /** Assigns a setting the code of a value that is written as on the command line, such as {@code "16qam"}. */
    public void set(String name, String value) {
        Bits signal = apply(name);
        Setting<?> setting = layout.parts()
                .get(List.copyOf(signals.keySet()).indexOf(name))
                .setting()
                .orElseThrow(() -> new InputException("'" + name + "' is no setting; assign its bits with :="));
        try {
            Scala.assign(signal, constant(code(setting.domain(), value), signal.getWidth()));
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    @Override
    public Fields clone() {
        return new Fields(layout);
    }

    Map<String, Bits> signals() {
        return signals;
    }

    static Bits constant(int code, int width) {
        return B$.MODULE$.apply(Scala.bigInt(Exprs.constant(code, width).value()), new BitCount(width));
    }

    private static <T> int code(Domain<T> domain, String value) {
        return domain.encode(domain.parse(value));
    }
}
