package io.harqgen.fast;

import io.harqgen.model.nr.GraphEntry;
import java.util.List;

/** What one kind of LDPC decoder does at its checks, and when it is content. */
interface CheckRule {
    Beliefs beliefs();

    /** The entries of a row that make up its layer. */
    default List<GraphEntry> layerOf(List<GraphEntry> row) {
        return row;
    }

    /** Readies a layer for the block that was loaded. */
    default void start(Layer layer) {
        beliefs().forget(layer);
    }

    /** Updates all checks of a layer. */
    void update(Layer layer);

    /** Updates the layers in use, and tells whether an early stop is due. */
    boolean iterateAndJudge(List<Layer> layers);

    default void iterate(List<Layer> layers) {
        for (Layer layer : layers) {
            update(layer);
        }
    }

    /** Whether the first {@code count} layers hold. */
    default boolean hold(List<Layer> layers, int count) {
        for (int at = 0; at < count; at++) {
            if (!beliefs().hold(layers.get(at))) {
                return false;
            }
        }
        return true;
    }
}
