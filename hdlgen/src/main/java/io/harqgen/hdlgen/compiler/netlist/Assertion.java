package io.harqgen.hdlgen.compiler.netlist;

/**
 * A claim about every clock outside reset.
 *
 * @param holds a wire that nothing else reads, so that synthesis drops it and all that only it needs
 */
public record Assertion(Net holds, String message, Origin origin) {}
