package io.harqgen.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.command.Engine;
import io.harqgen.cli.output.Reports;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.RtlEngine;
import io.harqgen.sim.verilator.RuleViolation;
import io.harqgen.sim.verilator.VerilatedCore;
import java.util.List;
import java.util.Optional;

/** A core with its state, which answers the requests of docs/python.md. */
final class ServedCore implements AutoCloseable {
    private static final List<String> ACTIONS = List.of("run", "exchange", "settings", "unpack", "reset");

    private final Variant variant;
    private final JsonFrames frames;
    private final JsonBeats beats;
    private final Optional<VerilatedCore> verilog;
    private Optional<RtlEngine> rtl;
    private Model model;

    /** Why the Verilog's state is not the model's, if so. */
    private Optional<String> departure = Optional.empty();

    ServedCore(Variant variant, Engine engine, Progress progress) {
        this.variant = variant;
        frames = new JsonFrames(variant);
        beats = new JsonBeats(variant);
        verilog = engine == Engine.RTL
                ? Optional.of(VerilatedCore.of(variant, variant.verilog(variant.defaultTop()), progress))
                : Optional.empty();
        rtl = verilog.map(core -> new RtlEngine(variant, core));
        model = variant.newModel();
    }

    ObjectNode description() {
        return frames.description();
    }

    List<String> warnings() {
        return model.warnings();
    }

    /**
     * @throws InputException if the request is refused; the state is then unchanged
     * @throws RuleViolation if the Verilog is wrong
     */
    ObjectNode answer(JsonNode request) {
        if (!request.path("do").isTextual()) {
            throw new InputException("a request needs \"do\", with one of " + String.join(", ", ACTIONS));
        }
        ObjectNode reply = Reports.object();
        String action = request.get("do").asText();
        switch (action) {
            case "run" -> reply.set("result", frames.result(run(frames.read(request.path("frame")))));
            case "exchange" -> {
                Frame frame = frames.read(request.path("frame"));
                Frame result = run(frame);
                reply.set("result", frames.result(result));
                reply.set("inputs", beats.inputs(frame));
                reply.set("outputs", beats.outputs(frame, result));
            }
            case "settings" -> reply.put("tdata", beats.settingsWord(frames.read(request.path("frame"))));
            case "unpack" -> reply.set("result", frames.result(beats.unpack(request.path("outputs"))));
            case "reset" -> reset();
            default -> throw Names.unknown("request", action, ACTIONS);
        }
        return reply;
    }

    @Override
    public void close() {
        rtl.ifPresent(RtlEngine::close);
    }

    private void reset() {
        close();
        rtl = verilog.map(core -> new RtlEngine(variant, core));
        model = variant.newModel();
        departure = Optional.empty();
    }

    /** The model sees every frame first: it can say why one is illegal, and hardware cannot. */
    private Frame run(Frame frame) {
        if (departure.isEmpty()) {
            Frame expected = model.apply(frame);
            departure = rtl.flatMap(engine -> departure(engine, frame, expected));
            if (departure.isEmpty()) {
                return expected;
            }
        }
        throw new RuleViolation(departure.get() + "; reset the core, and find the fault with 'harqgen verify'");
    }

    private Optional<String> departure(RtlEngine engine, Frame frame, Frame expected) {
        try {
            return variant.format()
                    .firstDifference(expected, engine.apply(frame))
                    .map(text -> "the Verilog departs from the model: " + text);
        } catch (InputException refusal) {
            return Optional.of("the Verilog refuses a frame that the model takes");
        } catch (RuleViolation violation) {
            return Optional.of(violation.getMessage());
        }
    }
}
