package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.core.Channel.Pin;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Syntax;
import java.util.List;
import java.util.Locale;

/**
 * A core's AXI4 master {@code m_axi}, and the memory behind it: equal regions, one after another.
 *
 * @param dataBits the bits in a word: 32, 64 or 128
 * @param base the byte address of region 0
 * @param stride the bytes from one region to the next, in whole pages
 */
public record MemoryPort(int dataBits, long base, int regions, long stride) {
    /** What the names of its signals start with. */
    public static final String NAME = "m_axi";

    /** No AXI burst may cross a multiple of this many bytes. */
    static final int PAGE = 4096;

    /** The words of the longest burst. No burst crosses a multiple of them, and so none crosses a page. */
    public static final int BURST = 16;

    static final int BURST_BITS = 4;

    private static final List<Integer> WIDTHS = List.of(32, 64, 128);
    private static final int MOST_ADDRESS_BITS = 48;

    public MemoryPort {
        if (!WIDTHS.contains(dataBits) || regions < 1 || stride < 1) {
            throw new InputException(
                    "a memory of %d regions of %d bytes in words of %d bits is not offered; declare at least one byte, in words of 32, 64 or 128 bits"
                            .formatted(regions, stride, dataBits));
        }
    }

    static MemoryPort declare(Declarations core, int dataBits, int regions, int bytesEach) {
        Syntax<Long> address = Syntax.of(
                "a multiple of 0x1000 below 2^" + MOST_ADDRESS_BITS, MemoryPort::parseBase, "0x%x"::formatted);
        long base =
                core.parameter("memory-base", "The byte address at which the memory of `m_axi` starts", address, 0L);
        return new MemoryPort(dataBits, base, regions, ((long) bytesEach + PAGE - 1) / PAGE * PAGE);
    }

    /** The bytes of all regions. */
    public long bytes() {
        return regions * stride;
    }

    /** 32, or 64 if the memory ends beyond 4 GiB. */
    public int addressBits() {
        return base + bytes() <= 1L << Integer.SIZE ? Integer.SIZE : Long.SIZE;
    }

    public int wordBytes() {
        return dataBits / Byte.SIZE;
    }

    /** The width of a word's number within a region. */
    public int offsetBits() {
        return Value.bitsFor(stride / wordBytes() - 1);
    }

    /** The five channels. */
    @Internal
    public List<AxiChannel> channels() {
        Pin response = new Pin("resp", true, 2);
        return List.of(
                addresses("aw"),
                new AxiChannel(
                        NAME + "_w",
                        false,
                        List.of(
                                new Pin("data", false, dataBits),
                                new Pin("strb", false, wordBytes()),
                                new Pin("last", false, 1))),
                new AxiChannel(NAME + "_b", true, List.of(response)),
                addresses("ar"),
                new AxiChannel(
                        NAME + "_r",
                        true,
                        List.of(new Pin("data", true, dataBits), response, new Pin("last", true, 1))));
    }

    @Internal
    public List<Pin> pins() {
        return channels().stream().flatMap(channel -> channel.pins().stream()).toList();
    }

    private AxiChannel addresses(String channel) {
        return new AxiChannel(
                NAME + "_" + channel,
                false,
                List.of(
                        new Pin("addr", false, addressBits()),
                        new Pin("len", false, Byte.SIZE),
                        new Pin("size", false, 3),
                        new Pin("burst", false, 2),
                        new Pin("cache", false, 4),
                        new Pin("prot", false, 3)));
    }

    private static long parseBase(String text) {
        String digits = text.replace("_", "").toLowerCase(Locale.ROOT);
        if (digits.matches("0x[0-9a-f]{1,15}|[0-9]{1,18}")) {
            long base = digits.startsWith("0x") ? Long.decode(digits) : Long.parseLong(digits);
            if (base % PAGE == 0 && base >> MOST_ADDRESS_BITS == 0) {
                return base;
            }
        }
        throw new InputException(
                "%s is not the address of a page; use a multiple of 0x1000 below 2^%d, such as 0x80000000"
                        .formatted(Names.quote(text), MOST_ADDRESS_BITS));
    }
}
