package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.harq.Placement;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.bits.Ratio;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSubpacket;
import io.harqgen.model.ctc.CtcTransmitter;
import io.harqgen.model.ctc.SwapPattern;
import io.harqgen.model.ctc.SwapPlan;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the choices that fail to move bits between strong and weak positions, by tracing every bit of the largest
 * codeword through the model. Subpackets start on whole symbols, so {@code spid} and {@code length} change no position.
 */
record StrengthCheck(CtcSettings ctc, Modulation mod, Labelling labelling) {
    private static final List<Labelling> GRAY = List.of(Labelling.WIMAX, Labelling.THREE_GPP);
    private static final List<String> SYSTEMATIC = CtcEncoder.SUBBLOCKS.subList(0, 2);
    private static final SwapPlan EVERYWHERE = SwapPlan.parse("bbbbbb");

    /** A check for each modulation of a core that has strong and weak positions. */
    static Stream<StrengthCheck> each(CtcSettings ctc, Labelling labelling) {
        return ctc.mods().supported().stream()
                .filter(mod -> mod != Modulation.QPSK && labelling.squares().contains(mod))
                .map(mod -> new StrengthCheck(ctc, mod, labelling));
    }

    /** The warnings about the transmissions of a block, each with a value for every setting that may vary. */
    List<String> ofSchedule(List<Frame> transmissions) {
        List<Rearrangement> rearrangements = transmissions.stream()
                .map(settings -> settings.get(ctc.rearrange().setting()))
                .distinct()
                .toList();
        Optional<Rearrangement> lacking = rearrangements.stream()
                .filter(entry -> entry.pattern(mod).isEmpty())
                .findFirst();
        if (lacking.isPresent()) {
            return List.of("the schedule refuses %s, for which %s has no pattern; pin mod to another modulation, or %s"
                    .formatted(mod, lacking.get(), betterSchedule()));
        }
        // Beside another exchange, a pattern that works would cancel it.
        boolean swapsAlone = transmissions.stream()
                .flatMap(settings -> differing(transmissions.get(0), settings).stream())
                .allMatch(ctc.swap()::equals);
        var warnings = new ArrayList<String>();
        transmissions.stream()
                .filter(settings -> !settings.get(ctc.swap()).equals(SwapPlan.NONE))
                .flatMap(settings -> uselessPattern(
                        settings.get(ctc.mux()),
                        settings.get(ctc.muxAb()),
                        pattern -> swapsAlone ? "use " + betterSwap(pattern) : betterSchedule())
                        .stream())
                .findFirst()
                .ifPresent(warnings::add);
        rearrangements.stream()
                .flatMap(entry -> ofRearrangement(entry).stream())
                .findFirst()
                .ifPresent(warnings::add);
        boolean explained = !warnings.isEmpty();
        List<Placement> placements = transmissions.stream().map(this::placement).toList();
        IntStream.range(1, transmissions.size())
                .mapToObj(tx -> ofCancelling(transmissions.get(tx - 1), transmissions.get(tx), tx)
                        .or(() -> explained ? Optional.empty() : ofStep(transmissions, placements, tx)))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(warnings::add);
        if (warnings.isEmpty()
                && placements.size() > 1
                && placements.stream().noneMatch(later -> changes(placements.get(0), later))) {
            warnings.add("on %s every transmission leaves each bit's strength unchanged; %s"
                    .formatted(mod, betterSchedule()));
        }
        return warnings;
    }

    /** A warning if the swap, wherever it acts, changes the strength of no systematic bit. */
    Optional<String> ofPattern(int mux, int muxAb) {
        return uselessPattern(mux, muxAb, pattern -> "use " + betterSwap(pattern));
    }

    private Optional<String> uselessPattern(int mux, int muxAb, Function<BitPattern, String> fix) {
        BitPattern pattern = ctc.pattern().of(mod);
        List<String> changed = changedBySwap(pattern, mux, muxAb);
        if (changed.containsAll(SYSTEMATIC)) {
            return Optional.empty();
        }
        return Optional.of("on %s with the %s labelling, the pattern %s leaves every %s's strength unchanged; %s"
                .formatted(mod, labelling, pattern, changed.isEmpty() ? "bit" : "systematic bit", fix.apply(pattern)));
    }

    private String betterSwap(BitPattern pattern) {
        if (changedBySwap(pattern, 1, 0).containsAll(SYSTEMATIC)) {
            return "mux-ab=0";
        }
        if (changedBySwap(SwapPattern.BY_MOD.of(mod), 1, 0).containsAll(SYSTEMATIC)) {
            return "the pattern " + SwapPattern.BY_MOD;
        }
        // The axes' bits alternate under the other labellings, so there whole pairs must change places.
        return "the pattern " + (mod == Modulation.QAM16 ? "2,3,0,1" : "4,5,2,3,0,1");
    }

