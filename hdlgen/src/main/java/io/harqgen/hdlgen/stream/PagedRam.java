package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A deep RAM with a register on its output. It is cut into pages that block RAMs hold without a multiplexer, since
 * nothing but a register fits behind a block RAM in one clock.
 */
public final class PagedRam {
    /** The deepest form in which an ECP5's block RAM keeps its full capacity. */
    private static final int LEAST_PAGE_BITS = 11;

    private static final int MOST_PAGES = 16;
    /** Four neighbouring pages share a register. */
    private static final int NEAR_BITS = 2;

    private final Circuit m;
    private final String name;
    private final int addressWidth;
    private final int pageBits;
    private final List<Ram> pages;

    public PagedRam(Circuit m, String name, int width, int depth) {
        this.m = m;
        this.name = name;
        addressWidth = Value.bitsFor(depth - 1L);
        pageBits = Math.max(LEAST_PAGE_BITS, Value.bitsFor((depth - 1L) / MOST_PAGES));
        pages = IntStream.rangeClosed(0, (depth - 1) >> pageBits)
                .mapToObj(page ->
                        m.ram(name + page, width, Math.max(2, Math.min(1 << pageBits, depth - (page << pageBits)))))
                .toList();
    }

    public int addressWidth() {
        return addressWidth;
    }

    public void write(Value address, Value data, Value enable) {
        for (int page = 0; page < pages.size(); page++) {
            pages.get(page)
                    .write(
                            within(page, address),
                            data,
                            enable.and(pageOf(address).eq(page)));
        }
    }

    /** The word at an address, after a clock with {@code reads} and then one with {@code fetches}. In a pipeline it is two stages later. */
    public Value read(Value address, Value reads, Value fetches) {
        Vec words = fetched(address, reads, fetches);
        Value word = pages.size() == 1
                ? words.get(0)
                : words.get(m.reg(name + "_fetched_page", m.reg(name + "_page", pageOf(address), reads), fetches));
        return staged(word, Value.concat(address, reads), 2);
    }

    /** The same after three clocks with {@code moves}, with a register inside the multiplexer: for pages that lie far apart. */
    public Value readFar(Value address, Value moves) {
        Vec words = fetched(address, moves, moves);
        Value page = m.reg(name + "_fetched_page", m.reg(name + "_page", pageOf(address), moves), moves);
        int near = Math.min(NEAR_BITS, page.width());
        Vec groups = Vec.of(
                ((pages.size() - 1) >> near) + 1,
                group -> m.reg(
                        name + "_group" + group,
                        page.low(near)
                                .select(words.items()
                                        .subList(group << near, Math.min(pages.size(), (group + 1) << near))),
                        moves));
        Value word = groups.size() == 1 ? groups.get(0) : groups.get(m.reg(name + "_group", page.dropLow(near), moves));
        return staged(word, Value.concat(address, moves), 3);
    }

    private Vec fetched(Value address, Value reads, Value fetches) {
        return Vec.of(
                pages.size(),
                page -> m.reg(
                        name + "_fetched" + page,
                        pages.get(page).read(name + "_word" + page, within(page, address), reads),
                        fetches));
    }

    private static Value staged(Value word, Value request, int clocks) {
        return request.hasStage() ? request.stage().later(clocks).own(word) : word;
    }

    private Value within(int page, Value address) {
        return address.low(pages.get(page).addressWidth());
    }

    private Value pageOf(Value address) {
        return pages.size() == 1 ? Value.FALSE : address.dropLow(pageBits);
    }
}
