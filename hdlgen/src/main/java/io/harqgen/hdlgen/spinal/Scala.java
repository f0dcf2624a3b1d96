package io.harqgen.hdlgen.spinal;

import io.harqgen.hdlgen.ir.Origin;
import java.math.BigInteger;
import java.util.List;
import scala.Function0;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.math.BigInt;
import scala.runtime.BoxedUnit;
import spinal.idslplugin.Location;

/** Java values in the forms that SpinalHDL's Scala methods take. */
final class Scala {
    /** For logic that the generator adds itself. */
    static final Location GENERATED = new Location("harqgen", 0, 0);

    private Scala() {}

    static Function0<BoxedUnit> block(Runnable body) {
        return () -> {
            body.run();
            return BoxedUnit.UNIT;
        };
    }

    static <T> Seq<T> seq(List<T> items) {
        return CollectionConverters.asScala(items).toList();
    }

    static BigInt bigInt(BigInteger value) {
        return BigInt.apply(value);
    }

    static Location location(Origin origin) {
        return new Location(origin.file().replace(".java", ""), origin.line(), 0);
    }
}
