package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.GoldRegisters;
import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.polar.PolarShape;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.control.NrBch;
import io.harqgen.model.nr.control.NrControlCode;
import io.harqgen.model.polar.PolarLink;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The broadcast channel. */
final class BchChannel implements ControlChannel {
    private static final PolarShape SHAPE =
            new PolarShape(PolarLink.DOWNLINK, NrBch.BITS + Crc.CRC24C.width(), NrBch.LENGTH);
    /** The scrambler skips 864 bits for each SS block as 32 leaps of 27, whose logic is one LUT deep. */
    private static final int LEAP_LEVEL = 5;

    private static final int LONG_LMAX = 64;
    private static final int INDEX_BITS = 3;
    private static final StreamField<Value> SKIPPED = StreamField.bits("skipped");

    private final Setting<Integer> cell;
    private final Setting<Integer> lmax;
    private final Setting<Integer> ssbIndex;
    private final Setting<Boolean> scramble;

    BchChannel(Declarations core) {
        cell = core.setting(
                Setting.of("cell", "The cell's identity, which seeds both scramblers", Domain.range(0, NrBch.LAST_CELL))
                        .orElse(0));
        lmax = core.setting(Setting.of(
                        "lmax",
                        "L_max, the most SS blocks in a half frame",
                        Domain.choice(NrBch.BLOCK_COUNTS, String::valueOf))
                .orElse(8));
        ssbIndex = core.setting(Setting.of("ssb-index", "The SS block's index", Domain.range(0, LONG_LMAX - 1))
                .orElse(0));
        scramble = core.setting(Setting.of("scramble", "1 to scramble the coded bits too", Domain.flag())
                .orElse(false));
        core.checksLength();
    }

    @Override
    public NrControlCode code(Frame frame) {
        return new NrBch(
                frame.get(cell),
                frame.get(lmax),
                frame.get(scramble) ? OptionalInt.of(frame.get(ssbIndex)) : OptionalInt.empty());
    }

    @Override
    public Optional<PolarShape> polar() {
        return Optional.of(SHAPE);
    }

    @Override
    public Stream jobs(Stream settings) {
        Value length = Value.constant(NrBch.LENGTH, SHAPE.lengthWidth());
        Value bits = Value.constant(SHAPE.mostBits(), SHAPE.bitsWidth());
        return ControlJob.downlink(settings, Crc.CRC24C)
                .with(ControlJob.MESSAGE_BITS, bits.like(NrBch.BITS))
                .with(ControlJob.SENT_BITS, length)
                .with(ControlBlock.BITS, bits)
                .with(ControlBlock.LENGTH, length)
                .with(ControlBlock.MESSAGE_TOP, bits.like(NrBch.BITS - 1))
                .hold("job");
    }

    @Override
    public Stream seeded(Stream jobs) {
        Value index = jobs.get(ssbIndex);
        Value blocks = Value.concat(
                index.low(INDEX_BITS - 1),
                index.bit(INDEX_BITS - 1).and(has(jobs, 4).not()));
        return GoldRegisters.of(jobs.get(cell))
                .onlyIf(jobs.get(scramble))
                .skipped("earlier_blocks", jobs, blocks.appendZeros(LEAP_LEVEL), NrBch.LENGTH >> LEAP_LEVEL);
    }

    @Override
    public Stream covered(Stream message) {
        return message.circuit().module("payload", "Interleaves and scrambles the 32 bits.", () -> {
            Stream whole = Serial.collect("whole", message, NrBch.BITS);
            return oneByOne(scrambled(whole.with(
                    Stream.DATA, Value.concat(NrBch.BITS, place -> whole.data().bit(NrBch.PLACES.indexOf(place))))));
        });
    }

    @Override
    public Stream uncovered(Stream bits) {
        return bits.circuit().module("payload", "Descrambles and deinterleaves the 32 bits.", () -> {
            Stream whole = scrambled(Serial.collect("whole", bits, NrBch.BITS));
            return oneByOne(whole.with(
                    Stream.DATA, Value.concat(NrBch.BITS, bit -> whole.data().bit(NrBch.PLACES.get(bit)))));
        });
    }

    @Override
    public int scramblerClocks() {
        return (1 << (INDEX_BITS + LEAP_LEVEL)) + 4 * NrBch.BITS;
    }

    /** Two bits that stay clear say how much of the sequence is skipped. */
    private Stream scrambled(Stream words) {
        Value start = Value.concat(2, bit -> words.data().bit(NrBch.PLACES.get(NrBch.START_BITS.get(1 - bit))));
        Stream sized = words.with(
                        SKIPPED,
                        byLmax(
                                words,
                                places -> start.select(IntStream.range(0, 4)
                                        .mapToObj(v -> Value.constant(
                                                (long) v * places.size(), Value.bitsFor(3L * NrBch.BITS)))
                                        .toList())))
                .hold("sized");
        Stream started = GoldRegisters.of(sized.get(cell)).skipped("earlier_frames", sized, sized.get(SKIPPED), 1);
        Value gold = GoldRegisters.in(started).bits();
        Value sequence = byLmax(
                started,
                places -> Value.concat(
                        NrBch.BITS, place -> places.contains(place) ? gold.bit(places.indexOf(place)) : Value.FALSE));
        return started.with(Stream.DATA, started.data().xor(sequence)).hold("scrambled");
    }

    private static Stream oneByOne(Stream words) {
        StreamField<Value> number = StreamField.bits("bit_number");
        Stream bits = Serial.repeat(number, words, NrBch.BITS);
        return bits.with(Stream.DATA, Vec.split(words.data(), NrBch.BITS).get(bits.get(number)))
                .slice("bit");
    }

    private Value byLmax(Stream jobs, Function<List<Integer>, Value> ofPlaces) {
        return has(jobs, LONG_LMAX)
                .choose(ofPlaces.apply(NrBch.scrambledPlaces(LONG_LMAX)), ofPlaces.apply(NrBch.scrambledPlaces(8)));
    }

    private Value has(Stream jobs, int blocks) {
        return jobs.get(lmax).eq(NrBch.BLOCK_COUNTS.indexOf(blocks));
    }

    @Override
    public void draw(Stimulus stimulus) {
        List.of(cell, lmax, ssbIndex, scramble).forEach(stimulus::choose);
    }

    @Override
    public TypicalFrame typical(ControlEnd end, Field data) {
        return TypicalFrame.named("32 bits in 864")
                .withRandom(end == ControlEnd.SENDER ? NrBch.BITS : NrBch.LENGTH, data);
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("cell", "1", "scramble", "0");
    }
}
