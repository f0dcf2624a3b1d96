package io.harqgen.sim.bus;

import io.harqgen.hdlgen.core.Exchange;
import io.harqgen.hdlgen.core.bus.RegisterMap;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.util.Optional;

/**
 * One frame of a verification.
 *
 * @param frame the legal frame that it was made from
 * @param sent the settings and the data that go to the wrapper
 * @param output the model's result; none if the frame must be refused
 */
record Job(Frame frame, Frame sent, Optional<Frame> output, Flaw flaw) {
    /** What is wrong with a frame on purpose, and the event that it must set. */
    enum Flaw {
        NONE(0, "no flaw"),
        ILLEGAL(0, "settings that the model refuses"),
        SHORT(RegisterMap.CUT, "a packet that ends too early"),
        HOLE(RegisterMap.CUT, "a hole in tkeep"),
        MISSING(RegisterMap.CUT, "NO_PACKET where the settings call for a packet"),
        OVERSIZED(RegisterMap.CLIPPED, "a word that does not fit"),
        FLUSHED(0, "a flush");

        private final int event;
        private final String words;

        Flaw(int event, String words) {
            this.event = event;
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    static Job of(Exchange exchange) {
        return new Job(exchange.input(), exchange.input(), Optional.of(exchange.output()), Flaw.NONE);
    }

    boolean isRefused() {
        return output.isEmpty();
    }

    boolean isCut() {
        return flaw.event == RegisterMap.CUT;
    }

    int events() {
        return RegisterMap.FRAME | (isRefused() ? RegisterMap.REFUSAL : 0) | flaw.event;
    }

    /** Its line in a frame file. A fault cannot be written there, so such a frame is a comment. */
    String line(FrameFormat format) {
        return output.map(result -> format.formatInput(frame) + " " + format.formatOutput(result))
                .orElseGet(() -> "# with " + flaw + ": " + format.formatInput(frame));
    }
}
