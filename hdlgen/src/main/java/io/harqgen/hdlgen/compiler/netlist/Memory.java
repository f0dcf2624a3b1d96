package io.harqgen.hdlgen.compiler.netlist;

import java.math.BigInteger;
import java.util.List;

/**
 * A RAM, or a ROM if it has contents.
 *
 * @param name unique in its module
 * @param width bits in a word
 * @param depth words
 * @param contents a ROM's words; empty for a RAM
 * @param owner the module that holds it and its ports
 * @param origin where it was declared
 */
public record Memory(String name, int width, int depth, List<BigInteger> contents, Unit owner, Origin origin)
        implements Node {}
