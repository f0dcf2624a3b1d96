package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.lte.QppInterleaver;
import java.util.List;
import java.util.function.Function;

/** What the cores of one code block declare about its size: {@code max-k}, and the setting {@code k}. */
record BlockSizeSettings(Setting<Integer> k, List<QppInterleaver> sizes) {
    static int maxK(Declarations core) {
        return core.parameter(
                "max-k",
                "The largest block",
                Domain.range(QppInterleaver.MIN_K, QppInterleaver.MAX_K),
                QppInterleaver.MAX_K);
    }

    /** Declares {@code k}, which follows from the data. */
    static BlockSizeSettings declare(Declarations core, int maxK, String meaning, Function<Frame, Integer> fromData) {
        Setting<Integer> k = core.setting(Setting.of("k", meaning, Domain.range(QppInterleaver.MIN_K, maxK))
                .fromData(fromData));
        return new BlockSizeSettings(
                k, k.pin().map(pinned -> List.of(QppInterleaver.of(pinned))).orElseGet(() -> QppTable.upTo(maxK)));
    }

    int largest() {
        return sizes.get(sizes.size() - 1).k();
    }

    /** Chooses K, most often a small one. */
    int draw(Stimulus stimulus) {
        int top = sizes.size() - 1;
        int index = stimulus.random().nextInt(3) == 0 ? stimulus.between(0, top) : stimulus.size(0, top, 1);
        return stimulus.set(k, sizes.get(index).k());
    }
}
