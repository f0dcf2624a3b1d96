package io.harqgen.fpga.board;

import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.testbench.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The hardware that tests a core: stimulus from ROMs, a signature of each output, and the verdict on a UART. */
final class Tester {
    private static final int SIGNATURE_BITS = 32;
    /** CRC-32's generator. */
    private static final long POLYNOMIAL = 0x04C1_1DB7L;
    /** Silence for 2^this clocks ends the test. */
    private static final int SILENCE_BITS = 13;
    /** Wider beats take several ROMs. */
    private static final int ROM_BITS = 32;

    private final Circuit m;
    private final Value noise;
    private final List<Value> moves = new ArrayList<>();

    private Tester(Circuit m) {
        this.m = m;
        Signal shifting = m.reg("noise", 15).init(1);
        shifting.set(
                Value.concat(shifting.bit(14).xor(shifting.bit(13)), shifting).low(15));
        noise = shifting;
    }

    /** A module with a core's ports the other way round, and passed, failed and uart_tx. */
    static String verilog(String name, Vectors vectors, int clocksABit) {
        return Circuit.verilog(name, m -> {
            var tester = new Tester(m);
            var right = new ArrayList<Value>();
            vectors.beats()
                    .forEach((channel, beats) ->
                            right.add(channel.input() ? tester.source(channel, beats) : tester.sink(channel, beats)));
            Signal erred = m.reg("erred", 1).init(0);
            erred.set(erred.or(m.input("error", 1)));
            Signal silence = m.reg("silence", SILENCE_BITS + 1).init(0);
            Value over = silence.top();
            // A core that sends too much is not waited for.
            m.when(
                    over.not(),
                    () -> silence.set(silence.plus(1)
                            .onlyIf(m.reg("moved", Arithmetic.any(tester.moves))
                                    .init(0)
                                    .not())));
            Value good = m.reg("good", right.stream().reduce(erred.not(), Value::and), over.not());
            m.output("passed", 1).set(over.and(good));
            m.output("failed", 1).set(over.and(good.not()));
            m.output("uart_tx", 1).set(tester.uart(over, good, clocksABit));
        });
    }

    /** Returns whether every beat has been taken. */
    private Value source(Channel channel, List<BigInteger> beats) {
        String name = channel.name();
        Signal next = m.reg(name + "_next", Value.bitsFor(beats.size())).init(0);
        Value left = next.ne(beats.size());
        Stream asked = Stream.of(m, name + "_asked", left.and(noise.bit(moves.size() % noise.width())));
        m.when(asked.fire(), () -> next.set(next.plus(1)));
        Value beat = Value.concat((Vectors.width(channel) + ROM_BITS - 1) / ROM_BITS, part -> {
            long[] words = IntStream.rangeClosed(0, beats.size())
                    .mapToLong(k -> beats.get(k % beats.size())
                                    .shiftRight(part * ROM_BITS)
                                    .longValue()
                            & 0xFFFF_FFFFL)
                    .toArray();
            return m.rom(name + "_rom" + part, Math.min(ROM_BITS, Vectors.width(channel) - part * ROM_BITS), words)
                    .read(name + "_word" + part, next, asked.ready());
        });
        Stream offered = asked.stage(name + "_offered");
        offered.readyWhen(m.input(name + "_tready", 1));
        m.output(name + "_tvalid", 1).set(offered.valid());
        m.output(name + "_tdata", channel.dataWidth()).set(beat.low(channel.dataWidth()));
        if (channel.hasLast()) {
            m.output(name + "_tlast", 1).set(beat.top());
        }
        moves.add(offered.fire());
        return left.or(offered.valid()).not();
    }

    /** Returns whether the number of beats and their signature are the model's. */
    private Value sink(Channel channel, List<BigInteger> beats) {
        String name = channel.name();
        Value ready = noise.bit(7).or(noise.bit(11));
        m.output(name + "_tready", 1).set(ready);
        Value beat = Value.concat(
                m.input(name + "_tdata", channel.dataWidth()),
                m.input(name + "_tlast", 1),
                m.input(name + "_tuser", channel.userWidth()));
        Signal count = m.reg(name + "_count", Value.bitsFor(beats.size() + 1L)).init(0);
        Value counts =
                m.wire(name + "_counts", m.input(name + "_tvalid", 1).and(ready).and(count.le(beats.size())));
        Signal signature = m.reg(name + "_signature", Math.max(SIGNATURE_BITS, beat.width()))
                .init(0);
        m.when(counts, () -> {
            count.set(count.plus(1));
            signature.set(signature
                    .appendZeros(1)
                    .low(signature.width())
                    .xor(signature.like(POLYNOMIAL).onlyIf(signature.top()))
                    .xor(beat.extend(signature.width())));
        });
        moves.add(counts);

        BigInteger expected = BigInteger.ZERO;
        for (BigInteger word : beats) {
            BigInteger doubled = expected.shiftLeft(1);
            expected = (doubled.testBit(signature.width())
                            ? doubled.clearBit(signature.width()).xor(BigInteger.valueOf(POLYNOMIAL))
                            : doubled)
                    .xor(word);
        }
        BigInteger known = expected;
        return count.eq(beats.size())
                .and(signature.eq(Value.concat(signature.width(), bit -> Value.of(known.testBit(bit)))));
    }

    /** Sends the verdict once, as 8 data bits with no parity and one stop bit. */
    private Value uart(Value start, Value good, int clocksABit) {
        Function<String, List<Value>> levels = text -> text.chars()
                .boxed()
                .flatMap(letter ->
                        IntStream.range(0, 10).mapToObj(bit -> Value.of(((0x200 | (letter << 1)) & (1 << bit)) != 0)))
                .toList();
        List<Value> pass = levels.apply("PASS\r\n");
        Signal bit = m.reg("uart_bit", Value.bitsFor(pass.size())).init(0);
        Value sending = start.and(bit.ne(pass.size()));
        Value tick = Serial.counter(m, "uart_clocks", clocksABit, sending).eq(clocksABit - 1L);
        m.when(sending.and(tick), () -> bit.set(bit.plus(1)));
        return m.reg(
                        "uart_level",
                        sending.not().or(good.choose(bit.select(pass), bit.select(levels.apply("FAIL\r\n")))))
                .init(1);
    }
}
