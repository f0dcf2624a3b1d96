package io.harqgen.sim.link;

/** What does a link's work. All routes give the same results. */
public enum Route {
    /** Tables and vector decoders in place of the cores that take most of the time. */
    SHORTCUTS,
    /** Every core's model. */
    MODELS,
    /** Every core's Verilog. */
    RTL
}
