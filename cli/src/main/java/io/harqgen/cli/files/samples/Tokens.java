package io.harqgen.cli.files.samples;

import io.harqgen.model.InputException;
import io.harqgen.model.frame.CellErrors;
import java.io.IOException;
import java.io.Reader;

/** The words of a text of numbers, between separators, brackets and comments. A line may be of any length. */
final class Tokens {
    /** A longer word comes in pieces, which only a bit string may. */
    static final int LONGEST = 1024;

    private static final String SEPARATORS = " \t\r\n\f\u00A0\u001A,;|[]{}\"'#%/";

    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private int next;
    private int end;
    private int previous;
    private long line = 1;
    private int depth;
    private boolean inWord;
    private boolean rowEnded = true;
    private boolean commaInRow;
    private boolean otherInRow;
    private boolean skipped;

    Tokens(Reader reader) {
        this.reader = reader;
    }

    String place() {
        return "line " + line;
    }

    boolean hasNext() throws IOException {
        skip();
        return peek() >= 0;
    }

    /** Whether a line outside brackets, or a row inside them, ends after the word last read. */
    boolean endsRow() throws IOException {
        skip();
        return rowEnded;
    }

    /** Whether the next word is a further piece of the last. */
    boolean continues() {
        return inWord;
    }

    String next() throws IOException {
        skip();
        var word = new StringBuilder();
        while (word.length() < LONGEST && atWord()) {
            word.append((char) take());
        }
        inWord = atWord();
        rowEnded = false;
        skipped = inWord;
        return word.toString();
    }

    private void skip() throws IOException {
        if (skipped) {
            return;
        }
        skipped = true;
        int length = 0;
        int commas = 0;
        boolean commaFirst = false;
        for (; peek() >= 0 && !atWord(); length++) {
            if (peek() == '%' && Character.isDigit(previous)) {
                throw refusal("% is not part of a number; write decimals, or a blank before a comment");
            }
            int mark = take();
            switch (mark) {
                case '#', '%', '/' -> skipComment(mark);
                case '[', '{' -> depth++;
                case ']', '}' -> {
                    depth--;
                    rowEnded = true;
                }
                case '\r', '\n' -> {
                    rowEnded |= depth == 0;
                    commaFirst = false;
                }
                case ';', ',' -> {
                    commaFirst |= rowEnded && depth == 0;
                    rowEnded |= mark == ';' && depth > 0;
                    commas += rowEnded ? 0 : 1;
                }
                default -> {}
            }
        }
        if (depth < 0 || (depth > 0 && peek() < 0)) {
            throw refusal("the brackets do not pair up; the file may be cut off");
        }
        if (peek() >= 0 && (commaFirst || (commas > 1 && !rowEnded))) {
            throw refusal("a cell is empty; fill it in, or delete its column");
        }
        if (rowEnded || peek() < 0) {
            commaInRow = false;
            otherInRow = false;
        } else {
            requirePlainSeparator(length == 1 && previous == ',', commas);
        }
    }

    /** In {@code 0,5;0,7} the commas are decimal points, which must not part numbers. */
    private void requirePlainSeparator(boolean bareComma, int commas) {
        commaInRow |= bareComma;
        otherInRow |= commas == 0 || previous == ';';
        if (commaInRow && otherInRow) {
            throw refusal("commas are mixed with other separators; use one kind, and a point for decimals");
        }
    }

    private void skipComment(int mark) throws IOException {
        if (mark == '/' && peek() == '*') {
            take();
            boolean star = false;
            for (int c = take(); !(star && c == '/'); c = take()) {
                if (c < 0) {
                    throw refusal("a comment is not closed; add */");
                }
                star = c == '*';
            }
        } else if (mark == '/' && peek() != '/') {
            throw refusal("/ is not part of a number; write decimals");
        } else {
            var start = new StringBuilder();
            while (peek() >= 0 && peek() != '\n' && peek() != '\r') {
                start.append((char) take()).setLength(Math.min(start.length(), CellErrors.LONGEST));
            }
            try {
                CellErrors.refuseAtStart(start.insert(0, (char) mark));
            } catch (InputException e) {
                throw e.at(place());
            }
        }
    }

    private InputException refusal(String problem) {
        return new InputException(problem).at(place());
    }

    private boolean atWord() throws IOException {
        return peek() >= 0 && SEPARATORS.indexOf(peek()) < 0;
    }

    private int take() throws IOException {
        int taken = peek();
        next += taken < 0 ? 0 : 1;
        line += taken == '\r' || (taken == '\n' && previous != '\r') ? 1 : 0;
        previous = taken;
        return taken;
    }

    private int peek() throws IOException {
        if (next == end) {
            next = 0;
            end = Math.max(0, reader.read(buffer));
        }
        return next < end ? buffer[next] : -1;
    }
}
