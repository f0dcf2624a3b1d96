package io.harqgen.model.hsdpa;

/**
 * What a signalling word stands for.
 *
 * @param s 1 if the systematic bits come first, so that the transmission is self-decodable
 * @param r which of {@code rMax} offsets the rate matching pattern has
 * @param b the constellation version, 0 to 3
 */
public record RedundancyVersion(int s, int r, int rMax, int b) {}
