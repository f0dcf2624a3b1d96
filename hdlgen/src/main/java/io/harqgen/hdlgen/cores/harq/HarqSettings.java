package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.HarqController;
import io.harqgen.model.harq.HarqController.Answer;
import io.harqgen.model.harq.HarqController.Event;
import io.harqgen.model.harq.HarqController.Status;
import java.util.Arrays;
import java.util.List;

/** What the cores with a HARQ controller declare, and their model of it. */
public record HarqSettings(ProcessSettings processes, int maxTransmissions, Setting<Event> event) {

    public static final Field IN = Field.bits("in");

    private static final Field TX = Field.words("tx", Byte.SIZE);
    private static final Field STATUS = Field.labelled(
            "status", Arrays.stream(Status.values()).map(String::valueOf).toList());

    /** A paragraph for a data sheet. */
    public static final String NOTES = """
            `event=new` stores `in` and sends it with `tx=0`. `event=nack` sends it again with the next `tx`, or after
            `max-tx` transmissions frees the process with `status=dropped`. `event=ack` frees it with `status=acked`. An
            ack or nack for a free process changes nothing and gives `status=idle`. Only `new` takes a data packet, and
            unless the status is `sent` the output packet is empty. A new block with a misplaced `tlast` frees its process.""";

    public static HarqSettings declare(Declarations core) {
        ProcessSettings processes = ProcessSettings.declare(core, 8);
        int most = core.parameter("max-tx", "The most transmissions of a block", Domain.range(1, 256), 4);
        Setting<Event> event =
                core.setting(Setting.of("event", "What happens to the process", Domain.choice(Event.class))
                        .orElse(Event.NEW));
        if (!event.allows(Event.NEW)) {
            throw new InputException("with event pinned to %s no block is ever stored; leave event free"
                    .formatted(event.pin().orElseThrow()));
        }
        return new HarqSettings(processes, most, event);
    }

    public boolean isNew(Frame frame) {
        return frame.has(event) && frame.code(event) == event.domain().encode(Event.NEW);
    }

    public Port blockPort(int lanes) {
        return Port.of(IN).withLanes(lanes).onlyWhen("`event=new`", this::isNew);
    }

    public Port statusPort() {
        return Port.of(TX, STATUS).named("status");
    }

    /** The data of {@link #statusPort} for beats with tx and status. */
    public Stream statusBeats(Stream answers) {
        return answers.with(
                        Stream.DATA,
                        Value.concat(
                                answers.get(RetransmissionController.TX).extend(TX.width()),
                                answers.get(RetransmissionController.STATUS)))
                .with(Stream.LAST, Value.TRUE);
    }

    /** What becomes of the block that an event sends. */
    public interface Sender {
        /** Throws {@link InputException} if a frame's other settings are illegal. */
        default void check(Frame frame) {}

        /** The output fields for a block, which is empty if nothing is sent. */
        Frame send(Frame frame, int[] block, int tx);
    }

    public Model model(Sender sender) {
        var controller = new HarqController(maxTransmissions);
        return new Model() {
            @Override
            public Frame apply(Frame frame) {
                int process = frame.get(processes.setting());
                if (isNew(frame) != (frame.has(IN) && frame.get(IN).length > 0)) {
                    throw new InputException(
                            isNew(frame)
                                    ? "event=new needs a block; give in= one or more bits"
                                    : "event=" + frame.get(event) + " takes no block; leave out in=");
                }
                sender.check(frame);
                Answer answer = switch (frame.get(event)) {
                    case NEW -> controller.start(process, frame.get(IN));
                    case NACK -> controller.nack(process);
                    case ACK -> controller.ack(process);
                };
                return sender.send(frame, controller.block(process), answer.tx())
                        .with(TX, answer.tx())
                        .with(STATUS, STATUS.parse(answer.status().toString()));
            }

            @Override
            public void abandon(Frame frame) {
                controller.ack(frame.get(processes.setting()));
            }
        };
    }

    /** Chooses the process and the event, and tells whether the frame needs a block. */
    public boolean draw(Stimulus stimulus) {
        processes.draw(stimulus);
        List<Event> deck =
                List.of(Event.NEW, Event.NEW, Event.NACK, Event.NACK, Event.NACK, Event.NACK, Event.NACK, Event.ACK);
        return stimulus.set(event, deck.get(stimulus.deal("event", deck.size()))) == Event.NEW;
    }
}
