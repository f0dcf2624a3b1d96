package io.harqgen.sim.verilator;

import io.harqgen.hdlgen.beats.Beats;

/**
 * The beats that one output sent for a frame.
 *
 * @param beats up to and including tlast
 * @param firstClock when the first beat left
 * @param lastClock when the last beat left
 */
public record Packet(Beats beats, long firstClock, long lastClock) {}