    /** A warning if a rearrangement moves bits, but only between equally strong positions. */
    Optional<String> ofRearrangement(Rearrangement rearrangement) {
        boolean moves = rearrangement
                .pattern(mod)
                .filter(pattern -> IntStream.range(0, pattern.length()).anyMatch(bit -> pattern.source(bit) != bit))
                .isPresent();
        if (!moves || rearrangementChanges(rearrangement)) {
            return Optional.empty();
        }
        String fix = GRAY.stream()
                .filter(other -> new StrengthCheck(ctc, mod, other).rearrangementChanges(rearrangement))
                .map(other -> "the " + other + " labelling, or ")
                .collect(Collectors.joining());
        return Optional.of(
                "on %s with the %s labelling, the rearrangement %s leaves every bit's strength unchanged; use %sthe rearrangement %s"
                        .formatted(
                                mod, labelling, rearrangement, fix, labelling == Labelling.WIMAX ? "reverse" : "b1"));
    }

    /** A warning if one setting of a step would change strengths in a sub-block, but the whole step changes none. */
    private Optional<String> ofCancelling(Frame before, Frame after, int tx) {
        Placement start = placement(before);
        List<String> changed = changedSubblocks(start, placement(after));
        var causes = new ArrayList<String>();
        var undone = new ArrayList<String>();
        for (Setting<?> setting : differing(before, after)) {
            List<String> alone = changedSubblocks(start, placement(before.withCode(setting, after.code(setting))));
            if (!changed.containsAll(alone)) {
                causes.add(setting.name());
                undone.addAll(alone);
            }
        }
        undone.removeAll(changed);
        if (causes.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(
                "on %s the changes of %s cancel from transmission %d to %d, and leave every bit's strength unchanged in %s; change only one of them in a step, or %s"
                        .formatted(
                                mod,
                                String.join(" and ", causes),
                                tx,
                                tx + 1,
                                CtcEncoder.SUBBLOCKS.stream()
                                        .filter(undone::contains)
                                        .collect(Collectors.joining(", ")),
                                betterSchedule()));
    }

    /** A warning if a step changes settings to no effect. */
    private Optional<String> ofStep(List<Frame> transmissions, List<Placement> placements, int tx) {
        List<Setting<?>> differing = differing(transmissions.get(tx - 1), transmissions.get(tx));
        Placement before = placements.get(tx - 1);
        if (differing.isEmpty()
                || changes(before, placements.get(tx))
                || before.invertsOtherwiseThan(placements.get(tx))) {
            return Optional.empty();
        }
        return Optional.of("on %s the change of %s from transmission %d to %d leaves every bit's strength unchanged; %s"
                .formatted(
                        mod,
                        differing.stream().map(Setting::name).collect(Collectors.joining(" and ")),
                        tx,
                        tx + 1,
                        betterSchedule()));
    }

    private String betterSchedule() {
        return "use the schedule " + (labelling == Labelling.WIMAX ? "ir+reverse" : "ir+b123");
    }

    private List<Setting<?>> differing(Frame before, Frame after) {
        return ctc.varying().stream()
                .filter(setting -> !setting.equals(ctc.spid()) && before.code(setting) != after.code(setting))
                .toList();
    }

    private List<String> changedBySwap(BitPattern pattern, int mux, int muxAb) {
        Function<SwapPlan, Placement> under = swap -> placement(
                new CtcTransmitter(pattern, new Ratio(1, 0)),
                new CtcSubpacket(mod, codedBits(), 0, swap, mux, muxAb, false, Rearrangement.NONE));
        return changedSubblocks(under.apply(SwapPlan.NONE), under.apply(EVERYWHERE));
    }

    private boolean rearrangementChanges(Rearrangement rearrangement) {
        Function<Rearrangement, Placement> under = entry -> placement(
                CtcTransmitter.DEFAULT, new CtcSubpacket(mod, codedBits(), 0, SwapPlan.NONE, 1, 0, false, entry));
        return changes(under.apply(Rearrangement.NONE), under.apply(rearrangement));
    }

    private static boolean changes(Placement before, Placement after) {
        return before.changedIn(after).findAny().isPresent();
    }

    private List<String> changedSubblocks(Placement before, Placement after) {
        return before.changedIn(after)
                .map(bit -> bit / n())
                .distinct()
                .mapToObj(CtcEncoder.SUBBLOCKS::get)
                .toList();
    }

    private Placement placement(Frame settings) {
        return placement(
                new CtcTransmitter(ctc.pattern().of(mod), ctc.ratio()), ctc.subpacket(settings, mod, codedBits()));
    }

    private Placement placement(CtcTransmitter transmitter, CtcSubpacket subpacket) {
        return Placement.of(
                Sources.of(codedBits(), labels -> transmitter.send(CtcSettings.subblocks(labels), subpacket)),
                new Constellation(labelling, mod));
    }

    private int codedBits() {
        return CtcEncoder.SUBBLOCKS.size() * n();
    }

    private int n() {
        return ctc.sizes().largest().n();
    }
}
