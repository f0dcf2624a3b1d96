package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.qam.Modulation;

/**
 * Between two layouts of a beat of bits that has {@code mod}. Packed, it is one of {@link SymbolBeats}, and {@code count}
 * is its bits. Spaced, each symbol has the lanes of the largest modulation, and {@code count} is its symbols.
 */
public record SymbolPacker(SymbolBeats form) {
    /** The same beats, packed. */
    public Stream packed(Stream spaced) {
        Vec symbols = Vec.split(spaced.data(), form.symbols());
        Value bits = form.mods()
                .select(
                        spaced,
                        mod -> symbols.map(symbol -> symbol.low(mod.bits()))
                                .toValue()
                                .extend(form.lanes()));
        Value count = form.mods().select(spaced, mod -> bitsOf(spaced.count(), mod));
        return spaced.with(Stream.DATA, bits).with(Stream.COUNT, count);
    }

    /** The same beats, spaced. The lanes between the symbols hold zeros. */
    Stream spaced(Stream packed) {
        Modulations mods = form.mods();
        Value symbols = mods.select(
                packed,
                mod -> Vec.split(packed.data().low(form.items(mod)), form.symbols())
                        .map(symbol -> symbol.extend(mods.lanes()))
                        .toValue());
        Value count = mods.select(packed, mod -> symbolsOf(packed.count(), mod));
        return packed.with(Stream.DATA, symbols).with(Stream.COUNT, count);
    }

    private Value bitsOf(Value symbols, Modulation mod) {
        int width = Value.bitsFor(form.lanes());
        return Vec.of(form.symbols() + 1, count -> Value.constant((long) count * mod.bits(), width))
                .get(symbols);
    }

    private Value symbolsOf(Value bits, Modulation mod) {
        int width = Value.bitsFor(form.symbols());
        return Vec.of(form.symbols(), k -> bits.gt((long) k * mod.bits()).extend(width))
                .reduce(Value::plus);
    }
}
