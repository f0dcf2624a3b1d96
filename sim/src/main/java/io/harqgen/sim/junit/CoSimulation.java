package io.harqgen.sim.junit;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.Verification;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * A JUnit extension that gives test methods a {@link Verifier}. The system properties {@code harqgen.seed} and
 * {@code harqgen.frames} change the seed and the number of frames; a failure's files go to {@code target/harqgen-failures}.
 */
public final class CoSimulation implements ParameterResolver {
    /** Checks cores against their models. */
    public static final class Verifier {
        private final Path failures;

        private Verifier(Path failures) {
            this.failures = failures;
        }

        /** Fails the test unless the variant's Verilog matches its model. */
        public Verdict verify(Variant variant) {
            return verify(Verification.of(variant).frames(Long.getLong("harqgen.frames", Verification.DEFAULT_FRAMES)));
        }

        /** Fails the test unless a verification passes. */
        public Verdict verify(Verification verification) {
            Verdict verdict = verification
                    .seed(Long.getLong("harqgen.seed", 1))
                    .failuresIn(failures)
                    .run();
            if (!verdict.passed()) {
                throw new AssertionError(verdict.toString());
            }
            return verdict;
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Verifier.class;
    }

    @Override
    public Verifier resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return new Verifier(Path.of(
                "target",
                "harqgen-failures",
                Integer.toHexString(context.getUniqueId().hashCode())));
    }
}
