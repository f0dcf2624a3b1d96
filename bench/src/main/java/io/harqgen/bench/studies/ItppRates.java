package io.harqgen.bench.studies;

import io.harqgen.bench.studies.ErrorCurve.Point;

/**
 * Frame errors of IT++ 4.3.1's {@code Turbo_Codec} for BPSK on AWGN: max-log-MAP in floating point with the extrinsic
 * values times 0.75, whole-block recursions and 8 full iterations.
 */
final class ItppRates {
    static final ErrorCurve LTE_40 =
            ErrorCurve.of(new Point(2.0, 200, 4244), new Point(3.0, 200, 42_889), new Point(4.0, 22, 80_000));
    static final ErrorCurve LTE_1024 =
            ErrorCurve.of(new Point(0.6, 100, 1209), new Point(0.8, 100, 7976), new Point(1.0, 6, 8000));
    static final ErrorCurve LTE_6144 =
            ErrorCurve.of(new Point(0.4, 100, 649), new Point(0.5, 33, 1500), new Point(0.6, 1, 1500));

    /** Sent as 6828 bits, a rate of 0.9. */
    static final ErrorCurve LTE_6144_PUNCTURED =
            ErrorCurve.of(new Point(3.8, 60, 150), new Point(4.0, 41, 700), new Point(4.2, 8, 2000));

    static final ErrorCurve UMTS_320 =
            ErrorCurve.of(new Point(1.0, 100, 2371), new Point(1.4, 28, 8000), new Point(1.8, 0, 8000));
    static final ErrorCurve UMTS_5114 =
            ErrorCurve.of(new Point(0.4, 60, 319), new Point(0.5, 37, 1200), new Point(0.6, 10, 2500));

    private ItppRates() {}
}
