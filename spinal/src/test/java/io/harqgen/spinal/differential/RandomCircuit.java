package io.harqgen.spinal.differential;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Rom;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.spinal.differential.Interpreter.Action;
import io.harqgen.spinal.differential.Interpreter.Arm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Describes a random circuit twice over: in the public DSL, and to the interpreter. */
final class RandomCircuit {
    private static final int PARTS = 40;
    private static final int DEEPEST_MODULE = 3;
    private static final List<String> PURPOSES =
            List.of("", "verilator lint_on", "synopsys translate_off", "*/ `x \"\nendmodule \\");

    private enum State {
        ONE,
        TWO,
        THREE,
        FOUR
    }

    final Map<String, Term> inputs = new LinkedHashMap<>();
    final Map<String, Term> outputs = new LinkedHashMap<>();
    final Terms terms;

    private final String top;
    private final Circuit m;
    private final Interpreter interpreter;
    private final Operators operators;
    private final Conditions conditions;
    private final AwkwardNames ports;
    private int machines;

    RandomCircuit(String top, Circuit m, Random random) {
        this.top = top;
        this.m = m;
        terms = new Terms(random);
        interpreter = terms.interpreter;
        operators = new Operators(terms, m);
        conditions = new Conditions(terms, m);
        ports = new AwkwardNames(terms, top);
        for (int k = 0; k < 4; k++) {
            input();
        }
        parts(ports, PARTS, 0, new ArrayList<>());
    }

    /** {@code unset} are registers of an outer module, which this one may set. */
    private int parts(AwkwardNames names, int count, int depth, List<Term> unset) {
        var registers = new ArrayList<Term>();
        if (!unset.isEmpty() && terms.oneIn(2)) {
            registers.add(unset.remove(0));
        }
        for (int k = 0; k < count; k++) {
            switch (terms.random.nextInt(32)) {
                case 0, 1, 2 -> registers.add(terms.keep(register(names)));
                case 3 -> sometimesShown(follower(names));
                case 4, 5 -> wires(names);
                case 6 -> sometimesShown(named(names));
                case 7 -> show(ram(names));
                case 8 -> sometimesShown(rom(names));
                case 9 -> stateMachine();
                case 10, 11 -> nested(names, count / 3, depth, registers);
                case 12, 13, 14 -> input();
                default -> sometimesShown(operators.any());
            }
        }
        if (!registers.isEmpty()) {
            registers.forEach(register -> interpreter.atEachEdge(conditions.tree(() -> assign(register), false)));
            interpreter.atEachEdge(conditions.tree(() -> assign(terms.anyOf(registers)), false));
            registers.forEach(this::show);
        }
        show(terms.any());
        return count;
    }

    private void nested(AwkwardNames names, int count, int depth, List<Term> unset) {
        if (depth < DEEPEST_MODULE && !terms.oneIn(3)) {
            m.module(
                    names.forSignal(),
                    terms.anyOf(PURPOSES),
                    () -> parts(new AwkwardNames(terms, top), count, depth + 1, unset));
        } else {
            String scope = names.any();
            m.scope(scope, () -> parts(names.inScope(scope), count, depth, unset));
        }
    }

    private void input() {
        String name = ports.forPort();
        int width = terms.anyWidth();
        inputs.put(name, new Term(m.input(name, width), width, false));
        terms.keep(terms.fitted(inputs.get(name), width, terms.oneIn(2)));
    }

    private void sometimesShown(Term term) {
        terms.keep(term);
        if (terms.oneIn(2)) {
            show(term);
        }
    }

    private void show(Term term) {
        String name = ports.forPort();
        m.output(name, term.width).set(term.value.asUnsigned());
        outputs.put(name, term);
    }

    private Term named(AwkwardNames names) {
        Term a = terms.any();
        return terms.of(m.wire(names.forSignal(), a.value), a.width, a.signed, x -> x[0], a);
    }

    private Term register(AwkwardNames names) {
        int width = terms.anyWidth();
        boolean signed = terms.oneIn(2);
        Signal signal = signed ? m.signedReg(names.forSignal(), width) : m.reg(names.forSignal(), width);
        var register = new Term(signal, width, signed);
        long reset = terms.anyLongFor(register);
        signal.init(reset);
        return interpreter.register(register, register.wrap(BigInteger.valueOf(reset)));
    }

    /** A register with no reset. */
    private Term follower(AwkwardNames names) {
        Term any = terms.any();
        Term next = terms.fitted(any, any.width, any.signed);
        Term enable = terms.condition();
        boolean gated = terms.oneIn(2);
        Signal signal =
                gated ? m.reg(names.forSignal(), next.value, enable.value) : m.reg(names.forSignal(), next.value);
        Term register = interpreter.register(new Term(signal, next.width, next.signed), null);
        Action load = Interpreter.assign(register, () -> next.now);
        interpreter.atEachEdge(gated ? only(enable, load) : load);
        return register;
    }

