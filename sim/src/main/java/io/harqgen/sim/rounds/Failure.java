package io.harqgen.sim.rounds;

import java.util.List;

/**
 * What went wrong first in a round.
 *
 * @param problem the frame and what was wrong with it, or the rule that was broken
 * @param powerUp in which of the round's power-ups it showed, from 1
 * @param clock when it showed, since that power-up
 * @param lines the frames since reset, up to the failing one, as lines of a frame file
 */
public record Failure(String problem, int powerUp, long clock, List<String> lines) {}
