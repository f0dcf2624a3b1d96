package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.model.Internal;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A clock of a pipeline that never stalls. A value in a stage passes it on to all that is made from it, and a register or
 * a memory's read moves it on by one. Values of two stages cannot be mixed. A value with no stage, such as a setting or a
 * counter, mixes with any.
 */
public final class Stage {
    private final Circuit m;
    private final Timeline timeline;
    private final int clock;

    private Stage(Circuit m, Timeline timeline, int clock) {
        this.m = m;
        this.timeline = timeline;
        this.clock = clock;
    }

    /** Stage 0 of a new pipeline. */
    public static Stage first(Circuit m) {
        return new Stage(m, new Timeline(false), 0);
    }

    /** A stage that becomes the first one that it is mixed with. For a wire that is read before it is driven. */
    public static Stage open(Circuit m) {
        return new Stage(m, new Timeline(true), 0);
    }

    /** The last of some stages of one pipeline. */
    public static Stage latest(Stage first, Stage... others) {
        return Arrays.stream(others).reduce(first, (a, b) -> b.clocksAfter(a) > 0 ? b : a);
    }

    public Circuit circuit() {
        return m;
    }

    public Stage later(int clocks) {
        return new Stage(m, timeline, clock + clocks);
    }

    public Stage earlier(int clocks) {
        return later(-clocks);
    }

    /** The clocks from another stage of the same pipeline to this one; negative if that is later. */
    public int clocksAfter(Stage other) {
        if (!isPlacedBeside(other)) {
            throw new HdlException("these stages are of two pipelines, so no number of clocks lies between them");
        }
        return number() - other.number();
    }

    /** A value with no stage, or with this one, as a value of this stage. It makes no logic. */
    public Value own(Value value) {
        return value.in(common("own", this, value.stageOrNull()));
    }

    /** A value of this or an earlier stage, through as many registers as it takes to be here. */
    public Value fetch(String name, Value value) {
        int clocks = clocksFrom(value.stage(), name);
        Value waiting = value;
        for (int step = 1; step <= clocks && !value.isConstant(); step++) {
            waiting = m.reg(clocks == 1 ? name : name + step, waiting);
        }
        return waiting.in(this);
    }

    /** A register of this stage, which must be set from the stage before. */
    public Signal reg(String name, int width) {
        return m.declare(name, width, Net.Role.REGISTER, false, this);
    }

    /** The same in two's complement. */
    public Signal signedReg(String name, int width) {
        return m.declare(name, width, Net.Role.REGISTER, true, this);
    }

    /** A wire of this stage. */
    public Signal wire(String name, int width) {
        return m.declare(name, width, Net.Role.WIRE, false, this);
    }

    /** The clocks that something called {@code name} must wait to come from another stage to this. */
    @Internal
    public int clocksFrom(Stage source, String name) {
        int clocks = clocksAfter(source);
        if (clocks < 0) {
            throw new HdlException(
                    "'%s' is wanted in stage %d, but is known only in stage %d; add a stage to the path that wants it"
                            .formatted(name, number(), source.number()));
        }
        return clocks;
    }

    /** An open stage at or after this one. Once it has its place, {@code placed} runs as if it were called here. */
    @Internal
    public Stage openLater(String name, Consumer<Stage> placed) {
        Stage open = open(m);
        m.sidePaths().add(name, this, open, m.resumed(() -> placed.accept(open)));
        return open;
    }

    boolean isPlacedBeside(Stage other) {
        return timeline.root().equals(other.timeline.root());
    }

    /** The stage of a result, from those of its operands. */
    static @Nullable Stage common(String operation, @Nullable Stage one, @Nullable Stage other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        if (!one.isPlacedBeside(other)) {
            one.timeline.meet(one.clock, other.timeline, other.clock);
            if (!one.isPlacedBeside(other)) {
                throw new HdlException(
                        "two pipelines mixed in " + operation + "; if that is meant, take one value's timeless()");
            }
            one.m.sidePaths().connectPlaced();
        }
        if (one.number() != other.number()) {
            throw new HdlException("stages %d and %d mixed in %s; bring the earlier value along with fetch()"
                    .formatted(one.number(), other.number(), operation));
        }
        return one;
    }

    private int number() {
        return timeline.atRoot(clock);
    }
}
