package io.harqgen.model.circular;

import java.util.List;
import java.util.stream.IntStream;

/** The two LDPC base graphs of 5G NR. Lengths count in lifting sizes. */
public enum BaseGraph {
    ONE(66, 17, 33, 56),
    TWO(50, 13, 25, 43);

    /** 2, 3, 5, 7, 9, 11, 13 and 15 times each power of two, up to 384. */
    public static final List<Integer> LIFTING_SIZES = IntStream.of(2, 3, 5, 7, 9, 11, 13, 15)
            .flatMap(base -> IntStream.iterate(base, size -> size <= 384, size -> 2 * size))
            .sorted()
            .boxed()
            .toList();

    /** The first columns of a code word, which are never sent. */
    public static final int PUNCTURED_COLUMNS = 2;

    /** The first rows, which every code rate uses. Each later row has a parity column of its own. */
    public static final int CORE_ROWS = 4;

    private final int columns;
    private final int first;
    private final int second;
    private final int third;

    BaseGraph(int columns, int first, int second, int third) {
        this.columns = columns;
        this.first = first;
        this.second = second;
        this.third = third;
    }

    /** The code word's length, without its two punctured columns. */
    public int columns() {
        return columns;
    }

    /** The columns that hold the code block. */
    public int informationColumns() {
        return this == ONE ? 22 : 10;
    }

    public int rows() {
        return columns + PUNCTURED_COLUMNS - informationColumns();
    }

    /** Where a redundancy version starts in a buffer that is not limited. */
    public int start(int rv) {
        return List.of(0, first, second, third).get(rv);
    }

    @Override
    public String toString() {
        return this == ONE ? "1" : "2";
    }
}
