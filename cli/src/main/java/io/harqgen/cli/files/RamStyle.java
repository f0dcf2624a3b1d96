package io.harqgen.cli.files;

import io.harqgen.model.Names;

/** The values of {@code ram} in a design file, and of {@code --ram}. */
public enum RamStyle {
    INFERRED,
    NATIVE;

    @Override
    public String toString() {
        return Names.canonical(name());
    }
}
