package io.harqgen.fpga;

/**
 * An iCE40 part.
 *
 * @param flag what selects it in nextpnr
 * @param packageName the package used for estimates
 * @param capacity what it holds
 */
public record Device(String flag, String packageName, Usage capacity) {}
