package io.harqgen.spinal.differential;

import io.harqgen.hdlgen.dsl.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** The terms of a random circuit so far, and the dice that pick among them. */
final class Terms {
    static final int WIDEST = 200;

    /** Where tools change from one machine word to the next. */
    private static final List<Integer> EDGE_WIDTHS = List.of(31, 32, 33, 63, 64, 65, 127, 128, 129, WIDEST);

    final Random random;
    final Interpreter interpreter = new Interpreter();
    private final List<Term> pool = new ArrayList<>();

    Terms(Random random) {
        this.random = random;
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    int anyWidth() {
        return switch (random.nextInt(8)) {
            case 0 -> 1;
            case 1 -> anyOf(EDGE_WIDTHS);
            case 2 -> random.nextInt(1, WIDEST + 1);
            default -> random.nextInt(1, 10);
        };
    }

    /** Bits that are small, extreme or near a power of two as often as they are uniform. */
    BigInteger anyBits(int width) {
        BigInteger number = switch (random.nextInt(6)) {
            case 0 -> BigInteger.valueOf(random.nextInt(-2, 10));
            case 1 -> Term.power(width - 1).add(BigInteger.valueOf(random.nextInt(-1, 2)));
            case 2 -> Term.power(random.nextInt(width)).add(BigInteger.valueOf(random.nextInt(-1, 3)));
            default -> new BigInteger(width, random);
        };
        return number.mod(Term.power(width));
    }

    /** A long that the DSL takes as a constant like a term. */
    long anyLongFor(Term term) {
        int bits = Math.min(term.width, term.signed || term.width == Long.SIZE ? Long.SIZE : Long.SIZE - 1);
        long number = anyBits(bits).longValue();
        return term.signed ? number << -bits >> -bits : number;
    }

    Term keep(Term term) {
        pool.add(term.width > WIDEST ? fitted(term, anyWidth(), term.signed) : term);
        return term;
    }

    /** Mostly a recent one, so that expressions grow deep. */
    Term any() {
        return oneIn(3) ? anyOf(pool) : anyOf(pool.subList(Math.max(0, pool.size() - 3), pool.size()));
    }

    Term any(int width, boolean signed) {
        return oneIn(8) ? constant(width, signed) : fitted(oneIn(2) ? any() : anyOf(pool), width, signed);
    }

    Term like(Term term) {
        return any(term.width, term.signed);
    }

    Term condition() {
        return any(1, oneIn(8));
    }

    Term constant(int width, boolean signed) {
        BigInteger number = anyBits(width).subtract(signed ? Term.power(width - 1) : BigInteger.ZERO);
        Value value = signed ? Value.signedConstant(number, width) : Value.constant(number, width);
        return of(value, width, signed, none -> number);
    }

    Term of(Value value, int width, boolean signed, Function<BigInteger[], BigInteger> function, Term... operands) {
        return interpreter.term(value, width, signed, function, operands);
    }

    Term fitted(Term term, int width, boolean signed) {
        int low = term.width > width && oneIn(2) ? random.nextInt(term.width - width + 1) : 0;
        Value bits = term.value.dropLow(low).resize(width);
        return of(signed ? bits.asSigned() : bits.asUnsigned(), width, signed, x -> x[0].shiftRight(low), term);
    }
}