    private void wires(AwkwardNames names) {
        List<Term> wires = Stream.generate(terms::anyWidth)
                .limit(terms.random.nextInt(1, 3))
                .map(width -> new Term(m.wire(names.forSignal(), width), width, false))
                .toList();
        Action all = conditions.tree(
                () -> Interpreter.sequence(wires.stream().map(this::assign).toList()), true);
        Action some = conditions.tree(() -> assign(terms.anyOf(wires)), false);
        interpreter.wires(wires, Interpreter.sequence(List.of(all, some)));
        wires.forEach(this::sometimesShown);
    }

    private Action assign(Term target) {
        Signal signal = (Signal) target.value;
        if (terms.oneIn(5)) {
            long number = terms.anyLongFor(target);
            signal.set(number);
            return Interpreter.assign(target, () -> target.wrap(BigInteger.valueOf(number)));
        }
        Term source = terms.oneIn(4) ? terms.fitted(operators.any(), target.width, target.signed) : terms.like(target);
        signal.set(source.value);
        return Interpreter.assign(target, () -> source.now);
    }

    private void stateMachine() {
        State first = terms.anyOf(List.of(State.values()));
        StateMachine<State> machine = m.stateMachine("machine" + machines++, first);
        // The interpreter keeps one number, where the hardware has a flag for each state.
        Term state = interpreter.register(new Term(Value.constant(0, 2), 2, false), number(first));
        var flags = new ArrayList<Term>();
        for (State each : State.values()) {
            flags.add(terms.of(
                    machine.is(each),
                    1,
                    false,
                    x -> x[0].equals(number(each)) ? BigInteger.ONE : BigInteger.ZERO,
                    state));
        }
        flags.forEach(this::show);
        terms.keep(terms.anyOf(flags));
        for (int k = 0; k < 2 * flags.size(); k++) {
            Term flag = flags.get(k % flags.size());
            machine.in(
                    State.values()[k % flags.size()],
                    () -> interpreter.atEachEdge(only(flag, conditions.tree(() -> transition(machine, state), false))));
        }
    }

    private Action transition(StateMachine<State> machine, Term state) {
        State next = terms.anyOf(List.of(State.values()));
        Action move = Interpreter.assign(state, () -> number(next));
        if (terms.oneIn(4)) {
            machine.goTo(next);
            return move;
        }
        Term condition = terms.condition();
        machine.goTo(next, condition.value);
        return only(condition, move);
    }

    private Term rom(AwkwardNames names) {
        Term like = terms.constant(terms.anyWidth(), false);
        long[] contents = LongStream.generate(() -> terms.anyLongFor(like))
                .limit(terms.random.nextInt(2, 20))
                .toArray();
        Rom rom = m.rom(names.forSignal(), like.width, contents);
        BigInteger[] words = Arrays.stream(contents)
                .mapToObj(word -> like.wrap(BigInteger.valueOf(word)))
                .toArray(BigInteger[]::new);
        return read(rom, names, words, like.width);
    }

    private Term ram(AwkwardNames names) {
        Term data = terms.any();
        var words = new BigInteger[terms.random.nextInt(2, 7)];
        Ram ram = m.ram(names.forSignal(), data.width, words.length);
        Term address = address(ram, words.length);
        Term enable = terms.condition();
        ram.write(address.value, data.value, enable.value);
        // A read of the address being written is undefined, so the word is lost before the read, and stored after it.
        interpreter.atEachEdge(only(enable, certain -> {
            int from = address.now == null ? 0 : address.now.intValue();
            Arrays.fill(words, from, address.now == null ? words.length : from + 1, null);
        }));
        Term word = read(ram, names, words, data.width);
        interpreter.atEachEdge(only(enable, certain -> {
            if (certain && address.now != null && data.now != null) {
                words[address.now.intValue()] = data.bits(data.now);
            }
        }));
        return word;
    }

    private Term read(Rom memory, AwkwardNames names, BigInteger[] words, int width) {
        Term address = address(memory, words.length);
        Term enable = terms.condition();
        Term word = interpreter.register(
                new Term(memory.read(names.forSignal(), address.value, enable.value), width, false), null);
        interpreter.atEachEdge(only(
                enable, Interpreter.assign(word, () -> address.now == null ? null : words[address.now.intValue()])));
        return word;
    }

    private Term address(Rom memory, int depth) {
        Term any = terms.any(memory.addressWidth(), false);
        return terms.of(
                any.value.onlyIf(any.value.lt(depth)),
                any.width,
                false,
                x -> x[0].intValue() < depth ? x[0] : BigInteger.ZERO,
                any);
    }

    private static Action only(Term condition, Action action) {
        return Interpreter.firstThatHolds(List.of(new Arm(condition, action)), certain -> {});
    }

    private static BigInteger number(State state) {
        return BigInteger.valueOf(List.of(State.values()).indexOf(state));
    }
}
