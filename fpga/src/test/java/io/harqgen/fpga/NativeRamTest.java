package io.harqgen.fpga;

import static io.harqgen.fpga.SideBySide.TOP;
import static io.harqgen.fpga.SideBySide.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.compiler.blockram.NativeMemories;
import io.harqgen.hdlgen.compiler.layout.FilePlan;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Rom;
import io.harqgen.hdlgen.dsl.Value;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds block RAMs to the portable arrays that they stand for, and their models to Yosys's use of the same primitives. */
class NativeRamTest {
    private static final int INPUT_BITS = 64;

    /** What stands behind a memory's read port. */
    private interface Tail {
        Value of(Circuit m, Value word, Value random);
    }

    private static final Map<String, Tail> PLAIN = Map.of(
            "always", (m, word, random) -> m.reg("held", word),
            "enabled", (m, word, random) -> m.reg("held", word, random.bit(0)),
            "among_others",
                    (m, word, random) ->
                            m.reg("held", Value.concat(random.low(3), word.reversed(), random.bit(4)), random.bit(0)),
            "halves",
                    (m, word, random) -> Value.concat(
                            m.reg(
                                    "low",
                                    m.wire("alias", word).low(4),
                                    random.bit(0).and(random.bit(1))),
                            m.reg("high", word.dropLow(4), random.bit(0).and(random.bit(1)))),
            "elsewhere", (m, word, random) -> m.module("far", "", () -> m.reg("held", word, random.bit(0))));

    private static final Map<String, Tail> NOT_PLAIN = Map.of(
            "bare", (m, word, random) -> word,
            "logic", (m, word, random) -> m.reg("held", word.xor(random.low(word.width()))),
            "reset", (m, word, random) -> m.reg("held", word).init(0),
            "two_enables",
                    (m, word, random) -> Value.concat(
                            m.reg("low", word.low(4), random.bit(0)), m.reg("high", word.dropLow(4), random.bit(1))),
            "also_bare", (m, word, random) -> Value.concat(m.reg("held", word), word.bit(2)),
            "condition",
                    (m, word, random) -> Value.concat(
                            m.reg("held", word),
                            m.reg("other", random.bit(1), word.bit(0)).init(0)));

    @Test
    void onlyAPlainRegisterBecomesTheOutputRegister() {
        Unit netlist = Circuit.elaborate(TOP, NativeRamTest::everyTail);
        assertThat(NativeMemories.lackingRegisters(netlist, RamKind.ECP5))
                .extracting(memory -> memory.name().replace("_ram", ""))
                .containsExactlyInAnyOrderElementsOf(NOT_PLAIN.keySet());
    }

    @ParameterizedTest
    @EnumSource(names = {"ICE40", "ECP5", "XCUP"})
    void blockRamsBehaveAsTheArraysDo(RamKind kind) {
        Consumer<Circuit> all = m -> {
            everyTail(m);
            Value random = m.input("more", INPUT_BITS);
            Tail held = (circuit, word, bits) -> circuit.reg("held", word, bits.bit(0));
            // Pages, a last page that is not full, and columns.
            output(m, "deep", ram(m, "deep", 3, 40_000, random, held));
            output(m, "wide", ram(m, "wide", 50, 1500, random, held));
            output(m, "deep_rom", rom(m, "deep_rom", 9, 5000, random, held));
            everyShape(m, random, kind, held);
        };
        String text = verilog(all, kind);
        assertThat(text).doesNotContain("no_rw_check");
        assertSame(all, text);
    }

    @Tag("long")
    @Test
    void soDoThoseOfThe7Series() {
        blockRamsBehaveAsTheArraysDo(RamKind.XC7);
    }

