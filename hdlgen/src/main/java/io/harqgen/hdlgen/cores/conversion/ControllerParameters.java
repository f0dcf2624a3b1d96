package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.ConversionController;
import io.harqgen.model.conversion.ModeLadder;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Syntax;
import java.util.List;

/** The parameters of the rule that chooses modes. */
final class ControllerParameters {
    static final Domain<Integer> DECIBELS = Domain.range(0, ChannelEstimator.LARGEST_DB);

    private ControllerParameters() {}

    static ConversionController declare(Declarations core) {
        ModeLadder ladder = core.parameter(
                "ladder",
                "The modes to choose from, that for the best SINR first",
                Domain.choice(ModeLadder.class),
                ModeLadder.CORNERS);
        return new ConversionController(
                core.parameter(
                        "variation-db",
                        "One symbol is converted for each of these that the variation reaches",
                        Syntax.setOf(DECIBELS),
                        List.of(5, 30)),
                core.parameter(
                        "sinr-db",
                        "One threshold fewer than the ladder has modes; a symbol goes a step along it for each that its SINR is below",
                        Syntax.setOf(DECIBELS),
                        ladder.sinrsDb()),
                core.parameter(
                                "placement",
                                "Where the converted symbols go",
                                Domain.choice(List.of("even", "away"), name -> name),
                                "even")
                        .equals("away"),
                ladder);
    }
}
