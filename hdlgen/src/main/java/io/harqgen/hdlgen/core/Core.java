package io.harqgen.hdlgen.core;

/** A core whose build parameters are known. Its constructor declares them, its settings and its ports. */
public interface Core {
    /** A golden model in its state after reset. */
    Model model();

    /** Describes the hardware. */
    void build(CoreIo io);

    /** Chooses a random legal frame. A choice that the model refuses is drawn again. */
    void draw(Stimulus stimulus);

    /** What the data sheet says beyond the declarations. */
    Notes notes();
}
