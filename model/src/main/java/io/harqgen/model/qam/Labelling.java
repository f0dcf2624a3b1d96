package io.harqgen.model.qam;

import java.util.List;

/** Which bits go with which point. */
public enum Labelling {
    /** Even bits give I and odd bits give Q. */
    THREE_GPP("3gpp"),
    /** The first half of the bits gives I and the second half gives Q. */
    WIMAX("wimax"),
    /** 16QAM whose last bit 0 puts the point on the middle ring. */
    RING("ring");

    private final String text;

    Labelling(String text) {
        this.text = text;
    }

    /** The square constellations that it labels. */
    public List<Modulation> squares() {
        return switch (this) {
            case THREE_GPP -> List.of(Modulation.QPSK, Modulation.QAM16, Modulation.QAM64, Modulation.QAM256);
            case WIMAX -> Modulation.USUAL;
            case RING -> List.of(Modulation.QPSK, Modulation.QAM16);
        };
    }

    @Override
    public String toString() {
        return text;
    }
}
