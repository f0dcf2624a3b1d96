package io.harqgen.cli.files.samples;

import io.harqgen.model.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;

/** The numbers of a text, each of whose words stands for any count of them. */
abstract class TokenValues implements Values {
    static final int DIGIT_BITS = 4;

    final Tokens tokens;
    private final Deque<Double> waiting = new ArrayDeque<>();

    TokenValues(Reader text) {
        tokens = new Tokens(text);
    }

    /** Adds the numbers of a word. */
    abstract void parse(String word);

    final void add(double value) {
        waiting.add(value);
    }

    /** Adds the bits of hex digits, most significant first. */
    final void addBits(String digits) {
        digits.chars().forEach(digit -> {
            for (int bit = DIGIT_BITS - 1; bit >= 0; bit--) {
                add((HexFormat.fromHexDigit(digit) >> bit) & 1);
            }
        });
    }

    final boolean endsWord() {
        return waiting.isEmpty();
    }

    @Override
    public boolean hasNext() throws IOException {
        while (waiting.isEmpty() && tokens.hasNext()) {
            String word = tokens.next();
            try {
                parse(word);
            } catch (InputException e) {
                throw e.at(tokens.place());
            }
        }
        return !waiting.isEmpty();
    }

    @Override
    public final double next() {
        return waiting.remove();
    }
}
