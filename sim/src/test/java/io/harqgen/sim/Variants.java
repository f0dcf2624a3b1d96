package io.harqgen.sim;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** The variants that the tests hold to account: each core's defaults, and the corners of its parameters and pins. */
public final class Variants {
    private Variants() {}

    static List<String> defaults() {
        return Catalogue.all().stream()
                .map(CoreDefinition::name)
                .filter(Variants::isChosen)
                .toList();
    }

    /** The first corner of each core or chain; all of them for a core that is chosen by name. */
    static List<String> corners() {
        var heads = new HashSet<String>();
        return listedIn("corners.txt").stream()
                .filter(line -> heads.add(line.split(" ", -1)[0]) || System.getProperty("harqgen.only") != null)
                .toList();
    }

    /** Those that CI leaves to the long tier. */
    static List<String> slowCorners() {
        return share(allSlowCorners());
    }

    private static List<String> allSlowCorners() {
        var slow = new ArrayList<>(listedIn("corners.txt"));
        slow.removeAll(corners());
        slow.addAll(listedIn("slow-corners.txt"));
        return slow;
    }

    /** Each core's defaults, or its first corner where those are slow. */
    public static List<String> oneOfEachCore() {
        List<String> corners = corners();
        return share(defaults().stream()
                .map(core -> corners.stream()
                        .filter(line ->
                                line.startsWith(core + " ") && allSlowCorners().contains(core))
                        .findFirst()
                        .orElse(core))
                .toList());
    }

    /** Every Nth from the Kth on, if the system property {@code harqgen.share} is K/N. So a long test runs in steps. */
    private static List<String> share(List<String> all) {
        String[] share = System.getProperty("harqgen.share", "1/1").split("/", 2);
        return IntStream.range(0, all.size())
                .filter(index -> index % Integer.parseInt(share[1]) == Integer.parseInt(share[0]) - 1)
                .mapToObj(all::get)
                .toList();
    }

    private static List<String> listedIn(String file) {
        return Resources.text(Variants.class, file)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .filter(line ->
                        Arrays.stream(line.split(" ", -1)[0].split("[+@]", -1)).anyMatch(Variants::isChosen))
                .toList();
    }

    static List<String> all() {
        var all = new ArrayList<>(defaults());
        // A core that slow-corners.txt names alone runs its defaults in the long tier, or when it is chosen by name.
        all.removeIf(core -> allSlowCorners().contains(core) && !core.equals(System.getProperty("harqgen.only")));
        all.addAll(corners());
        return all;
    }

    /** The variant for a core's name followed by key=value words. */
    public static Variant of(String words) {
        List<String> parts = List.of(words.split(" ", -1));
        var choices = new LinkedHashMap<String, String>();
        parts.subList(1, parts.size())
                .forEach(pair ->
                        choices.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1)));
        return Catalogue.find(parts.get(0)).configure(choices);
    }

    /** All cores are, unless the system property {@code harqgen.only} names one, or a package of them. */
    private static boolean isChosen(String core) {
        String only = System.getProperty("harqgen.only");
        return only == null
                || only.equals(core)
                || only.equals(of(core).core().getClass().getPackageName());
    }

    static String verilog(Variant variant) {
        return variant.verilog(variant.defaultTop());
    }
}
