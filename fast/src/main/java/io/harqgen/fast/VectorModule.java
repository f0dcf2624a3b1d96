package io.harqgen.fast;

/** Whether the Vector API is there. Nothing that uses it may be touched before this says so. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    /** With fewer, the processor has no vectors, and Java would work through them slowly. */
    private static final int FEWEST_LANES = 8;

    static final boolean IS_USABLE =
            hasOptimizingCompiler() && ModuleLayer.boot().findModule(NAME).isPresent() && Shorts.LANES >= FEWEST_LANES;

    private VectorModule() {}

    /** Without it, as with -XX:TieredStopAtLevel=1, vectors are objects and far slower than the plain models. */
    private static boolean hasOptimizingCompiler() {
        String mode = System.getProperty("java.vm.info", "");
        return !mode.contains("emulated-client") && !mode.contains("interpreted");
    }
}
