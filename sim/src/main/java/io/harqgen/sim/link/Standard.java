package io.harqgen.sim.link;

import io.harqgen.model.harq.Schedule;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.turbo.Stopping;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * All that the link simulator knows of one radio standard. A new one is a record that implements this and is listed in
 * {@link #all}. Its {@code toString} is its name on the command line and in saved results, and its cores are
 * {@code NAME-tx}, {@code NAME-rx} and {@code NAME-decoder}.
 */
public interface Standard {
    /**
     * The sizes of a link, in bits.
     *
     * @param length a transmission
     * @param nir the soft buffer; 0 if the standard does not limit it
     */
    record Sizes(int length, int nir) {}

    static List<Standard> all() {
        return List.of(new CtcStandard(), new HsdschStandard());
    }

    /** The options that size its link beside {@code --bits}, such as {@code --length}. */
    List<String> sizeOptions();

    /** Fills in the {@link #sizeOptions} that are not {@code given}, and refuses sizes that the standard lacks. */
    Sizes sizes(int bits, Modulation mod, Map<String, Integer> given);

    /** Its named schemes beside {@code chase}, each with its schedule, in the order in which a message lists them. */
    Map<String, String> schemes(Modulation mod);

    /** The build parameters of both cores for some named schemes at once. Refuses those that cannot be joined. */
    Map<String, String> schemeParameters(List<String> schemes);

    /** What beside its name and its schedule tells a scheme's results from those of another, as key=value. */
    default List<String> distinctions(Scheme scheme, Modulation mod) {
        return List.of();
    }

    /** What is legal but unwise about a scheme. */
    default List<String> warnings(LinkSetup setup, Scheme scheme) {
        return List.of();
    }

    /** The labelling that a schedule is made for. */
    Labelling labelling(Schedule schedule);

    /** The settings that a schedule may change from one transmission to the next. */
    List<String> scheduledSettings();

    /** The settings of both cores beside {@code mod}, before the schedule changes any. */
    Map<String, String> sharedSettings(LinkSetup setup);

    /** The receiver's further settings: what the transmitter sees from its payload. */
    Map<String, String> receiverSettings(LinkSetup setup);

    /** The build parameters that the receiver needs to hold this link's blocks. */
    Map<String, String> receiverParameters(LinkSetup setup);

    /** Whether a position in the soft buffer holds a systematic bit, for a payload of {@code bits}. */
    boolean isSystematic(int bits, int position);

    /** Whether its transmitter attaches a CRC, which its decoder core checks and answers with {@code ok}. */
    boolean hasCrc();

    /** The decoder core's settings beside {@code iterations}. */
    Map<String, String> decoderSettings(LinkSetup setup);

    /** The software decoder from a soft buffer to a payload of {@code bits}, for one thread. */
    UnaryOperator<int[]> newDecoder(int bits, Stopping stopping);
}
