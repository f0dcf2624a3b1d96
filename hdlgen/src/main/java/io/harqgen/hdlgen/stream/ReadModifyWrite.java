package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The loop from a RAM's read port to its write port, for an operation in every clock, even if all are on one word. The
 * results that had not reached the RAM when an operation read it are passed on to it directly.
 *
 * <p>The RAM is yours. Read it for the operations, give that word to {@link #latest}, give what you make of the result to
 * {@link #write}, and write the RAM with the beats that come back.
 */
public final class ReadModifyWrite {
    /** Of an operation, if you like: it starts from 0, whatever the word held. */
    public static final StreamField<Value> FRESH = StreamField.flag("fresh");

    /** Of a write: the new word. */
    public static final StreamField<Value> WORD = StreamField.bits("word");

    private final Circuit m;
    private final String name;
    private final Function<Flow, Value> key;
    private final int writeDelay;

    /** The operations in each stage from the read on. */
    private final List<Flow> stages = new ArrayList<>();

    /** The register of the new word, and the same in each later stage. */
    private final List<Value> results = new ArrayList<>();

    private @Nullable Signal result;

    /**
     * A loop for some operations.
     *
     * @param operations in the stage in which the RAM takes their address
     * @param key what two operations on the same word have in common, such as their address
     * @param writeDelay more registers on the way to the write port, for a RAM that lies far away
     */
    public ReadModifyWrite(String name, Flow operations, Function<Flow, Value> key, int writeDelay) {
        if (writeDelay < 0) {
            throw new HdlException("the write delay is " + writeDelay + "; use 0 or more");
        }
        m = operations.circuit();
        this.name = name;
        this.key = key;
        this.writeDelay = writeDelay;
        stages.add(operations);
    }

    /** The operations in the stage of a value. */
    public Flow beside(Value value) {
        return stage(value.stage().clocksFrom(stages.get(0).stage(), name));
    }

    /** The word as all earlier operations have left it, a stage after the one that was read. Call it once. */
    public Value latest(Value read) {
        int fetched = read.stage().clocksAfter(stages.get(0).stage());
        if (fetched < 1 || result != null) {
            throw new HdlException("call latest() of '" + name + "' once, with the word that the RAM gives");
        }
        Stage made = read.stage().later(2);
        result = read.isSigned()
                ? made.signedReg(name + "_result", read.width())
                : made.reg(name + "_result", read.width());
        results.add(result);

        // A result is picked up in the clock that makes it. The oldest, which were made before the read, come in stage
        // 1.
        Value word = read.like(0);
        Value isStale = isFresh(stage(1));
        for (int clock = 1; clock <= fetched + 1; clock++) {
            if (clock == fetched) {
                word = isStale.choose(word, read);
            }
            for (int age = clock == 1 ? 1 + writeDelay : 0; age >= 0; age--) {
                int back = fetched + 2 - clock + age;
                Value meets = meets(clock - 1, back);
                word = meets.choose(result(age).ofEarlierBeat(back), word);
                isStale = isStale.or(meets);
            }
            if (clock <= fetched) {
                word = m.reg(name + "_passed" + clock, word);
                isStale = m.reg(name + "_is_stale" + clock, isStale);
            }
        }
        return m.wire(name + "_latest", word);
    }

    /** The operations with their {@link #WORD}, in the stage that must write it. The word is of the stage of {@link #latest}. */
    public Flow write(Value word) {
        if (result == null) {
            throw new HdlException("call latest() of '" + name + "' before write()");
        }
        result.set(word);
        return beside(result(writeDelay)).with(WORD, result(writeDelay));
    }

    /** A register that tells whether an operation is on the word of the one {@code back} clocks before it. */
    private Value meets(int clock, int back) {
        Flow own = stage(clock);
        Flow earlier = stage(clock + back);
        Value same = key.apply(own).eq(key.apply(earlier).ofEarlierBeat(back));
        return m.reg(
                name + "_meets" + back,
                isFresh(own).not().and(earlier.valid().ofEarlierBeat(back)).and(same));
    }

    private static Value isFresh(Flow operations) {
        return operations.has(FRESH) ? operations.get(FRESH) : Value.FALSE;
    }

    private Flow stage(int clock) {
        while (stages.size() <= clock) {
            stages.add(stages.get(stages.size() - 1).next(name + stages.size()));
        }
        return stages.get(clock);
    }

    private Value result(int age) {
        while (results.size() <= age) {
            results.add(m.reg(name + "_result" + results.size(), results.get(results.size() - 1)));
        }
        return results.get(age);
    }
}
