package io.harqgen.hdlgen.dsl;

/**
 * Some signals that cross a component's border together, as one group of ports; see {@link Ports}.
 *
 * @param <B> the type itself
 */
public interface Bundle<B> {
    /** One bundle's way across a border. */
    interface Crossing {
        /** A signal that travels with the bundle, as it is on the far side. */
        Value along(String name, Value value);

        /** A signal that travels against it, such as a ready. The result is a wire on the far side, which drives it. */
        Signal against(String name, Signal signal);
    }

    /** The same bundle, with each signal taken across. */
    B across(Crossing crossing);
}
