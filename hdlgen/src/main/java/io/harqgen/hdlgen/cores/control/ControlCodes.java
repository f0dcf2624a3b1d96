package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.stream.Stream;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * What a {@link ControlSender} or a {@link ControlReceiver} needs to know of its channel.
 *
 * @param seeded gives the jobs the {@code GoldRegisters} of their first coded bit, if the channel scrambles
 * @param hasShort whether a message can take a short code
 * @param blockCoder for all other messages, from their jobs and their bits or LLRs, one a beat: their coded bits, or their messages
 *     with a {@link ControlJob#VERDICT}
 */
public record ControlCodes(
        UnaryOperator<Stream> seeded, boolean hasShort, Optional<BinaryOperator<Stream>> blockCoder) {}
