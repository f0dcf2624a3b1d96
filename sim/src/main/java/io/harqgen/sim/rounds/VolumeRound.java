package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.sim.verilator.Bench;
import io.harqgen.sim.verilator.Pace;
import java.util.List;

/** As many new random frames as the time allows, for the rare values in a core's arithmetic. A quick core gets thousands. */
record VolumeRound(Variant variant, long budget) implements Round {
    private static final int FRAMES_BETWEEN_RESETS = 64;

    @Override
    public void play(Session session) {
        session.name("among further random frames, ", 0);
        while (session.spent() < budget) {
            RandomFrames source = variant.randomFrames(session.random().nextLong(), 0);
            Trials trials = session.reset(Pace.FULL, session.anyOf(List.of(Pace.FULL, Pace.RANDOM)), source.model());
            for (int i = 0; i < FRAMES_BETWEEN_RESETS && session.spent() < budget; i++) {
                session.send(trials.legal(source.next()));
                session.run(Bench::runUntilDry);
            }
            session.finish();
        }
    }
}