    @ParameterizedTest
    @CsvSource("ECP5, DP16KD")
    void theModelAgreesWithYosyssMapping(Target target, String primitive) {
        Consumer<Circuit> shapes =
                m -> everyShape(m, m.input("random", INPUT_BITS), target.nativeRam(), (circuit, word, bits) -> word);
        String mapped = SideBySide.mapped(shapes, target);
        assertThat(Pattern.compile(primitive + " #").matcher(mapped).results())
                .hasSize(2 * widths(target.nativeRam()).size());
        assertSame(shapes, NativeMemories.withModel(mapped, target.nativeRam()));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"ICE40_HX8K, SB_RAM40_4K", "XC7, RAMB18E1", "XCUP, RAMB18E2"})
    void soDoTheOtherModels(Target target, String primitive) {
        theModelAgreesWithYosyssMapping(target, primitive);
    }

    @Test
    void anAttributeOverridesTheChoiceBySize() {
        Function<String, String> styled = style -> verilog(
                m -> {
                    Value random = m.input("random", INPUT_BITS);
                    for (int depth : List.of(4, 1024)) {
                        Ram ram = m.ram("of" + depth, 8, depth);
                        if (!style.isEmpty()) {
                            ram.attribute("ram_style", style);
                        }
                        ram.write(random.low(ram.addressWidth()), random.slice(10, 8), random.bit(20));
                        output(
                                m,
                                "from" + depth,
                                ram.read("word" + depth, random.slice(30, ram.addressWidth()), Value.TRUE));
                    }
                },
                RamKind.ECP5);
        assertThat(styled.apply("")).contains("of1024_block0").doesNotContain("of4_block0");
        assertThat(styled.apply("block")).contains("of1024_block0", "of4_block0");
        assertThat(styled.apply("distributed")).doesNotContain("_block0");
    }

    @Test
    void everyMemoryOfSeveralBlocksInTheCatalogueHasAPlainRegister() {
        assertThat(Catalogue.all())
                .allSatisfy(core -> assertThat(
                                NativeMemories.lackingRegisters(core.configure().elaborate(TOP), RamKind.ECP5))
                        .as(core.name())
                        .filteredOn(memory -> memory.width() * memory.depth() > 18 * 1024)
                        .extracting(Memory::name)
                        .isEmpty());
    }

    private static void everyTail(Circuit m) {
        Value random = m.input("random", INPUT_BITS);
        for (Map<String, Tail> tails : List.of(PLAIN, NOT_PLAIN)) {
            new TreeMap<>(tails).forEach((name, tail) -> output(m, name + "_out", ram(m, name, 8, 1024, random, tail)));
        }
    }

    private static List<Integer> widths(RamKind kind) {
        return kind == RamKind.ICE40 ? List.of(2, 4, 8, 16) : List.of(1, 2, 4, 9, 18, 36);
    }

    /** A RAM and a ROM that need one block in each of its shapes. */
    private static void everyShape(Circuit m, Value random, RamKind kind, Tail tail) {
        for (int width : widths(kind)) {
            int depth = (kind == RamKind.ICE40 ? 4096 : 16_384) / Integer.highestOneBit(width);
            output(m, "ram" + width, ram(m, "of" + width, width, depth, random, tail));
            output(m, "rom" + width, rom(m, "fixed" + width, width, depth * 9 / 16, random, tail));
        }
    }

    private static Value ram(Circuit m, String name, int width, int depth, Value random, Tail tail) {
        return m.scope(name, () -> {
            Ram ram = m.ram("ram", width, depth);
            Value to = address(m, "to", random.slice(8, 5), depth);
            Value from = address(m, "from", random.slice(16, 5), depth);
            ram.write(to, random.dropLow(INPUT_BITS - width), random.bit(5).and(to.ne(from)));
            return tail.of(m, ram.read("word", from, random.bit(6).or(random.bit(7))), random);
        });
    }

    private static Value rom(Circuit m, String name, int width, int depth, Value random, Tail tail) {
        return m.scope(name, () -> {
            Rom rom = m.rom(
                    "rom", width, new Random(width).longs(depth, 0, 1L << width).toArray());
            Value any = random.slice(16, rom.addressWidth());
            Value address = any.lt(depth).choose(any, any.shiftRight(1));
            return tail.of(m, rom.read("word", address, random.bit(6).or(random.bit(7))), random);
        });
    }

    /** One of 32 addresses, so that words are soon read again. Many differ in one bit, so that no address pin may be lost. */
    private static Value address(Circuit m, String name, Value index, int depth) {
        int bits = Value.bitsFor(depth - 1L);
        return m.table(name, index, bits, k -> k < bits ? 1L << k : k == bits ? 0 : new Random(k).nextInt(depth));
    }

    private static void output(Circuit m, String name, Value value) {
        m.output(name, value.width()).set(value);
    }

    private static String verilog(Consumer<Circuit> description, RamKind kind) {
        Unit netlist = Circuit.elaborate(TOP, description);
        NativeMemories.apply(netlist, kind);
        return NativeMemories.withModel(Backend.DIRECT.verilog(FilePlan.of("", netlist)), kind);
    }
}
