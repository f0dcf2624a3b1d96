package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A memory as arrays of a million bits at most, since users of Vivado report that it refuses a larger one (Synth 8-4556).
 * It is cut into columns of bits, which need no logic, and only if it is deeper than a page also into pages.
 *
 * @param pages for each page, its columns from bit 0 up
 */
record Tiles(String name, int width, int depth, List<List<Memory>> pages) {
    static final int PAGE_BITS = 19;
    private static final int MOST_BITS = 1_000_000;

    /** {@code contents} are empty for a RAM. */
    static Tiles of(Unit owner, String name, int width, int depth, List<BigInteger> contents) {
        if ((long) width * depth <= MOST_BITS) {
            return new Tiles(name, width, depth, List.of(List.of(owner.addMemory(name, width, depth, contents))));
        }
        int pageDepth = Math.min(depth, 1 << PAGE_BITS);
        // Block RAMs come in widths that are powers of two.
        int columnWidth = Integer.highestOneBit(MOST_BITS / pageDepth);
        var pages = new ArrayList<List<Memory>>();
        for (long first = 0; first < depth; first += pageDepth) {
            int words = (int) Math.max(2, Math.min(pageDepth, depth - first));
            var columns = new ArrayList<Memory>();
            for (int low = 0; low < width; low += columnWidth) {
                int bits = Math.min(columnWidth, width - low);
                String own = name + (depth > pageDepth ? "_page" + pages.size() : "") + "_bit" + low;
                columns.add(owner.addMemory(own, bits, words, part(contents, (int) first, words, low, bits)));
            }
            pages.add(columns);
        }
        return new Tiles(name, width, depth, pages);
    }

    private static List<BigInteger> part(List<BigInteger> contents, int first, int words, int low, int bits) {
        return IntStream.range(0, contents.isEmpty() ? 0 : words)
                .mapToObj(word -> contents.get(Math.min(first + word, contents.size() - 1)))
                .map(word -> Exprs.constant(word.shiftRight(low), bits).value())
                .toList();
    }

    boolean isWhole() {
        return pages.size() == 1 && pages.get(0).size() == 1;
    }

    /** The bits of an address that a tile takes. */
    static Expr within(Memory tile, Value address) {
        return address.low(Value.bitsFor(tile.depth() - 1L)).expr();
    }
}
