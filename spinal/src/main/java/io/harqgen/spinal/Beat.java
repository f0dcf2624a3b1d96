package io.harqgen.spinal;

import io.harqgen.spinal.backend.Scala;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import spinal.core.BaseType;
import spinal.lib.Fragment;

/**
 * What a stream carries in one clock, for SpinalSim.
 *
 * @param fields the bits of each of its {@link Fields}, unsigned
 */
public record Beat(Map<String, BigInteger> fields, boolean last) {
    public Beat {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    /** What a payload holds now in a simulation. */
    public static Beat sample(Fragment<Fields> payload) {
        var values = new LinkedHashMap<String, BigInteger>();
        payload.fragment().signals().forEach((name, signal) -> values.put(name, peek(signal)));
        return new Beat(values, peek(payload.last()).signum() != 0);
    }

    /** Puts this beat on a data input of a simulation. */
    public void drive(Fragment<Fields> payload) {
        drive(payload.fragment());
        poke(payload.last(), last ? BigInteger.ONE : BigInteger.ZERO);
    }

    /** Puts this beat on a settings input of a simulation. */
    public void drive(Fields payload) {
        fields.forEach((name, value) -> poke(payload.apply(name), value));
    }

    private static BigInteger peek(BaseType signal) {
        return spinal.core.sim.package$.MODULE$.SimBaseTypePimper(signal)
                .toBigInt()
                .bigInteger();
    }

    private static void poke(BaseType signal, BigInteger value) {
        spinal.core.sim.package$.MODULE$.setBigInt(signal, Scala.bigInt(value));
    }
}
