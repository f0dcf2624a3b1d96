package io.harqgen.hdlgen.compiler.blockram;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;

/**
 * One block RAM as a memory uses it. Its module has the ports {@code clk}, {@code read}, {@code read_address} and
 * {@code word}; a RAM's also {@code write}, {@code write_address} and {@code data}; a registered one's also {@code fetch}.
 *
 * @param contents a ROM's words from address 0, as many as it has; empty for a RAM
 * @param registered the word passes the output register, in a clock with {@code fetch}
 */
record Block(Shape shape, List<BigInteger> contents, boolean registered) {
    /** A way to arrange a block's bits. */
    record Shape(int addressBits, int width) {
        int depth() {
            return 1 << addressBits;
        }
    }

    boolean isRom() {
        return !contents.isEmpty();
    }

    /** What drives the write enable. */
    String write() {
        return isRom() ? "1'b0" : "write";
    }

    String writeAddress() {
        return isRom() ? shape.addressBits + "'d0" : "write_address";
    }

    /** A bit of the data, which is 0 beyond the width. */
    String data(int bit) {
        return isRom() || bit >= shape.width ? "1'b0" : "data[" + bit + "]";
    }

    String fetch() {
        return registered ? "fetch" : "1'b0";
    }

    /**
     * The contents as the parameters {@code name}, which has a place for their number. Those that are 0 are left out.
     *
     * @param place of each address and bit in all the parameters together; negative if it lies in none of them
     */
    Map<String, String> initialValues(String name, int bitsEach, IntBinaryOperator place) {
        var values = new TreeMap<Integer, BigInteger>();
        for (int address = 0; address < contents.size(); address++) {
            for (int bit = 0; bit < shape.width; bit++) {
                int at = place.applyAsInt(address, bit);
                if (at >= 0 && contents.get(address).testBit(bit)) {
                    values.merge(at / bitsEach, BigInteger.ONE.shiftLeft(at % bitsEach), BigInteger::or);
                }
            }
        }
        var parameters = new LinkedHashMap<String, String>();
        values.forEach((index, value) -> parameters.put(name.formatted(index), bitsEach + "'h" + value.toString(16)));
        return parameters;
    }
}
