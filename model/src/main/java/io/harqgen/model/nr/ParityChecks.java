package io.harqgen.model.nr;

import java.util.Arrays;
import java.util.List;

/** The checks of a code, each as the places of its bits in a code word that has its punctured columns. */
final class ParityChecks {
    private final LdpcCode code;
    /** By row and check. */
    private final int[][][] places;

    /** For the code's rows in any order. A check has its bits in the order of its row's entries. */
    ParityChecks(LdpcCode code, List<List<GraphEntry>> rows) {
        this.code = code;
        places = new int[rows.size()][][];
        rows.forEach(row -> places[row.get(0).row()] = checksOf(row));
    }

    /** What a check does with its bits' totals and with its messages to them. */
    interface Rule {
        /** Takes the old messages, which start at {@code first}, out of the totals, and adds new ones. */
        void update(int[] places, int[] totals, int[] messages, int first);
    }

    /** Zeros, by row. */
    int[][] newMessages() {
        return Arrays.stream(places)
                .map(row -> new int[row.length * row[0].length])
                .toArray(int[][]::new);
    }

    void iterate(int[] rows, Rule rule, int[] totals, int[][] messages) {
        for (int row : rows) {
            for (int check = 0; check < code.zc(); check++) {
                rule.update(places[row][check], totals, messages[row], check * places[row][check].length);
            }
        }
    }

    /** Whether each check of some rows holds, with no tie among its bits. */
    boolean hold(int[] rows, int[] totals) {
        for (int row : rows) {
            for (int[] check : places[row]) {
                if (!holds(check, totals)) {
                    return false;
                }
            }
        }
        return true;
    }

    static boolean holds(int[] check, int[] totals) {
        int product = 1;
        for (int place : check) {
            product *= Integer.signum(totals[place]);
        }
        return product > 0;
    }

    /** What the totals come to. */
    LayeredDecoder.Result result(int[] totals, boolean ok, int passes) {
        int[] block = Arrays.copyOf(totals, code.informationBits());
        return new LayeredDecoder.Result(
                Arrays.stream(block).map(total -> total < 0 ? 1 : 0).toArray(),
                ok,
                Arrays.stream(block).anyMatch(total -> total == 0),
                passes);
    }

    private int[][] checksOf(List<GraphEntry> row) {
        int zc = code.zc();
        int[][] checks = new int[zc][row.size()];
        for (int at = 0; at < row.size(); at++) {
            int shift = row.get(at).shift(zc);
            for (int check = 0; check < zc; check++) {
                checks[check][at] = row.get(at).column() * zc + (check + shift) % zc;
            }
        }
        return checks;
    }
}
