package io.harqgen.spinal.backend;

import java.math.BigInteger;
import java.util.List;
import scala.Function0;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.math.BigInt;
import scala.runtime.BoxedUnit;
import spinal.core.Data;
import spinal.idslplugin.Location;

/** Java values in the forms that SpinalHDL's Scala methods take. */
public final class Scala {
    /** What Scala's compiler plugin would pass for the place in the source. */
    public static final Location HERE = new Location("harqgen", 0, 0);

    private Scala() {}

    /** Scala's {@code :=}. */
    public static void assign(Data target, Data value) {
        target.assignFrom(value, target, HERE);
    }

    public static BigInt bigInt(BigInteger value) {
        return BigInt.apply(value);
    }

    public static <T> List<T> list(scala.collection.Iterable<T> items) {
        return List.copyOf(CollectionConverters.asJavaCollection(items));
    }

    static Function0<BoxedUnit> block(Runnable body) {
        return () -> {
            body.run();
            return BoxedUnit.UNIT;
        };
    }

    static <T> Seq<T> seq(List<T> items) {
        return CollectionConverters.asScala(items).toList();
    }
}
